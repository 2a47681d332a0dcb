package doorprice.brief;

import doorprice.comparison.ExactSolution;
import doorprice.comparison.PriceSheet;
import doorprice.game.PostedPrices;
import doorprice.game.Quote;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's own sheet.
 *
 * @param whyNone why it has no sheet; empty if it has one
 */
record Outcome(Scenario scenario, Summary.Equilibrium sheet, String whyNone) {
  /** The search is limited by work, so that a brief repeats. */
  static Outcome of(Scenario scenario) {
    var rules = new Rules(scenario);
    Market market = scenario.market();
    Summary.Equilibrium sheet =
        PriceSheet.of(
            rules, market, Budget.ofWork(scenario.settings().get(Setting.EQUILIBRIUM_WORK)));
    String why = sheet.cost() == null ? sheet.note() : "";
    if (rules.terms().allowsViolations()) {
      why = "These settings let samples be violated, so no sheet can be proved cheapest.";
    } else if (SolveStatus.of(sheet.status()) == SolveStatus.INFEASIBLE) {
      Summary.Central central = ExactSolution.solveCentral(rules, market, Budget.ofWork(1));
      why =
          central.cost() == null
              ? central.note()
              : "A blend exists, but no prices in whole cents bring it.";
    }
    return new Outcome(scenario, sheet, why);
  }

  /** Why the sheet buys nothing and runs on backup, if it has no choice; otherwise empty. */
  String whyOnlyBackup() {
    if (!sheet.usesBackup() || !sheet.purchases().isEmpty()) {
      return "";
    }
    Summary.Central central =
        ExactSolution.solveCentral(new Rules(scenario), scenario.market(), Budget.ofWork(1));
    return central.purchases().isEmpty() ? central.note() : "";
  }

  @Nullable Double cost() {
    return sheet.cost();
  }

  /** How much more it costs than another; null unless both have a sheet. */
  @Nullable Double costAbove(Outcome other) {
    Double own = cost();
    Double theirs = other.cost();
    return own == null || theirs == null ? null : own - theirs;
  }

  /** The tons bought, and those that any backup energy stands for. */
  double size() {
    return Objects.requireNonNullElse(sheet.tons(), 0.0)
        + Objects.requireNonNullElse(sheet.backupMmbtu(), 0.0) / scenario.mmbtuPerTon();
  }

  /**
   * The round at this sheet in another scenario; null with no sheet, or with one for other zones.
   */
  @Nullable Quote postedIn(Scenario other) {
    Catalog catalog = other.market().catalog();
    boolean zoned = scenario.market().catalog().pricing().hasZones();
    if (cost() == null
        || (zoned && !other.paymentRule().zones().equals(scenario.paymentRule().zones()))) {
      return null;
    }
    double[] prices =
        zoned
            ? catalog.pricing().inKeyOrder(sheet.prices())
            : PostedPrices.of(catalog, sheet.prices()).byKey();
    return Quote.of(new Rules(other), other.market(), prices);
  }
}
