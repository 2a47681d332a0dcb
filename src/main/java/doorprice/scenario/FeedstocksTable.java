package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads feedstocks.csv. */
final class FeedstocksTable {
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
    for (String column : FeedstockRow.REQUIRED) {
      columns.add(Schema.numbers(table, column, FeedstockRow.quantityOf(column)));
    }
    for (String property : properties.others()) {
      otherColumns.put(
          property,
          Stream.concat(FeedstockRow.ENDINGS.stream(), Stream.of(""))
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
    var cells = new HashMap<String, Double>();
    columns.forEach(column -> cells.put(column.name(), table.number(column)));
    otherColumns.forEach(
        (property, own) ->
            own.stream()
                .filter(table::has)
                .forEach(
                    column ->
                        cells.put(column.name(), properties.number(table, property, column))));
    String name = declared ? ids.spelling(ids.size() - 1) : "";
    Feedstock feedstock =
        new FeedstockRow(cells).feedstock(name, properties.others(), table::fault);
    if (declared) {
      feedstocks.add(feedstock);
      UnitWarnings.of(feedstock).forEach(slip -> table.warn(table.line(), slip));
      String basis = table.text(basisColumn);
      if (basis.startsWith("guessed") || basis.startsWith("missing")) {
        unconfirmed.add(feedstock.name());
      }
    }
  }
}
