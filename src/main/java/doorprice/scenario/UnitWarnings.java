package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.risk.Samples;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Warnings of values that are allowed, but look like another unit. */
final class UnitWarnings {
  static final double LOWEST_USUAL_ASH_PERCENT = 0.2;
  static final String ASH_AS_FRACTION = " looks like a fraction; ash is in percent, so 1 % is 1";
  static final String UNUSUAL_HEAT =
      " is unusual; heat is in MMBtu a dry ton, and wood has about 16";

  private static final double FARTHEST_USUAL_MILES = 3_000;
  private static final double LOWEST_USUAL_PRICE = -500;

  private UnitWarnings() {}

  static List<String> of(Feedstock feedstock) {
    var warnings = new ArrayList<String>();
    String its = feedstock.name() + "'s ";
    if (feedstock.ashMax() > 0 && feedstock.ashMax() < LOWEST_USUAL_ASH_PERCENT) {
      warnings.add((its + "ash_max " + digits(feedstock.ashMax())) + ASH_AS_FRACTION);
    }
    if (isUnusualHeat(feedstock.heatMax())) {
      warnings.add((its + "heat_max " + digits(feedstock.heatMax())) + UNUSUAL_HEAT);
    }
    if (feedstock.haulPerMile() > 2) {
      warnings.add(
          (its + "haul_per_mile " + digits(feedstock.haulPerMile()))
              + " looks like cents, or a whole truck; it is in dollars for one ton");
    }
    return warnings;
  }

  static boolean isUnusualHeat(double mmbtu) {
    return mmbtu < 5 || mmbtu > 45;
  }

  static List<String> of(Scenario scenario) {
    var warnings = new ArrayList<String>();
    demand(scenario).ifPresent(warnings::add);
    warnings.addAll(LimitWarnings.of(scenario));
    prices(scenario.market()).ifPresent(warnings::add);
    distances(scenario).ifPresent(warnings::add);
    Samples samples = scenario.samples();
    if (samples != null) {
      Catalog catalog = scenario.market().catalog();
      givenSamples(catalog, samples).ifPresent(warnings::add);
    }
    return warnings;
  }

  private static Optional<String> demand(Scenario scenario) {
    double supply = scenario.availableMmbtu();
    double demand = scenario.settings().get(Setting.ENERGY_MMBTU);
    // A what-if may make supply short on purpose, or may mend the tables' unit.
    if (DoubleStream.of(supply, Scenario.usableMmbtu(scenario.stated()))
        .anyMatch(mmbtu -> demand <= mmbtu && demand >= Math.min(mmbtu / 1_000, 100_000))) {
      return Optional.empty();
    }
    return Optional.of(
        scenario
                .settings()
                .find(Setting.TONS)
                .map(
                    tons ->
                        "refinery.tons " + digits(tons) + ", or " + Text.whole(demand) + " MMBtu,")
                .orElse("refinery.energy-mmbtu " + digits(demand))
            + (demand > supply ? " is more than the " : " is tiny beside the ")
            + (Text.whole(supply) + " MMBtu that all the supply gives on average; ")
            + "check the units: MMBtu a year, and supply in tons, not thousands of tons");
  }

  private static Optional<String> prices(Market market) {
    double highest = 0;
    double lowest = 0;
    for (var curve : market.curves()) {
      for (Bracket bracket : curve.brackets()) {
        highest = Math.max(highest, bracket.farmgateCost());
        lowest = Math.min(lowest, bracket.farmgateCost());
      }
    }
    if (lowest < LOWEST_USUAL_PRICE) {
      return Optional.of(
          ("supply.csv: the price " + digits(lowest) + " is read as a tipping fee, and is an ")
              + "unusual one; if it stands for a missing value, delete the row");
    }
    return highest == 0 || (highest >= 1 && highest <= 1_500)
        ? Optional.empty()
        : Optional.of(
            ("supply.csv: the highest price, " + digits(highest) + ", is unusual; ")
                + "prices are in dollars a ton. Are price and tons swapped?");
  }

  private static Optional<String> distances(Scenario scenario) {
    Site refinery = scenario.refinery();
    for (Supplier supplier : scenario.market().catalog().suppliers()) {
      Site site = supplier.site();
      double straight = site == null || refinery == null ? 0 : site.milesTo(refinery);
      double miles = Math.max(supplier.miles(), straight);
      if (miles > FARTHEST_USUAL_MILES) {
        return Optional.of(
            ("suppliers.csv: " + supplier.id() + " is " + Text.whole(miles) + " miles from the ")
                + "refinery; check the unit, and that west longitudes are negative");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> givenSamples(Catalog catalog, Samples samples) {
    for (int line = 0; line < catalog.lines().size(); line++) {
      Feedstock feedstock = catalog.feedstockOf(line);
      double ash = mean(samples.ashPercent()[line]);
      double heat = mean(samples.heatMmbtu()[line]);
      if (ash < Math.min(feedstock.ashMin(), feedstock.meanAshPercent()) / 5
          || ash > Math.max(feedstock.ashMax(), feedstock.worstAshPercent()) * 5
          || heat < Math.min(feedstock.heatMin(), feedstock.worstHeatMmbtu()) / 2
          || heat > Math.max(feedstock.heatMax(), feedstock.meanHeatMmbtu()) * 2) {
        return Optional.of(
            ("samples.csv: " + catalog.supplierOf(line).id() + "'s " + feedstock.name())
                + Text.format(" averages ash %.3f and heat %.3f, far outside ", ash, heat)
                + "feedstocks.csv; ash is in percent and heat in MMBtu a ton");
      }
    }
    return Optional.empty();
  }

  static double mean(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum) / values.length;
  }
}
