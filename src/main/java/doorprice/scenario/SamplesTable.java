package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Line;
import doorprice.risk.Samples;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads samples.csv. Rows are kept flat until they prove complete, so memory follows the file. */
final class SamplesTable {
  private static final int MISSING_SHOWN = 5;

  private final InputTable table;
  private final Ids suppliers;
  private final Ids feedstocks;
  private final int sampleColumn;
  private final int supplierColumn;
  private final int feedstockColumn;
  private final PropertyColumns properties;
  private final List<Column> columns;
  private final Map<String, Integer> sampleNumbers = new HashMap<>();
  private final List<String> sampleIds = new ArrayList<>();
  private final List<Line> lines;
  private final Map<Integer, Integer> lineNumbers = new HashMap<>();

  private int rowCount;
  private int[] rowLines = new int[1024];
  private int[] rowSamples = new int[1024];
  private int[] rowPlaces = new int[1024];

  /** By column, then by row. */
  private final double[][] rowValues;

  /** The lines, whose suppliers and feedstocks are numbered as their ids are, in catalog order. */
  SamplesTable(
      InputTable table,
      Ids suppliers,
      Ids feedstocks,
      List<Line> lines,
      PropertyColumns properties) {
    this.table = table;
    this.suppliers = suppliers;
    this.feedstocks = feedstocks;
    this.lines = lines;
    sampleColumn = Schema.index(table, "sample");
    supplierColumn = Schema.index(table, "supplier");
    feedstockColumn = Schema.index(table, "feedstock");
    this.properties = properties;
    columns = properties.in(table);
    rowValues = new double[columns.size()][rowLines.length];
    for (Line line : lines) {
      lineNumbers.put(line.supplier() * Limits.FEEDSTOCKS + line.feedstock(), lineNumbers.size());
    }
  }

  /** The samples in the order of their ids; null if there is a fault, here or in the lines. */
  @Nullable Samples read() {
    var summaries = new SummaryRows(table, sampleColumn, supplierColumn, feedstockColumn);
    if (!summaries.forEachOtherRow(this::hasKnownIds, this::readRow) || lines.isEmpty()) {
      return null;
    }
    if (sampleIds.isEmpty()) {
      table.fault(0, "there are no samples; add them, or remove the file");
      return null;
    }
    int[] rows = rowsByLine();
    int[] rank = ranks();
    var values = new HashMap<String, double[][]>();
    int[] rowOfSample = new int[sampleIds.size()];
    Arrays.fill(rowOfSample, -1);
    long missing = 0;
    int incompleteLines = 0;
    int next = 0;
    for (int line = 0; line < lines.size(); line++) {
      int found = 0;
      for (; next < rowCount && rowLines[rows[next]] == line; next++) {
        found += place(rows[next], rowOfSample) ? 1 : 0;
      }
      if (found == rank.length) {
        for (int column = 0; column < rowValues.length; column++) {
          double[][] byLine =
              values.computeIfAbsent(
                  columns.get(column).name(), first -> new double[lines.size()][]);
          byLine[line] = gather(rowValues[column], rowOfSample, rank);
        }
      } else if (incompleteLines++ < MISSING_SHOWN) {
        reportMissing(line, rowOfSample);
      }
      missing += rank.length - found;
    }
    if (missing > Math.min(incompleteLines, MISSING_SHOWN)) {
      table.fault(0, Text.whole((double) missing) + " rows are missing in all");
    }
    return missing > 0 ? null : Samples.of(rank.length, values);
  }

  private boolean hasKnownIds() {
    return suppliers.has(table, supplierColumn) && feedstocks.has(table, feedstockColumn);
  }

