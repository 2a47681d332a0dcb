package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.risk.Limit;
import doorprice.risk.Samples;
import doorprice.scenario.table.Cells;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Warns of limits that look to be in another unit than their property's values. */
final class LimitWarnings {
  private static final double UNLIKELY_RATIO = 20;

  private LimitWarnings() {}

  static List<String> of(Scenario scenario) {
    return scenario.settings().limits().stream()
        .flatMap(limit -> of(scenario, limit).stream())
        .toList();
  }

  private static Optional<String> of(Scenario scenario, Limit limit) {
    String property = limit.property();
    String stated = scenario.settings().valueSetting(limit).key() + " " + digits(limit.value());
    if (property.equals(Feedstock.ASH)) {
      return limit.value() >= UnitWarnings.LOWEST_USUAL_ASH_PERCENT
          ? Optional.empty()
          : Optional.of(stated + " looks like a fraction; it is in percent, so 1 % is 1");
    }
    boolean moisture = property.equals(Feedstock.MOISTURE);
    // Each table is compared with the limit, which also finds two tables in different units.
    for (Schema table : Schema.WITH_PROPERTIES) {
      DoubleSummaryStatistics means =
          means(scenario, table, property).filter(mean -> mean > 0).summaryStatistics();
      if (means.getCount() == 0) {
        continue;
      }
      if (moisture && means.getMin() < 1) {
        return Optional.of(
            table.fileName() + ": moisture looks like a fraction; it is in percent, so 40 % is 40");
      }
      if (limit.value() * UNLIKELY_RATIO < means.getMin()
          || limit.value() > means.getMax() * UNLIKELY_RATIO) {
        return Optional.of(
            Text.format(
                "%s is far from the means in %s, which run from %s to %s; check the units",
                stated,
                table.fileName(),
                Limit.format(property, means.getMin()),
                Limit.format(property, means.getMax())));
      }
    }
    return !moisture && Cells.key(property).matches("moist.*|mc|water(content)?")
        ? Optional.of(
            stated + " is taken as a share of dry weight; for wet weight, name it moisture")
        : Optional.empty();
  }

  private static DoubleStream means(Scenario scenario, Schema table, String property) {
    Stream<Feedstock> feedstocks = scenario.market().catalog().feedstocks().stream();
    Samples samples = scenario.samples();
    double[][] sampled = samples == null ? null : samples.of(property);
    return switch (table) {
      case FEEDSTOCKS -> feedstocks.mapToDouble(one -> one.with(LabResults.NONE).mean(property));
      case MEASUREMENTS -> feedstocks.mapToDouble(one -> one.labResults().values(property).mean());
      default ->
          sampled == null
              ? DoubleStream.empty()
              : Arrays.stream(sampled).mapToDouble(UnitWarnings::mean);
    };
  }
}
