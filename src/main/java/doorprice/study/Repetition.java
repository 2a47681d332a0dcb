package doorprice.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.support.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** How a game that was played again compares with its stored result. */
public enum Repetition {
  SAME,
  /**
   * It was stored under the earlier {@link WhoSells}. Its prices, costs and totals are the same.
   */
  SAME_TOTALS,
  /**
   * It was stored under the earlier rule. Its prices and costs are the same, but not its purchase.
   */
  OTHER_PURCHASES,
  /** It was stored under the earlier rule, and its rounds, prices or costs are not the same. */
  DIFFERENT_UNDER_NEW_RULE,
  DIFFERENT;

  // Costs are proved to this, and another purchase rounds its cost in another way.
  private static final double TOLERANCE = 1e-6;

  static Repetition of(GameResult stored, GameResult again) {
    if (comparable(stored).equals(comparable(again))) {
      return SAME;
    }
    if (!stored.followsEarlierRule() || again.followsEarlierRule()) {
      return DIFFERENT;
    }
    if (!agree(pricesAndCosts(stored), pricesAndCosts(again))) {
      return DIFFERENT_UNDER_NEW_RULE;
    }
    return agree(purchases(stored), purchases(again)) ? SAME_TOTALS : OTHER_PURCHASES;
  }

  // The low regret follows from costs that are compared, so leaving it out hides no difference.
  private static String comparable(GameResult game) {
    Summary summary = game.summary();
    if (summary == null || !Gaps.storedLowRegretMayIgnoreDeal(summary.equilibrium())) {
      return Json.line(game);
    }
    ObjectNode fields = Json.MAPPER.valueToTree(game);
    fields.withObject("/summary/comparison").remove("regret_low_percent");
    return Json.line(fields);
  }

  /** For a game that was played again with no central plan, equilibrium or full risk check. */
  static Repetition ofRounds(GameResult stored, GameResult again) {
    return of(stored, again, agree(pricesAndCosts(stored), pricesAndCosts(again)));
  }

  /** For a game of which only the deal's round was played again. */
  static Repetition ofDeal(GameResult stored, GameResult again) {
    Summary.Deal before = stored.deal();
    Summary.Deal now = again.deal();
    return of(
        stored,
        again,
        before != null
            && now != null
            && agree(before.prices(), now.prices())
            && agree(Map.of("cost", before.cost()), Map.of("cost", now.cost())));
  }

  private static Repetition of(GameResult stored, GameResult again, boolean sameCosts) {
    boolean sameTotals = agree(totals(stored), totals(again));
    if (!stored.followsEarlierRule()) {
      return sameCosts && sameTotals ? SAME : DIFFERENT;
    }
    return !sameCosts ? DIFFERENT_UNDER_NEW_RULE : sameTotals ? SAME_TOTALS : OTHER_PURCHASES;
  }

  /** Whether the negotiation took the same course, whoever sold. */
  public boolean repeats() {
    return this != DIFFERENT && this != DIFFERENT_UNDER_NEW_RULE;
  }

  // Not the equilibrium or central plan: a search that was cut short may now stop elsewhere.
  private static Map<String, Double> pricesAndCosts(GameResult game) {
    var figures = new HashMap<>(Map.of(game.status().word() + " after", (double) game.rounds()));
    game.improvements().forEach(better -> figures.put("round " + better.round(), better.cost()));

    Summary.Deal deal = game.deal();
    if (deal != null) {
      deal.prices().forEach((feedstock, price) -> figures.put("price " + feedstock, price));
    }
    return figures;
  }

  private static Map<String, Double> totals(GameResult game) {
    var figures = new HashMap<String, Double>();
    Summary.Deal deal = game.deal();
    if (deal != null) {
      deal.blend().forEach((feedstock, tons) -> figures.put("tons " + feedstock, tons));
      figures.put("profit", deal.supplierProfit());
    }
    return figures;
  }

  private static Map<String, Double> purchases(GameResult game) {
    Map<String, Double> figures = totals(game);
    Summary.Deal deal = game.deal();
    if (deal != null) {
      figures.put("ash risk", deal.risk().ash());
      figures.put("energy risk", deal.risk().energy());
    }
    return figures;
  }

  private static boolean agree(Map<String, Double> stored, Map<String, Double> again) {
    return stored.keySet().equals(again.keySet())
        && stored.entrySet().stream()
            .allMatch(
                figure ->
                    Math.abs(figure.getValue() - Objects.requireNonNull(again.get(figure.getKey())))
                        <= TOLERANCE * Math.max(1, Math.abs(figure.getValue())));
  }
}
