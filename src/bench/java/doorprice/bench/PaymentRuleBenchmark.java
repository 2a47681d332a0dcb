package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The price search under payment rules: against HiGHS, and where it is slowest. */
final class PaymentRuleBenchmark {
  private static final List<PeerMilp> HIGHS =
      List.of(new PeerMilp("HIGHS", true), new PeerMilp("HIGHS", false));
  private static final Set<String> RACED = Set.of("state", "sc-forest");
  private static final PaymentRule FARMGATE = new PaymentRule(1, "none");
  private static final PaymentRule RINGS = new PaymentRule(0, "40/80");
  private static final PaymentRule BY_SUPPLIER = new PaymentRule(0, "supplier");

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
    out.println();
    Timing.header(
        out,
        "The whole solve command, or the gap at its time limit",
        "case",
        "farmgate price",
        "three rings",
        "each supplier",
        "three rings, take-all",
        "each supplier, take-all");
    for (String folder : Timing.cases()) {
      var row = new StringJoiner(" | ", "| ", " |").add(Path.of(folder).getFileName().toString());
      Stream.of(FARMGATE, RINGS, BY_SUPPLIER)
          .forEach(rule -> row.add(solve(folder, rule, "partial")));
      Stream.of(RINGS, BY_SUPPLIER).forEach(rule -> row.add(solve(folder, rule, "take-all")));
      out.println(row);
    }
  }

  private static String solve(String folder, PaymentRule rule, String purchase) {
    var words =
        new ArrayList<>(
            List.of(
                "solve",
                folder,
                "--json",
                "--certificate",
                Timing.scratch().toString(),
                "--set",
                "negotiation.purchase=" + purchase));
    rule.overrides().forEach((key, value) -> words.addAll(List.of("--set", key + "=" + value)));
    Timing.Run run = Timing.doorprice("", words.toArray(String[]::new));
    JsonNode best = run.json().get("equilibrium");
    return best.get("status").asText().equals("optimal")
        ? Text.format("%.1f s", run.seconds())
        : Text.format(
            "gap %.4f %%", 100 * (1 - best.get("bound").asDouble() / best.get("cost").asDouble()));
  }
}
