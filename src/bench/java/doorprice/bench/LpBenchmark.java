package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.game.PostedPrices;
import doorprice.game.Rules;
import doorprice.journal.Event;
import doorprice.policy.BuiltInPolicies;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.RefineryLp;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.PlainLp;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The refinery's LP over every round of the ladder: ours, plain ojAlgo, and the peers. */
final class LpBenchmark {
  /** High enough that the others meet every row when they can, which each round checks. */
  static final Penalties PENALTIES = new Penalties(2_000, 200);

  /** One round's LP, and our answer. */
  record Round(double[] prices, double[] offers, Blend ours) {
    void check(String who, double objective) {
      if (ours.feasible()) {
        Timing.requireSame(who, ours.cost(), objective);
      }
    }
  }

  private record Timed(PeerLp peer, double seconds) {}

  private LpBenchmark() {}

  static void run(PrintStream out) {
    var lines = new ArrayList<String>();
    for (String folder : Timing.cases()) {
      Scenario scenario = Scenarios.open(folder, Map.of("equilibrium.work-limit", "0"));
      Rules rules = new Rules(scenario);
      Rows rows = rules.newRows();
      List<Round> rounds = ladder(scenario, rules);
      double ours =
          Timing.warmSeconds(
              5,
              () -> {
                var lp = new RefineryLp(rows, rules.terms());
                rounds.forEach(round -> lp.buy(round.prices, round.offers));
              });
      var model = new PlainLp(rows);
      double plain =
          Timing.seconds(
              () ->
                  rounds.forEach(
                      round ->
                          round.check(
                              "ojAlgo", model.objective(round.prices, round.offers, PENALTIES))));
      Timed afresh = fastest(rows, rounds, false);
      Timed warm = fastest(rows, rounds, true);
      lines.add(
          Text.format(
              "| %s | %d | %.0f | %s | %s, %s | %s, %s |",
              scenario.name(),
              rounds.size(),
              1e3 * ours,
              against(ours, plain, 10),
              against(ours, afresh.seconds, 3),
              afresh.peer.label(),
              against(ours, warm.seconds, 1),
              warm.peer.label()));
    }
    Timing.header(
        out,
        "The refinery's LP: ms for a whole negotiation",
        "case",
        "rounds",
        "doorprice",
        "plain ojAlgo (target 10x)",
        "best peer, afresh (3x)",
        "best peer, warm (1x)");
    lines.forEach(out::println);
  }

  private static String against(double ours, double theirs, double target) {
    return Text.format(
        "%,.0f: %.1fx, %s", 1e3 * theirs, theirs / ours, Timing.verdict(theirs / ours >= target));
  }

  // One run of each setting picks the fastest, which then gets a median of its own.
  private static Timed fastest(Rows rows, List<Round> rounds, boolean warm) {
    PeerLp best =
        PeerLp.all().stream()
            .map(peer -> new Timed(peer, peer.seconds(rows, rounds, warm)))
            .min(Comparator.comparingDouble(Timed::seconds))
            .orElseThrow()
            .peer;
    return new Timed(best, Timing.median(5, () -> best.seconds(rows, rounds, warm)));
  }

  static List<Round> ladder(Scenario scenario, Rules rules) {
    var rounds = new ArrayList<Round>();
    var lp = new RefineryLp(rules.newRows(), rules.terms());
    var observer =
        new Observer() {
          @Override
          public void recorded(List<Event> events) {
            for (Event event : events) {
              if (event instanceof Event.PricesPosted posted) {
                double[] prices = PostedPrices.of(rules.catalog(), posted.prices()).byKey();
                double[] offers = scenario.market().offersAt(prices);
                rounds.add(new Round(prices, offers, lp.buy(prices, offers)));
              }
            }
          }
        };
    try (Simulator simulator = Simulator.start()) {
      simulator
          .play(scenario, BuiltInPolicies.find("ladder").orElseThrow(), null, observer)
          .await();
    }
    return rounds;
  }
}
