package doorprice.comparison;

import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.policy.PastSeason;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.strategy.PastSale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One negotiation of a campaign, once it has ended: a season, or else a turn or a final purchase in
 * one.
 *
 * @param bought the deal; with no deal, nothing but backup
 * @param playersWarnings those of its summary that are not about its scenario
 * @param end null for a turn, and with no rivals
 */
public record PlayedRun(
    CampaignPlace place,
    Summary summary,
    Summary.Deal bought,
    List<String> playersWarnings,
    @Nullable SeasonEnd end) {
  public static PlayedRun of(Scenario season, Summary summary, @Nullable SeasonEnd end) {
    var warnings = new ArrayList<>(summary.warnings());
    warnings.removeAll(season.warnings());
    return new PlayedRun(
        season.settings().place(), summary, boughtIn(summary, season::settings), warnings, end);
  }

  /** From a stored summary, and the settings of its campaign. */
  public static PlayedRun stored(
      CampaignPlace place, Summary summary, Settings settings, @Nullable SeasonEnd end) {
    return new PlayedRun(
        place,
        summary,
        boughtIn(summary, () -> settings.ofBuyer(place.buyer())),
        summary.warnings(),
        end);
  }

  public int season() {
    return place.season();
  }

  private static Summary.Deal boughtIn(Summary summary, Supplier<Settings> ofBuyer) {
    Summary.Deal deal = summary.deal();
    if (deal != null) {
      return deal;
    }
    Settings settings = ofBuyer.get();
    SeasonCost onBackup = SeasonCost.onBackup(settings);
    double roundsCost = summary.rounds() * settings.get(Setting.ROUND_COST);
    var noRisk = new Summary.Risk(0, 0, 0, 0, true, 0, settings.get(Setting.CONFIDENCE), List.of());
    return new Summary.Deal(
        0,
        Map.of(),
        onBackup.cost(),
        roundsCost,
        0,
        0,
        Map.of(),
        List.of(),
        noRisk,
        onBackup.backupMmbtu(),
        0.0);
  }

  /**
   * Of its buyer's demand, in a campaign on these settings. Unlike prices, it compares across
   * blends and payment rules.
   */
  public double costPerMmbtu(Settings settings) {
    return bought.cost() / settings.ofBuyer(place.buyer()).get(Setting.ENERGY_MMBTU);
  }

  /** With what its rounds cost. */
  public SeasonCost negotiated() {
    return SeasonCost.of(bought.cost() + bought.roundsCost(), bought);
  }

  /** That of its equilibrium, or of the deal if the search found no prices. */
  public SeasonCost foresight() {
    Summary.Equilibrium best = summary.equilibrium();
    return best.cost() == null
        ? SeasonCost.of(bought.cost(), bought)
        : SeasonCost.of(best.cost(), best);
  }

  /** Its cost above foresight, with or without a deal. */
  public @Nullable Double regretPercent() {
    return percentAboveForesight(negotiated());
  }

  public @Nullable Double percentAboveForesight(SeasonCost other) {
    return Gaps.percentAbove(other.cost(), foresight().cost());
  }

  /** What the next season's policy is told. */
  public PastSeason forPolicy() {
    return new PastSeason(
        summary.deal() != null,
        summary.rounds(),
        bought.prices(),
        bought.cost(),
        bought.tons(),
        negotiated().backupMmbtu(),
        summary.regretPercent());
  }

  /** What the next season's suppliers are told, by line of that season's catalog. */
  public IntFunction<@Nullable PastSale> forLines(Catalog catalog) {
    var sold = new HashMap<List<String>, Double>();
    bought
        .purchases()
        .forEach(lot -> sold.put(List.of(lot.supplier(), lot.feedstock()), lot.tons()));
    return line ->
        new PastSale(
            bought.prices().getOrDefault(catalog.pricing().keyNameOf(line), 0.0),
            sold.getOrDefault(
                List.of(catalog.supplierOf(line).id(), catalog.feedstockOf(line).name()), 0.0));
  }
}
