package doorprice.comparison;

import doorprice.blend.Penalties;
import doorprice.blend.RefineryLp;
import doorprice.blend.Terms;
import doorprice.game.Rules;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.Text;

/** Says which requirement no blend can meet, and by how much. */
final class InfeasibilityDiagnosis {
  private InfeasibilityDiagnosis() {}

  static String of(Rules rules, Market market) {
    double needed = rules.requirements().energyMmbtu();
    Rows.Standing all =
        rules
            .newRows()
            .standing(Requirement.ENERGY, market.maxTons(), rules.terms().allowedEnergy());
    if (!all.met()) {
      return Text.format(
          "The energy requirement cannot be met: all the supply there is gives %s MMBtu of the %s"
              + " needed, %s short (%s).",
          Text.whole(needed - all.excess()),
          Text.whole(needed),
          Text.whole(all.excess()),
          Text.percent(100 * all.excess() / needed));
    }
    double limit = rules.requirements().ashLimitPercent();
    double least = leastAshLimit(rules, market);
    return Text.format(
        "The ash limit of %.3f %% cannot be met: the cleanest blend that gives the energy has %.3f"
            + " %% ash, %.3f points too much. Raise the limit, lower the demand or add cleaner supply.",
        limit, least, least - limit);
  }

  private static double leastAshLimit(Rules rules, Market market) {
    Terms terms =
        new Terms(
            PurchaseMode.PARTIAL,
            Penalties.HARD,
            rules.terms().allowedAsh(),
            rules.terms().allowedEnergy());
    double[] anyPrices = new double[market.catalog().feedstocks().size()];
    double low = rules.requirements().ashLimitPercent();
    double high = 100;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      var lp = new RefineryLp(rules.rowsWithAshLimit(middle), terms);
      if (lp.buy(anyPrices, market.maxTons()).feasible()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
