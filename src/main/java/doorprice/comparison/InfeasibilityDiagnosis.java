package doorprice.comparison;

import doorprice.central.CentralLp;
import doorprice.game.Rules;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Penalties;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.Limit;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import doorprice.support.Text;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says which requirement no blend can meet, and by how much. */
final class InfeasibilityDiagnosis {
  private InfeasibilityDiagnosis() {}

  /** Why a plan runs on backup alone, if it has no choice; otherwise empty. */
  static String withoutBackup(Rules rules, Market market) {
    Rows rows = rules.newRows().with(rules.requirements().withoutBackup());
    return new CentralLp(market, rows).solve(Terms.strict(PurchaseMode.PARTIAL)).feasible()
        ? ""
        : "Without the backup there would be no plan. " + of(rules, rows, market);
  }

  static String of(Rules rules, Rows rows, Market market) {
    double needed = rules.requirements().energyMmbtu();
    Terms terms = rules.terms().with(Penalties.HARD).with(PurchaseMode.PARTIAL);
    Shortfall all = new ShortfallSearch(rows, terms).of(market.maxTons());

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
    List<Limit> limits = rules.settings().limits();
    Limit limit =
        limits.stream()
            .filter(one -> missed == null || one.matches(missed.property(), missed.side()))
            .findFirst()
            .orElseThrow();
    String property = limit.property();
    boolean max = limit.side() == Limit.Side.MAX;
    // Only of ash does "cleaner" say enough.
    boolean first = limit.equals(limits.get(0));
    String advice =
        (max ? "Raise" : "Lower")
            + " %s, lower the demand or add "
            + (first ? "cleaner" : "better")
            + " supply.";
    String earlier =
        limits.subList(0, limits.indexOf(limit)).stream()
            .map(Limit::property)
            .distinct()
            .collect(Collectors.joining(" and "));
    Double needed = missed == null ? null : missed.needed();
    if (needed == null) {
      return "The " + property + " limit cannot be met. " + Text.format(advice, "it");
    }
    return Text.format(
        "The %s limit of %s cannot be met: the %s blend that gives the energy%s has %s %s, %s too %s. %s",
        property,
        Limit.format(property, limit.value()),
        first ? "cleanest" : "best",
        first ? "" : " within the limits on " + earlier,
        Limit.format(property, needed),
        property,
        Limit.format(property, Math.abs(needed - limit.value())).replace("%", "points"),
        max ? "much" : "little",
        Text.format(advice, "the limit"));
  }
}
