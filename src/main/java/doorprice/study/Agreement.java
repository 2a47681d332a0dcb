package doorprice.study;

import doorprice.journal.Summary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Whether a rebuilt game is the one that a study stored. Solvers may round in any way, so only
 * figures are compared, and only to a tolerance.
 */
final class Agreement {
  // Costs are proved to this.
  private static final double TOLERANCE = 1e-6;

  private Agreement() {}

  /** Whether the rounds took the same course to the same deal. */
  static boolean ofGames(GameResult stored, GameResult again) {
    return stored.status() == again.status()
        && stored.rounds() == again.rounds()
        && (stored.followsEarlierRule() || !again.followsEarlierRule())
        && agree(course(stored), course(again), 1)
        && ofDeals(stored, again)
        && stored.seasons().size() == again.seasons().size()
        && IntStream.range(0, stored.seasons().size())
            .allMatch(i -> ofGames(stored.seasons().get(i), again.seasons().get(i)));
  }

  /** Whether both have the same deal, or none, in whichever round. */
  static boolean ofDeals(GameResult stored, GameResult again) {
    Summary.Deal before = stored.deal();
    Summary.Deal now = again.deal();
    if (before == null || now == null) {
      return before == null && now == null;
    }
    boolean sameSellers = stored.whoSells() == again.whoSells();
    return agree(before.prices(), now.prices(), 1)
        && agree(before.cost(), now.cost(), 1)
        && (!sameSellers
            || (agree(before.blend(), now.blend(), before.tons())
                && agree(before.supplierProfit(), now.supplierProfit(), before.cost())));
  }

  private static Map<String, Double> course(GameResult game) {
    var figures = new HashMap<String, Double>();
    game.improvements().forEach(better -> figures.put("round " + better.round(), better.cost()));
    Double gap = game.summary() == null ? null : game.summary().comparison().gapPercent();
    if (gap != null) {
      figures.put("deal over central plan", 100 + gap);
    }
    return figures;
  }

  private static boolean agree(
      Map<String, Double> stored, Map<String, Double> again, double whole) {
    return stored.keySet().equals(again.keySet())
        && stored.entrySet().stream()
            .allMatch(
                figure ->
                    agree(
                        figure.getValue(),
                        Objects.requireNonNull(again.get(figure.getKey())),
                        whole));
  }

  /** A small part of a whole is only known as closely as the whole is. */
  private static boolean agree(double stored, double again, double whole) {
    return Math.abs(stored - again) <= TOLERANCE * Math.max(1, Math.max(whole, Math.abs(stored)));
  }
}
