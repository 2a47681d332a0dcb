package doorprice.comparison;

import doorprice.scenario.CampaignPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One buyer's season among rivals who react.
 *
 * @param purchase its final one, whose equilibrium is its best reply to the final holds
 */
public record BuyerSeason(List<PlayedRun> turns, PlayedRun purchase, SeasonEnd end) {
  /** One for each final purchase among a campaign's runs. */
  public static List<BuyerSeason> of(List<PlayedRun> played) {
    var turns = new HashMap<CampaignPlace, List<PlayedRun>>();
    var seasons = new ArrayList<BuyerSeason>();
    for (PlayedRun run : played) {
      var last = new CampaignPlace(run.season(), run.place().buyer(), CampaignPlace.FINAL_PURCHASE);
      List<PlayedRun> own = turns.computeIfAbsent(last, first -> new ArrayList<>());
      if (run.place().takesTurn()) {
        own.add(run);
      } else if (run.end() != null) {
        seasons.add(new BuyerSeason(own, run, run.end()));
      }
    }
    return seasons;
  }

  public String buyer() {
    return purchase.place().buyer();
  }

  public double cost() {
    return purchase.bought().cost();
  }

  /** Short of a proof, what it holds may be the cheapest reply that is known. */
  public double bestReply() {
    double found = purchase.foresight().cost();
    return purchase.summary().equilibrium().proved() ? found : Math.min(found, cost());
  }

  /** What its suppliers earn from it, above what they would if it were alone. */
  public @Nullable Double suppliersGain() {
    Double alone = end.aloneSupplierProfit();
    return alone == null ? null : purchase.bought().supplierProfit() - alone;
  }

  /** In percent, of these seasons' costs together. */
  public static @Nullable Double costOfCompetition(List<BuyerSeason> seasons) {
    return Gaps.percentAbove(
        total(seasons, BuyerSeason::cost), total(seasons, season -> season.end.alone()));
  }

  /** The same. */
  public static @Nullable Double gainFromDeviating(List<BuyerSeason> seasons) {
    return Gaps.percentAbove(
        total(seasons, BuyerSeason::cost), total(seasons, BuyerSeason::bestReply));
  }

  /** Null if any season lacks the figure. */
  public static @Nullable Double total(
      List<BuyerSeason> seasons, Function<BuyerSeason, @Nullable Double> figure) {
    return CampaignTotals.sum(seasons, figure);
  }
}
