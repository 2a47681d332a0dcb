package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The zone column of suppliers.csv. Its faults count only under {@code pricing.zones = column},
 * because any other scenario may have such a column for a purpose of its own.
 *
 * @param zones by supplier; empty if there are faults
 */
record ZoneColumn(List<String> zones, List<String> faults, List<String> warnings) {
  static final String NAME = "zone";

  private static final String IS_MISSING =
      "pricing.zones = column needs a column named "
          + NAME
          + "; add one, with each supplier's zone";

  /** That of a scenario which has none. */
  static final ZoneColumn MISSING =
      new ZoneColumn(
          List.of(), List.of(Schema.SUPPLIERS.fileName() + ": " + IS_MISSING), List.of());

  List<String> require() {
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    return zones;
  }

  /** The same column, with the suppliers at these positions first to last. */
  ZoneColumn inOrder(List<Integer> order) {
    return zones.isEmpty()
        ? this
        : new ZoneColumn(order.stream().map(zones::get).toList(), faults, warnings);
  }

  /** Collects the column while its table is read. */
  static final class Collector {
    private final InputTable table;
    private final int column;
    private final InputFaults faults = new InputFaults();
    private final List<String> zones = new ArrayList<>();
    private final Set<String> distinct = new HashSet<>();
    private final Map<String, String> firstSpellings = new HashMap<>();

    Collector(InputTable table) {
      this.table = table;
      column = Schema.index(table, NAME);
      if (column < 0) {
        faults.fault(
            table.label(),
            table.header().line(),
            IS_MISSING + ". The header has " + table.header().shown());
      }
      Schema.refuseIfRepeated(table, NAME, faults);
    }

    void readRow(String supplier) {
      if (column < 0) {
        return;
      }
      String zone = Cells.composed(table.text(column));
      zones.add(zone);
      if (zone.isEmpty()) {
        faults.fault(
            table.label(),
            table.line(),
            "supplier " + quote(supplier) + " has no zone; give it one");
      } else if (!Ids.isUsable(zone)) {
        faults.fault(
            table.label(),
            table.line(),
            "zone " + quote(zone) + " is not a usable name; " + Ids.USABLE_ADVICE);
      } else if (distinct.add(zone)) {
        warnOfLikelySlip(zone);
      }
    }

    private void warnOfLikelySlip(String zone) {
      String plain = Cells.isDigits(Cells.plainCode(zone)) ? Ids.number(zone) : Cells.key(zone);
      String other = firstSpellings.putIfAbsent(plain, zone);
      if (other != null && !plain.isEmpty()) {
        faults.warn(
            table.label(),
            table.line(),
            "zones "
                + quote(other)
                + " and "
                + quote(zone)
                + " get different prices; if they are one zone, spell them alike");
      } else if (Cells.isMissing(zone)) {
        faults.warn(
            table.label(),
            table.line(),
            quote(zone) + " is taken as the name of a zone, not as a missing one");
      }
    }

    ZoneColumn result() {
      List<String> found = faults.all();
      return new ZoneColumn(
          found.isEmpty() ? List.copyOf(zones) : List.of(), found, faults.warnings());
    }
  }
}
