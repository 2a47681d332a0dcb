package doorprice.study.report;

import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.SeriesStyle;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.study.RuleComparison;
import doorprice.study.RuleOutcome;
import doorprice.study.report.SupplierEffects.Band;
import doorprice.study.report.SupplierEffects.Effect;
import doorprice.study.report.SupplierEffects.Group;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The charts of a comparison of payment rules. */
final class RuleCharts {
  private static final int MAX_POINTS_PER_RULE = 300;
  private static final String DOLLARS = "Dollars a year";

  // The charts by distance give the first colours to the rules.
  private static final SeriesStyle REFINERY = SeriesStyle.solid(6);
  private static final SeriesStyle SUPPLIERS = SeriesStyle.solid(5);

  private final RuleComparison comparison;
  private final SupplierEffects effects;

  /** Those that the charts by distance have colours for. */
  private final List<RuleOutcome> coloured;

  RuleCharts(RuleComparison comparison) {
    this.comparison = comparison;
    effects = new SupplierEffects(comparison);
    coloured = comparison.outcomes().stream().limit(SeriesStyle.COUNT).toList();
  }

  List<Chart> byRule() {
    return List.of(savings(), aboveCentralPlan());
  }

  List<Chart> byDistance() {
    return List.of(
        bands("Suppliers' profit", DOLLARS, Unit.DOLLARS, Group::profit),
        bands("Change in profit from the door price", DOLLARS, Unit.DOLLARS, Group::profitChange),
        bands("Tons sold", "Dry tons a year", Unit.TONS, Group::tons),
        eachSupplier());
  }

  private Chart savings() {
    var chart = new Chart("Against the door price", rules(), Axis.fromZero(DOLLARS));
    for (int x = 1; x < comparison.outcomes().size(); x++) {
      RuleOutcome outcome = comparison.outcomes().get(x);
      Double saving = comparison.saving(outcome);
      Double loss = comparison.supplierLoss(outcome);
      if (saving != null && loss != null) {
        chart.groupedBar(
            "The refinery saves", REFINERY, x, 0, 2, cents(saving), at(saving, outcome));
        chart.groupedBar("Suppliers lose", SUPPLIERS, x, 1, 2, cents(loss), at(loss, outcome));
      }
    }
    return chart;
  }

  private Chart aboveCentralPlan() {
    var chart =
        new Chart("The refinery's cost above the central plan", rules(), Axis.fromZero(DOLLARS));
    Double central = comparison.centralCost();
    for (int x = 0; x < comparison.outcomes().size(); x++) {
      RuleOutcome outcome = comparison.outcomes().get(x);
      Double bill = outcome.best().cost();
      Double profit = outcome.best().supplierProfit();
      if (central != null && bill != null && profit != null) {
        double rest = Math.max(0, bill - central - profit);
        chart.bar("Suppliers' profit", SUPPLIERS, x, 0, cents(profit), at(profit, outcome));
        String dearer =
            comparison.scenario().settings().remedies().any()
                ? "Biomass and remedies that cost more"
                : "Biomass that costs more to supply";
        chart.bar(dearer, REFINERY, x, cents(profit), cents(profit + rest), at(rest, outcome));
      }
    }
    return chart;
  }

  // Otherwise an axis with nothing else on it would be scaled to rounding errors.
  private static double cents(double dollars) {
    return Math.rint(100 * dollars) / 100;
  }

  private static String at(double dollars, RuleOutcome outcome) {
    return Text.dollars(dollars) + " under " + outcome.name();
  }

  private Axis rules() {
    List<String> names = comparison.outcomes().stream().map(one -> shortName(one.rule())).toList();
    return Chart.hasRoomFor(names)
        ? Axis.categories("Rule", names)
        : Axis.categories(
            "Rule, by its number in the table",
            IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList());
  }

  private static String shortName(PaymentRule rule) {
    if (rule.hasDockage()) {
      var undocked = new PaymentRule(rule.freightShare(), rule.zones(), 0, 0);
      return undocked.equals(PaymentRule.DOOR_PRICE) ? "docked" : shortName(undocked) + ", docked";
    }
    double share = rule.freightShare();
    String price = share == 0 ? "door" : share == 1 ? "farmgate" : Text.whole(100 * share) + " %";
    if (rule.zones().equals(PaymentRule.DOOR_PRICE.zones())) {
      return price;
    }
    String zones =
        rule.usesZoneColumn() ? "zones" : rule.zones() + (rule.ringEdges().isEmpty() ? "" : " mi");
    return share == 0 ? zones : price + ", " + zones;
  }

  private Chart bands(
      String title, String measure, Unit unit, Function<Group, @Nullable Double> figure) {
    Axis miles = Axis.categories("Miles from the refinery", effects.bands().labels());
    var chart = new Chart(title, miles, Axis.fromZero(measure));
    for (int place = 0; place < coloured.size(); place++) {
      for (Band band : effects.byBand(coloured.get(place))) {
        Double value = figure.apply(band.group());
        if (value != null) {
          String name = band.outcome().name();
          SeriesStyle style = SeriesStyle.solid(place);
          chart.groupedBar(
              name, style, band.index(), place, coloured.size(), cents(value), unit.show(value));
        }
      }
    }
    return chart;
  }

  private Chart eachSupplier() {
    int suppliers = comparison.scenario().market().catalog().suppliers().size();
    var chart =
        new Chart(
            "Each supplier's change in profit"
                + (suppliers > MAX_POINTS_PER_RULE
                    ? ": the " + MAX_POINTS_PER_RULE + " largest under each rule"
                    : ""),
            Axis.fromZero("Miles from the refinery"),
            Axis.fromZero(DOLLARS));
    for (int place = 1; place < coloured.size(); place++) {
      SeriesStyle style = SeriesStyle.solid(place);
      effects.under(coloured.get(place)).members().stream()
          .filter(effect -> effect.profitChange() != null)
          .sorted(Comparator.comparingDouble(effect -> -Math.abs(change(effect))))
          .limit(MAX_POINTS_PER_RULE)
          .forEach(effect -> chart.dot(effect.outcome().name(), style, point(effect)));
    }
    return chart;
  }

  private static Point point(Effect effect) {
    return Point.exact(
        effect.supplier().miles(),
        change(effect),
        Text.dollars(change(effect)) + " for " + effect.supplier().name());
  }

  private static double change(Effect effect) {
    return cents(Objects.requireNonNull(effect.profitChange()));
  }
}