  private void readRow() {
    int supplier = suppliers.find(table, supplierColumn);
    int feedstock = feedstocks.find(table, feedstockColumn);
    makeRoom();
    for (int index = 0; index < rowValues.length; index++) {
      Column column = columns.get(index);
      rowValues[index][rowCount] = properties.number(table, column.name(), column);
    }
    String sample = table.text(sampleColumn);
    sample = sample.endsWith(".0") ? Cells.plainCode(sample) : sample;
    if (sample.isEmpty()) {
      table.fault("sample is empty; give the sample's number");
      return;
    }
    Integer line = lineNumbers.get(supplier * Limits.FEEDSTOCKS + feedstock);
    if (supplier == Ids.UNKNOWN || feedstock == Ids.UNKNOWN || line == null) {
      return; // A result for a line with no tons does no harm.
    }
    int mostRows = 2 * Limits.SAMPLE_ROWS / rowValues.length;
    if (rowCount == mostRows || sampleIds.size() > Setting.SAMPLES.max()) {
      table.stop(
          ("more than the limit of " + Text.whole(mostRows) + " rows or ")
              + (Text.whole(Setting.SAMPLES.max()) + " samples; use fewer samples"));
      return;
    }
    if (sampleNumbers.putIfAbsent(sample, sampleIds.size()) == null) {
      sampleIds.add(sample);
    }
    rowLines[rowCount] = line;
    rowSamples[rowCount] = sampleNumbers.getOrDefault(sample, 0);
    rowPlaces[rowCount++] = (int) table.line();
  }

  private void makeRoom() {
    if (rowCount == rowLines.length) {
      int room = rowCount + rowCount / 2;
      rowLines = Arrays.copyOf(rowLines, room);
      rowSamples = Arrays.copyOf(rowSamples, room);
      rowPlaces = Arrays.copyOf(rowPlaces, room);
      Arrays.setAll(rowValues, column -> Arrays.copyOf(rowValues[column], room));
    }
  }

  // A counting sort, which keeps the file's order within a line.
  private int[] rowsByLine() {
    int[] starts = new int[lines.size() + 1];
    for (int row = 0; row < rowCount; row++) {
      starts[rowLines[row] + 1]++;
    }
    for (int line = 1; line < starts.length; line++) {
      starts[line] += starts[line - 1];
    }
    int[] rows = new int[rowCount];
    for (int row = 0; row < rowCount; row++) {
      rows[starts[rowLines[row]]++] = row;
    }
    return rows;
  }

  // Numbers come in their own order, so that neither 10 before 2 nor the rows' order matters.
  private int[] ranks() {
    var sorted = new ArrayList<>(sampleIds);
    sorted.sort(
        Comparator.<String>comparingInt(id -> Cells.isDigits(id) ? id.length() : Integer.MAX_VALUE)
            .thenComparing(Comparator.naturalOrder()));
    int[] rank = new int[sorted.size()];
    for (int i = 0; i < rank.length; i++) {
      rank[sampleNumbers.getOrDefault(sorted.get(i), 0)] = i;
    }
    return rank;
  }

  private boolean place(int row, int[] rowOfSample) {
    int earlier = rowOfSample[rowSamples[row]];
    if (earlier >= 0 && rowLines[earlier] == rowLines[row]) {
      table.fault(
          rowPlaces[row],
          name(rowSamples[row], rowLines[row])
              + (" is repeated from line " + rowPlaces[earlier] + "; keep one"));
      return false;
    }
    rowOfSample[rowSamples[row]] = row;
    return true;
  }

  private static double[] gather(double[] byRow, int[] rowOfSample, int[] rank) {
    double[] values = new double[rank.length];
    for (int sample = 0; sample < rank.length; sample++) {
      values[rank[sample]] = byRow[rowOfSample[sample]];
    }
    return values;
  }

  private void reportMissing(int line, int[] rowOfSample) {
    int sample = 0;
    while (rowOfSample[sample] >= 0 && rowLines[rowOfSample[sample]] == line) {
      sample++;
    }
    table.fault(
        0,
        ("incomplete: " + name(sample, line) + " is missing; every sample needs a row for each ")
            + "supplier's feedstock, or set quality.samples-file = ignore to draw samples");
  }

  private String name(int sample, int line) {
    return ("sample " + quote(sampleIds.get(sample)) + " of ")
        + (suppliers.spelling(lines.get(line).supplier()) + "'s ")
        + feedstocks.spelling(lines.get(line).feedstock());
  }
}
