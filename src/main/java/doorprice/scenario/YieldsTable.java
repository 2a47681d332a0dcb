package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.cell;
import static doorprice.scenario.table.InputTableWriter.digits;
import static doorprice.scenario.table.InputTableWriter.row;

import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.Quantity;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** yields.csv: a harvest for each season from the first to its last. */
record YieldsTable(String label, List<Harvest> harvests, List<String> warnings) {
  private static final Quantity SEASON = new Quantity("a whole number", 1, Limits.SEASONS, null);
  private static final Quantity FACTOR =
      new Quantity("a multiple of the normal tons (0.8 for a fifth less)", 0, 999, 0.01, null);
  private static final double LARGEST_LIKELY_FACTOR = 5;

  /**
   * Reads the file when it is first asked for, so that no other command waits for it or fails on
   * it.
   */
  static final class Source {
    static final Source NONE = new Source(new ScenarioSource.InMemory("", Map.of()));

    private final ScenarioSource folder;
    private @Nullable YieldsTable table;

    Source(ScenarioSource folder) {
      this.folder = folder;
    }

    /** Empty if there is no such file. */
    synchronized Optional<YieldsTable> read(Catalog catalog) {
      if (table == null && folder.has(Schema.YIELDS.fileName())) {
        var faults = new InputFaults();
        Optional<InputTable> opened = Schema.YIELDS.openIn(folder, faults);
        faults.stopIfFaulty();
        table = new Rows(opened.orElseThrow(), catalog, faults).read();
      }
      return Optional.ofNullable(table);
    }
  }

  private static final class Rows {
    private final InputTable table;
    private final InputFaults faults;
    private final Ids suppliers;
    private final Ids feedstocks;
    private final InputTable.Column seasons;
    private final InputTable.Column factors;
    private final NavigableMap<Integer, Map<Line, Double>> bySeason = new TreeMap<>();
    private final Set<String> warnedOf = new HashSet<>();
    private int count;

    Rows(InputTable table, Catalog catalog, InputFaults faults) {
      this.table = table;
      this.faults = faults;
      suppliers = Ids.ofSuppliers(catalog, faults);
      feedstocks = Ids.ofFeedstocks(catalog, faults);
      seasons = Schema.numbers(table, "season", SEASON);
      factors = Schema.numbers(table, "factor", FACTOR);
    }

    YieldsTable read() {
      table.forEachRow(this::readRow);
      if (bySeason.isEmpty()) {
        table.faultAsEmpty(
            "there are no rows; add one for each season, or remove the file to have yields drawn");
      }
      faults.stopIfFaulty();
      int missing = 1;
      while (bySeason.containsKey(missing)) {
        missing++;
      }
      if (missing < bySeason.lastKey()) {
        table.fault(0, missingSeason(missing) + ". Seasons are numbered from 1, with no gap");
      }
      faults.stopIfFaulty();
      return new YieldsTable(
          table.label(), bySeason.values().stream().map(Harvest::new).toList(), faults.warnings());
    }

    private void readRow() {
      double season = table.number(seasons);
      var fits = new Line(find(suppliers, "supplier"), find(feedstocks, "feedstock"));
      double factor = table.number(factors);
      if (++count > Limits.YIELD_ROWS) {
        table.stopAtLimit(Limits.YIELD_ROWS, "rows", "give fewer seasons");
      } else if (season % 1 > 0) {
        table.fault(
            "season " + digits(season) + " is not a whole number; number the seasons from 1");
      } else if (!faults.hasFaults(table.label())) {
        Map<Line, Double> rows =
            bySeason.computeIfAbsent((int) season, first -> new LinkedHashMap<>());
        warnOnceIf(
            rows.containsKey(fits),
            "an earlier row has this season, supplier and feedstock; their factors multiply");
        warnOnceIf(
            factor > LARGEST_LIKELY_FACTOR,
            "this factor is very large; a normal harvest is 1, and not 100");
        rows.merge(fits, factor, (first, second) -> first * second);
      }
    }

    private int find(Ids ids, String name) {
      int column = Schema.index(table, name);
      return table.text(column).isEmpty() ? Harvest.ALL : ids.find(table, column);
    }

    private void warnOnceIf(boolean holds, String warning) {
      if (holds && warnedOf.add(warning)) {
        table.warn(table.line(), warning);
      }
    }
  }

  static String missingSeason(int season) {
    return Text.format("season %d has no row; add one, as in %<d,,,1 for a normal harvest", season);
  }

  static void write(Path folder, Catalog catalog, int count, IntFunction<Harvest> harvestOf) {
    InputTableWriter.write(
        folder.resolve(Schema.YIELDS.fileName()),
        Schema.YIELDS.columns(),
        out -> {
          for (int season = 1; season <= count; season++) {
            for (Map.Entry<Line, Double> one : harvestOf.apply(season).rows().entrySet()) {
              int supplier = one.getKey().supplier();
              int feedstock = one.getKey().feedstock();
              row(
                  out,
                  Integer.toString(season),
                  supplier == Harvest.ALL ? "" : cell(catalog.suppliers().get(supplier).id()),
                  feedstock == Harvest.ALL ? "" : cell(catalog.feedstocks().get(feedstock).name()),
                  digits(one.getValue()));
            }
          }
        });
  }

  Harvest harvest(int season) {
    return harvests.get(season - 1);
  }
}
