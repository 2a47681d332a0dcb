package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

  private final InputTable table;
  private final Ids ids;
  private final int nameColumn;
  private final int basisColumn;
  private final List<Column> columns = new ArrayList<>();
  private final List<Feedstock> feedstocks = new ArrayList<>();
  private final List<String> unconfirmed = new ArrayList<>();

  private FeedstocksTable(InputTable table, Ids ids) {
    this.table = table;
    this.ids = ids;
    nameColumn = Schema.index(table, "feedstock");
    basisColumn = Schema.index(table, ScenarioWriter.BASIS_COLUMN);
    for (int i = 0; i < QUANTITIES.size(); i++) {
      columns.add(Schema.numbers(table, Schema.FEEDSTOCKS.columns().get(i + 1), QUANTITIES.get(i)));
    }
  }

  /** The feedstocks in the order of the file, which is that of the ids. */
  static List<Feedstock> read(InputTable table, Ids ids) {
    var reader = new FeedstocksTable(table, ids);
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
    requireOrder(values, 0, 1);
    requireOrder(values, 1, 2);
    requireOrder(values, 3, 4);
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
              Map.of());
      feedstocks.add(feedstock);
      UnitWarnings.of(feedstock).forEach(slip -> table.warn(table.line(), slip));
      String basis = table.text(basisColumn);
      if (basis.startsWith("guessed") || basis.startsWith("missing")) {
        unconfirmed.add(feedstock.name());
      }
    }
  }

  private void requireOrder(double[] values, int low, int high) {
    if (values[low] > values[high]) {
      table.fault(
          (columns.get(low).name() + " " + digits(values[low]) + " is above ")
              + (columns.get(high).name() + " " + digits(values[high]))
              + "; put them in rising order");
    }
  }
}
