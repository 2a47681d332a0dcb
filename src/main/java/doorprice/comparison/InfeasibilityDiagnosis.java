package doorprice.comparison;

import doorprice.game.Rules;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Penalties;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.Limit;
import doorprice.risk.Shortfall;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** Says which requirement no blend can meet, and by how much. */
final class InfeasibilityDiagnosis {
  private InfeasibilityDiagnosis() {}

  static String of(Rules rules, Market market) {
    double needed = rules.requirements().energyMmbtu();
    Terms terms = rules.terms().with(Penalties.HARD).with(PurchaseMode.PARTIAL);
    Shortfall all = new ShortfallSearch(rules.newRows(), terms).of(market.maxTons());

    if (all.lackingMmbtu() > 0) {
      return Text.format(
          "The energy requirement cannot be met: all the supply there is gives %s MMBtu of the %s"
              + " needed, %s short (%s).",
          Text.whole(all.offeredMmbtu()),
          Text.whole(needed),
          Text.whole(all.lackingMmbtu()),
          Text.percent(100 * all.lackingMmbtu() / needed));
    }
    String aboutLimit = about(rules, all.limit());
    if (!rules.catalog().usesLabResults()) {
      return aboutLimit;
    }

    return terms.allowsViolations()
        ? "The search found no plan that fails in few enough samples, but one may exist. A penalty"
            + " grows with the size of a miss, so one extreme lab result can mislead the search."
        : aboutLimit
            + " The samples may hold your worst lab results."
            + (rules.settings().allowPenaltySearch()
                ? " To let some samples fail, set risk.method = penalty-search."
                : "");
  }

  private static String about(Rules rules, Shortfall.@Nullable MissedLimit missed) {
    Limit limit =
        rules.settings().limits().stream()
            .filter(
                one ->
                    missed == null
                        || (one.property().equals(missed.property())
                            && one.side() == missed.side()))
            .findFirst()
            .orElseThrow();
    String property = limit.property();
    boolean max = limit.side() == Limit.Side.MAX;
    String advice =
        (max ? "Raise" : "Lower")
            + " %s, lower the demand or add "
            + (max ? "cleaner" : "richer")
            + " supply.";
    Double needed = missed == null ? null : missed.needed();
    if (needed == null) {
      return "The " + property + " limit cannot be met. " + Text.format(advice, "it");
    }
    return Text.format(
        "The %s limit of %s cannot be met: the %s blend that gives the energy%s has %s %s, %s too %s. %s",
        property,
        Limit.format(property, limit.value()),
        max ? "cleanest" : "richest",
        limit.equals(rules.settings().limits().get(0)) ? "" : " within the earlier limits",
        Limit.format(property, needed),
        property,
        Limit.format(property, Math.abs(needed - limit.value())).replace("%", "points"),
        max ? "much" : "little",
        Text.format(advice, "the limit"));
  }
}
