package doorprice.comparison;

import doorprice.game.Rules;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Penalties;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.Shortfall;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** Says which requirement no blend can meet, and by how much. */
final class InfeasibilityDiagnosis {
  private InfeasibilityDiagnosis() {}

  static String of(Rules rules, Market market) {
    double needed = rules.requirements().energyMmbtu();
    Terms given = rules.terms();
    var terms =
        new Terms(PurchaseMode.PARTIAL, Penalties.HARD, given.allowedAsh(), given.allowedEnergy());
    Shortfall all = new ShortfallSearch(rules.newRows(), terms).of(market.maxTons());
    Double least = all.leastAshLimitPercent();
    if (all.lackingMmbtu() > 0) {
      return Text.format(
          "The energy requirement cannot be met: all the supply there is gives %s MMBtu of the %s"
              + " needed, %s short (%s).",
          Text.whole(all.offeredMmbtu()),
          Text.whole(needed),
          Text.whole(all.lackingMmbtu()),
          Text.percent(100 * all.lackingMmbtu() / needed));
    }
    if (!rules.catalog().usesLabResults()) {
      return aboutAsh(rules, least);
    }
    return terms.allowsViolations()
        ? "The search found no plan that fails in few enough samples, but one may exist. A penalty"
            + " grows with the size of a miss, so one extreme lab result can mislead the search."
        : aboutAsh(rules, least)
            + " The samples may hold your worst lab results. To let some samples fail, set"
            + " risk.method = penalty-search.";
  }

  private static String aboutAsh(Rules rules, @Nullable Double least) {
    if (least == null) {
      return "The ash limit cannot be met. Raise it, lower the demand or add cleaner supply.";
    }
    double limit = rules.requirements().ashLimitPercent();

    return Text.format(
        "The ash limit of %.3f %% cannot be met: the cleanest blend that gives the energy has %.3f"
            + " %% ash, %.3f points too much. Raise the limit, lower the demand or add cleaner supply.",
        limit, least, least - limit);
  }
}
