package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.io.PrintStream;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The built-in policies' regret against strategies and push-back, on the markets of {@link
 * PolicyBenchmark}.
 */
final class StrategyBenchmark {
  private static final List<String> POLICIES = List.of("explorer", "ladder", "shadow-price");

  /** How suppliers behave, as settings for a market of a given price scale. */
  private record Behaviour(String label, DoubleFunction<Map<String, String>> settings) {}

  /** One policy's regret and rounds, by market. */
  private record Games(double[] regrets, int[] rounds) {}

  private StrategyBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "Regret on " + JudgedMarket.COUNT + " synthetic markets, against the truthful equilibrium",
        "suppliers",
        "policy",
        "agreed",
        "mean regret, %",
        "worst, %",
        "mean rounds",
        "most rounds",
        "where both agreed: its mean, %",
        "the explorer's, %");
    List<JudgedMarket> markets = JudgedMarket.under(PaymentRule.DOOR_PRICE);
    try (Simulator simulator = Simulator.startForMatches()) {
      for (Behaviour behaviour : behaviours()) {
        List<Games> games = play(simulator, markets, behaviour);
        for (int policy = 0; policy < games.size(); policy++) {
          out.println(
              row(behaviour.label + " | " + POLICIES.get(policy), games.get(policy), games.get(0)));
        }
      }
    }
  }

  // A margin of $3 is enormous at one price scale and nothing at another, so both readings are
  // shown.
  private static List<Behaviour> behaviours() {
    return List.of(
        new Behaviour("hold-outs at 0.5", scale -> Map.of("market.hold-out-chance", "0.5")),
        new Behaviour("10 % absent", scale -> Map.of("market.absent-chance", "0.1")),
        scaled("markup", "margin", 3),
        scaled("conceder", "margin", 10),
        scaled("adaptive", "step", 0.5),
        plain("markup"),
        plain("conceder"),
        plain("adaptive"));
  }

  private static Behaviour scaled(String strategy, String parameter, double dollars) {
    return new Behaviour(
        strategy + ", scaled",
        scale ->
            Map.of("suppliers.strategy", strategy, "strategy." + parameter, "" + dollars * scale));
  }

  private static Behaviour plain(String strategy) {
    return new Behaviour(strategy, scale -> Map.of("suppliers.strategy", strategy));
  }

  private static List<Games> play(
      Simulator simulator, List<JudgedMarket> markets, Behaviour behaviour) {
    List<Games> games =
        POLICIES.stream()
            .map(name -> new Games(new double[markets.size()], new int[markets.size()]))
            .toList();
    IntStream.range(0, markets.size())
        .parallel()
        .forEach(
            index -> {
              JudgedMarket market = markets.get(index);
              Scenario scenario =
                  market.scenario().with(behaviour.settings.apply(market.priceScale()));
              for (int policy = 0; policy < POLICIES.size(); policy++) {
                Summary game =
                    simulator.play(
                        scenario, BuiltInPolicies.find(POLICIES.get(policy)).orElseThrow());
                games.get(policy).regrets[index] = market.regretOf(game);
                games.get(policy).rounds[index] = game.rounds();
              }
            });
    return games;
  }

  private static String row(String label, Games games, Games explorer) {
    DoubleSummaryStatistics regret = whereBothAgreed(games, games);
    IntSummaryStatistics rounds = IntStream.of(games.rounds).summaryStatistics();
    return Text.format(
        "| %s | %d | %.3f | %.3f | %.1f | %d | %.3f | %.3f |",
        label,
        regret.getCount(),
        regret.getAverage(),
        regret.getMax(),
        rounds.getAverage(),
        rounds.getMax(),
        whereBothAgreed(games, explorer).getAverage(),
        whereBothAgreed(explorer, games).getAverage());
  }

  private static DoubleSummaryStatistics whereBothAgreed(Games games, Games other) {
    return IntStream.range(0, games.regrets.length)
        .filter(market -> !Double.isNaN(games.regrets[market] + other.regrets[market]))
        .mapToDouble(market -> games.regrets[market])
        .summaryStatistics();
  }
}
