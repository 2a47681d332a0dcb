package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.cell;
import static doorprice.scenario.table.InputTableWriter.digits;
import static doorprice.scenario.table.InputTableWriter.row;

import doorprice.market.Catalog;
import doorprice.market.Hold;
import doorprice.market.Holds;
import doorprice.market.Line;
import doorprice.market.Pricing;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.Quantity;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * holds.csv and floors.csv, which the run of a turn has. They are read only if {@code
 * competition.turn} is set.
 *
 * @param holds of each line, in the order in which it serves them
 * @param floors by price key
 */
record TurnTables(Map<Line, List<Hold>> holds, Map<String, Double> floors) {
  static final TurnTables NONE = new TurnTables(Map.of(), Map.of());

  private static final Quantity NETBACK = new Quantity("dollars a ton", -1e15, 1e15, null);
  private static final Quantity AMOUNT = new Quantity("a plain number", 0, 1e18, null);

  static TurnTables read(ScenarioSource folder, Catalog catalog) {
    var faults = new InputFaults();
    var tables = new TurnTables(new HashMap<>(), new LinkedHashMap<>());
    Schema.HOLDS
        .openIn(folder, faults)
        .ifPresent(table -> tables.readHolds(table, catalog, faults));
    Schema.FLOORS.openIn(folder, faults).ifPresent(tables::readFloors);
    faults.stopIfFaulty();
    return tables;
  }

  private void readHolds(InputTable table, Catalog catalog, InputFaults faults) {
    Ids suppliers = Ids.ofSuppliers(catalog, faults);
    Ids feedstocks = Ids.ofFeedstocks(catalog, faults);
    InputTable.Column netback = Schema.numbers(table, "netback", NETBACK);
    InputTable.Column tons = Schema.numbers(table, "tons", AMOUNT);
    InputTable.Column offered = Schema.numbers(table, "offered", AMOUNT);
    int supplier = Schema.index(table, "supplier");
    int feedstock = Schema.index(table, "feedstock");
    int buyer = Schema.index(table, "buyer");
    table.forEachRow(
        () -> {
          var line = new Line(suppliers.find(table, supplier), feedstocks.find(table, feedstock));
          var hold =
              new Hold(
                  table.text(buyer),
                  table.number(netback),
                  table.number(tons),
                  table.number(offered));
          List<Hold> ofLine = holds.computeIfAbsent(line, first -> new ArrayList<>());
          if (hold.buyer().isEmpty()
              || ofLine.stream().anyMatch(other -> other.buyer().equals(hold.buyer()))) {
            table.fault("each of a line's rows needs a buyer of its own");
          }
          ofLine.add(hold);
        });
  }

  private void readFloors(InputTable table) {
    InputTable.Column price = Schema.numbers(table, "price", AMOUNT);
    int key = Schema.index(table, "price_key");
    table.forEachRow(
        () -> {
          if (floors.put(table.text(key), table.number(price)) != null) {
            table.fault(InputFaults.quote(table.text(key)) + " is repeated; keep one of its rows");
          }
        });
  }

  Holds holdsOn(Line line, double step) {
    var listed = new Holds(List.of(), step);
    for (Hold hold : holds.getOrDefault(line, List.of())) {
      listed = listed.listing(hold);
    }
    return listed;
  }

  double[] floorsByKey(Pricing pricing) {
    for (String key : floors.keySet()) {
      if (pricing.indexOf(key) < 0) {
        throw new BadInputException(
            Text.format(
                "%s: %s is not a price key under these settings; keep the turn's zones, or remove that row",
                Schema.FLOORS.fileName(), InputFaults.quote(key)));
      }
    }
    return pricing.inKeyOrder(floors);
  }

  void write(Path folder, Catalog catalog) {
    InputTableWriter.write(
        folder.resolve(Schema.HOLDS.fileName()),
        Schema.HOLDS.columns(),
        out -> {
          for (Line line : catalog.lines()) {
            for (Hold hold : holds.getOrDefault(line, List.of())) {
              row(
                  out,
                  cell(catalog.suppliers().get(line.supplier()).id()),
                  cell(catalog.feedstocks().get(line.feedstock()).name()),
                  cell(hold.buyer()),
                  digits(hold.netback()),
                  digits(hold.tons()),
                  digits(hold.offered()));
            }
          }
        });
    InputTableWriter.write(
        folder.resolve(Schema.FLOORS.fileName()),
        Schema.FLOORS.columns(),
        out -> {
          for (Map.Entry<String, Double> floor : new TreeMap<>(floors).entrySet()) {
            row(out, cell(floor.getKey()), digits(floor.getValue()));
          }
        });
  }
}
