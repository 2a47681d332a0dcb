package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.LabResults;
import doorprice.market.Supplier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares what two scenarios' tables say, however it is written and whatever the settings. */
public final class TableContents {
  private TableContents() {}

  /** The names of the files whose contents differ. */
  public static List<String> differing(Scenario first, Scenario second) {
    return Arrays.stream(Schema.values())
        .filter(table -> !Arrays.deepEquals(contents(table, first), contents(table, second)))
        .map(Schema::fileName)
        .toList();
  }

  private static Object[] contents(Schema table, Scenario scenario) {
    Catalog catalog = scenario.stated().catalog();
    return switch (table) {
      case FEEDSTOCKS ->
          catalog.feedstocks().stream().map(one -> one.with(LabResults.NONE)).toArray();
      case SUPPLIERS ->
          new Object[] {statedSuppliers(scenario), scenario.zoneColumn(), scenario.rivalMiles()};
      case SUPPLY -> new Object[] {bracketsByLine(scenario)};
      case SAMPLES -> scenario.sampleValues();
      // A run has its harvest in its tons.
      case YIELDS -> new Object[0];
      case HOLDS -> new Object[] {scenario.turnTables().holds()};
      case FLOORS -> new Object[] {scenario.turnTables().floors()};
      case MEASUREMENTS ->
          catalog.feedstocks().stream()
              .filter(one -> !one.labResults().isEmpty())
              .map(one -> Map.entry(one.name(), one.labResults()))
              .toArray();
    };
  }

  // Miles that come from a position follow the refinery's site and the road factor.
  private static List<Supplier> statedSuppliers(Scenario scenario) {
    return scenario.stated().catalog().suppliers().stream()
        .map(
            one ->
                scenario.placedByPosition().contains(one.id())
                    ? new Supplier(one.id(), one.name(), Double.NaN, one.site())
                    : one)
        .toList();
  }

  private static Map<List<String>, Object> bracketsByLine(Scenario scenario) {
    Catalog catalog = scenario.stated().catalog();
    return IntStream.range(0, catalog.lines().size())
        .boxed()
        .collect(
            Collectors.toMap(
                line -> List.of(catalog.supplierOf(line).id(), catalog.feedstockOf(line).name()),
                line -> scenario.stated().curves().get(line).brackets()));
  }
}
