package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads suppliers.csv. */
final class SuppliersTable {
  private final InputTable table;
  private final Ids ids;
  private final int idColumn;
  private final int nameColumn;
  private final Column miles;
  private final Column lat;
  private final Column lon;
  private final List<Supplier> suppliers = new ArrayList<>();
  private final ZoneColumn.Collector zones;
  private final RivalMiles.Collector rivalMiles;

  /** Both in the order of the ids. Miles are NaN where only a position is given. */
  record Contents(List<Supplier> suppliers, ZoneColumn zones, RivalMiles rivalMiles) {
    static final Contents NONE = new Contents(List.of(), ZoneColumn.MISSING, RivalMiles.NONE);
  }

  private SuppliersTable(InputTable table, Ids ids, List<String> rivals, InputFaults faults) {
    this.table = table;
    this.ids = ids;
    idColumn = Schema.index(table, "supplier");
    nameColumn = Schema.index(table, "name");
    miles = Schema.numbers(table, "miles", Quantity.MILES);
    lat = Schema.numbers(table, "lat", Quantity.LATITUDE);
    lon = Schema.numbers(table, "lon", Quantity.LONGITUDE);
    zones = new ZoneColumn.Collector(table);
    rivalMiles = new RivalMiles.Collector(table, rivals, miles.index(), faults);
  }

  static Contents read(InputTable table, Ids ids, List<String> rivals, InputFaults faults) {
    var reader = new SuppliersTable(table, ids, rivals, faults);
    if (reader.miles.index() < 0 && (reader.lat.index() < 0 || reader.lon.index() < 0)) {
      table.faultInHeader(
          "add a column miles, or the columns lat and lon; the header has "
              + table.header().shown());
    } else if (table.forEachRow(reader::readRow) && ids.size() > 0) {
      ids.complete();
    } else {
      table.faultAsEmpty("there are no suppliers; add a row for each");
    }
    return new Contents(reader.suppliers, reader.zones.result(), reader.rivalMiles.result());
  }

  private void readRow() {
    if (ids.size() == Limits.SUPPLIERS) {
      table.stopAtLimit(Limits.SUPPLIERS, "suppliers", "merge some");
      return;
    }
    boolean declared = ids.declare(table, idColumn);
    String name = Cells.composed(table.text(nameColumn));
    if (name.length() > Limits.TEXT_CHARS) {
      table.fault("name " + quote(name) + " is over " + Limits.TEXT_CHARS + " characters; cut it");
    }
    Site site = site();
    double distance = table.has(miles) ? table.number(miles) : Double.NaN;
    if (site == null && !table.has(miles)) {
      table.fault(
          "supplier " + quote(table.text(idColumn)) + " has no place; give miles, or lat and lon");
    }
    if (declared) {
      suppliers.add(new Supplier(ids.spelling(ids.size() - 1), name, distance, site));
      zones.readRow(table.text(idColumn));
      rivalMiles.readRow();
    }
  }

  private @Nullable Site site() {
    return table.has(lat) || table.has(lon) ? new Site(table.number(lat), table.number(lon)) : null;
  }
}
