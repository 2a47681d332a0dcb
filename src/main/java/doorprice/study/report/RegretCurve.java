package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.study.GameResult;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** How a policy's regret falls as the rounds go by. */
final class RegretCurve {
  private static final int MAX_STEPS = 300;

  /** From this round on, until the next step. */
  record Step(int round, double regretPercent) {}

  private RegretCurve() {}

  /**
   * The regret that half of the games would have reached, had they stopped at each round. A game
   * with no feasible round yet, or none at all, counts as worse than any, so the curve begins once
   * half have one. A mean could not say that. A deal that has no regret is left out.
   */
  static List<Step> median(List<GameResult> played) {
    List<GameResult> games =
        played.stream()
            .filter(
                game -> game.deal() == null || GameFigures.REGRET.numberOf(game.summary()) != null)
            .toList();
    var rounds = new TreeSet<Integer>();
    games.forEach(game -> game.improvements().forEach(better -> rounds.add(better.round())));
    var steps = new ArrayList<Step>();
    int stride = 1 + rounds.size() / MAX_STEPS;
    int left = rounds.size();
    for (int round : rounds) {
      left--;
      if (left % stride == 0) {
        double[] regrets = games.stream().mapToDouble(g -> regretAt(g, round)).sorted().toArray();
        double median = regrets[(regrets.length - 1) / 2];
        if (Double.isFinite(median)) {
          steps.add(new Step(round, median));
        }
      }
    }
    return steps;
  }

  private static double regretAt(GameResult game, int round) {
    Double regret = GameFigures.REGRET.numberOf(game.summary());
    Double roundsCost = GameFigures.ROUNDS_COST.numberOf(game.summary());
    if (regret == null || roundsCost == null) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = Double.POSITIVE_INFINITY;
    for (GameResult.Improvement better : game.improvements()) {
      cost = better.round() <= round ? better.cost() : cost;
    }
    double equilibrium = Tournament.outlay(game) / (1 + regret / 100);
    double spent = roundsCost * Math.min(round, game.rounds()) / game.rounds();
    return 100 * ((cost + spent) / equilibrium - 1);
  }
}
