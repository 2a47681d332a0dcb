package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Bracket;
import doorprice.market.Line;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads supply.csv. */
final class SupplyTable {
  private final InputTable table;
  private final Ids suppliers;
  private final Ids feedstocks;
  private final int supplierColumn;
  private final int feedstockColumn;
  private final Column price;
  private final Column tons;
  private final Map<Integer, List<Row>> rowsByLine = new LinkedHashMap<>();
  private int rowCount;
  private int fallingRows;
  private String firstFall = "";
  private long firstFallLine;

  private record Row(double price, double tons, long line) {}

  /** A line that has tons; its supplier and feedstock are numbered as their ids are. */
  record Curve(Line line, List<Bracket> brackets) {}

  private SupplyTable(InputTable table, Ids suppliers, Ids feedstocks) {
    this.table = table;
    this.suppliers = suppliers;
    this.feedstocks = feedstocks;
    supplierColumn = Schema.index(table, "supplier");
    feedstockColumn = Schema.index(table, "feedstock");
    price = Schema.numbers(table, "price", Quantity.FARMGATE_PRICE);
    tons = Schema.numbers(table, "tons", Quantity.TONS);
  }

  static List<Curve> read(InputTable table, Ids suppliers, Ids feedstocks) {
    var reader = new SupplyTable(table, suppliers, feedstocks);
    var rows = new SummaryRows(table, reader.supplierColumn, reader.feedstockColumn);
    return rows.forEachOtherRow(reader::hasKnownIds, reader::readRow) ? reader.curves() : List.of();
  }

  private boolean hasKnownIds() {
    return suppliers.has(table, supplierColumn) && feedstocks.has(table, feedstockColumn);
  }

  private void readRow() {
    int supplier = suppliers.find(table, supplierColumn);
    int feedstock = feedstocks.find(table, feedstockColumn);
    var row = new Row(table.number(price), table.number(tons), table.line());
    if (++rowCount > Limits.SUPPLY_ROWS) {
      table.stopAtLimit(Limits.SUPPLY_ROWS, "rows", "merge some");
    }
    if (supplier == Ids.UNKNOWN || feedstock == Ids.UNKNOWN || Double.isNaN(row.price())) {
      return;
    }
    List<Row> rows =
        rowsByLine.computeIfAbsent(
            supplier * Limits.FEEDSTOCKS + feedstock, line -> new ArrayList<>(4));
    rows.add(row);
    if (rows.size() > Limits.BRACKETS_PER_LINE) {
      table.stopAtLimit(
          Limits.BRACKETS_PER_LINE, "prices for one supplier's feedstock", "merge some");
    } else if (rowsByLine.size() > Limits.LINES) {
      table.stopAtLimit(Limits.LINES, "pairs of a supplier and a feedstock", "merge some");
    }
  }

  private List<Curve> curves() {
    var curves = new ArrayList<Curve>();
    Comparator<Row> byPrice = Comparator.comparingDouble(Row::price);
    for (Map.Entry<Integer, List<Row>> entry : rowsByLine.entrySet()) {
      var line = new Line(entry.getKey() / Limits.FEEDSTOCKS, entry.getKey() % Limits.FEEDSTOCKS);
      entry.getValue().sort(byPrice);
      List<Bracket> brackets = brackets(line, entry.getValue());
      entry.setValue(List.of());
      if (!brackets.isEmpty()) {
        curves.add(new Curve(line, brackets));
      }
    }
    if (fallingRows > 0) {
      table.warn(
          firstFallLine,
          (firstFall + ". Tons are cumulative, so such rows are dropped (")
              + (Text.whole(fallingRows) + " in all); if yours are increments, add them up"));
    }
    return curves;
  }

  private List<Bracket> brackets(Line line, List<Row> rising) {
    var brackets = new ArrayList<Bracket>();
    double most = 0;
    for (int i = 0; i < rising.size(); i++) {
      Row row = rising.get(i);
      if (i > 0 && row.price() == rising.get(i - 1).price()) {
        table.fault(
            row.line(),
            (name(line) + " at price " + digits(row.price()) + " is repeated from line ")
                + (rising.get(i - 1).line() + "; keep one row, with all the tons at that price"));
      } else if (row.tons() > most) {
        most = row.tons();
        brackets.add(new Bracket(row.price(), most));
      } else if (row.tons() < most && fallingRows++ == 0) {
        firstFallLine = row.line();
        firstFall =
            (name(line) + " falls from " + digits(most) + " to " + digits(row.tons()))
                + (" tons as the price rises to " + digits(row.price()));
      }
    }
    return brackets;
  }

  private String name(Line line) {
    return suppliers.spelling(line.supplier()) + "'s " + feedstocks.spelling(line.feedstock());
  }
}
