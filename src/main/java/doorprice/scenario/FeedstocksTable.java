package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.market.ValueRange;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads feedstocks.csv. */
final class FeedstocksTable {
  private static final List<Quantity> QUANTITIES =
      List.of(
          Quantity.ASH,
          Quantity.ASH,
          Quantity.ASH,
          Quantity.HEAT,
          Quantity.HEAT,
          Quantity.SHARE,
          Quantity.DOLLARS,
          Quantity.DOLLARS,
          Quantity.DOLLARS,
          Quantity.DOLLARS_A_MILE);

  /** What follows a property's name in the columns of its range. */
  static final List<String> ENDINGS = List.of("_min", "_mode", "_max");

  private final InputTable table;
  private final Ids ids;
  private final int nameColumn;
  private final int basisColumn;
  private final List<Column> columns = new ArrayList<>();
  private final PropertyColumns properties;
  private final Map<String, List<Column>> otherColumns = new LinkedHashMap<>();
  private final List<Feedstock> feedstocks = new ArrayList<>();
  private final List<String> unconfirmed = new ArrayList<>();

  private FeedstocksTable(InputTable table, Ids ids, PropertyColumns properties) {
    this.table = table;
    this.properties = properties;
    this.ids = ids;
    nameColumn = Schema.index(table, "feedstock");
    basisColumn = Schema.index(table, ScenarioWriter.BASIS_COLUMN);
    for (int i = 0; i < QUANTITIES.size(); i++) {
      columns.add(Schema.numbers(table, Schema.FEEDSTOCKS.columns().get(i + 1), QUANTITIES.get(i)));
    }
    for (String property : properties.others()) {
      otherColumns.put(
          property,
          Stream.concat(ENDINGS.stream(), Stream.of(""))
              .map(ending -> properties.in(table, property, ending))
              .toList());
    }
  }

  /** The feedstocks in the order of the file, which is that of the ids. */
  static List<Feedstock> read(InputTable table, Ids ids, PropertyColumns properties) {
    var reader = new FeedstocksTable(table, ids, properties);
    if (table.forEachRow(reader::readRow) && ids.size() > 0) {
      ids.complete();
    } else {
      table.faultAsEmpty("there are no feedstocks; add a row for each");
    }
    if (!reader.unconfirmed.isEmpty()) {
      table.warn(
          0,
          ("the properties of " + String.join(", ", reader.unconfirmed) + " are marked as guessed")
              + " or missing; put in your own figures, then clear their basis cells");
    }
    return reader.feedstocks;
  }

  private void readRow() {
    if (ids.size() == Limits.FEEDSTOCKS) {
      table.stopAtLimit(Limits.FEEDSTOCKS, "feedstocks", "merge some");
      return;
    }
    boolean declared = ids.declare(table, nameColumn);
    double[] values = new double[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = table.number(columns.get(i));
    }
    requireOrder(columns, values, 0, 1);
    requireOrder(columns, values, 1, 2);
    requireOrder(columns, values, 3, 4);
    var ranges = new HashMap<String, ValueRange>();
    otherColumns.forEach(
        (property, own) -> range(property, own).ifPresent(range -> ranges.put(property, range)));
    if (values[4] == 0 || values[5] == 0) {
      String zero = values[4] == 0 ? "heat_max" : "efficiency";
      table.fault(zero + " is 0, so the feedstock gives no energy; correct it, or remove the row");
    }
    if (declared) {
      var feedstock =
          new Feedstock(
              ids.spelling(ids.size() - 1),
              values[0],
              values[1],
              values[2],
              values[3],
              values[4],
              values[5],
              values[6],
              values[7],
              values[8],
              values[9],
              LabResults.NONE,
              ranges);
      feedstocks.add(feedstock);
      UnitWarnings.of(feedstock).forEach(slip -> table.warn(table.line(), slip));
      String basis = table.text(basisColumn);
      if (basis.startsWith("guessed") || basis.startsWith("missing")) {
        unconfirmed.add(feedstock.name());
      }
    }
  }

  /** The columns are those of the least, the likeliest, the greatest and a constant value. */
  private Optional<ValueRange> range(String property, List<Column> own) {
    List<Boolean> filled = own.stream().map(table::has).toList();
    double[] values =
        own.stream()
            .mapToDouble(
                one -> table.has(one) ? properties.number(table, property, one) : Double.NaN)
            .toArray();
    if (filled.get(0) && filled.get(2) && !filled.get(3)) {
      requireOrder(own, values, 0, filled.get(1) ? 1 : 2);
      requireOrder(own, values, 1, 2);
      return Optional.of(new ValueRange(values[0], filled.get(1) ? values[1] : null, values[2]));
    }
    if (filled.subList(0, 3).contains(true)) {
      table.fault(
          own.stream().filter(table::has).map(Column::name).collect(Collectors.joining(" with "))
              + (" is not a range; fill in " + forms(property)));
    }
    return filled.get(3)
        ? Optional.of(new ValueRange(values[3], null, values[3]))
        : Optional.empty();
  }

  /** The ways to give a property, for a message. */
  static String forms(String property) {
    return "NAME_min and NAME_max (and NAME_mode if you know it), or else NAME for a constant"
        .replace("NAME", property);
  }

  private void requireOrder(List<Column> named, double[] values, int low, int high) {
    if (values[low] > values[high]) {
      table.fault(
          (named.get(low).name() + " " + digits(values[low]) + " is above ")
              + (named.get(high).name() + " " + digits(values[high]))
              + "; put them in rising order");
    }
  }
}
