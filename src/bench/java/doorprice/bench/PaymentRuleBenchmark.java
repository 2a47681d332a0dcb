package doorprice.bench;

import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The price search under payment rules, against HiGHS. */
final class PaymentRuleBenchmark {
  private static final List<PeerMilp> HIGHS =
      List.of(new PeerMilp("HIGHS", true), new PeerMilp("HIGHS", false));
  private static final Set<String> RACED = Set.of("state", "sc-forest");
  private static final PaymentRule FARMGATE = new PaymentRule(1, "none");
  private static final PaymentRule RINGS = new PaymentRule(0, "40/80");

  private PaymentRuleBenchmark() {}

  static void run(PrintStream out) {
    var rows = new ArrayList<String>();
    for (String folder : Timing.cases()) {
      Scenario scenario = Scenarios.open(folder, Map.of());
      for (PaymentRule rule :
          RACED.contains(scenario.name())
              ? List.of(FARMGATE, new PaymentRule(0, "80"), RINGS)
              : List.<PaymentRule>of()) {
        rows.add(
            EquilibriumBenchmark.race(
                scenario.with(rule.overrides()).named(scenario.name() + ", " + rule.describe()),
                HIGHS,
                10));
      }
    }
    Timing.header(
        out,
        "Under payment rules: seconds to a gap of 1e-6",
        "case",
        "doorprice",
        "HiGHS",
        "target 10x");
    rows.forEach(out::println);
  }
}
