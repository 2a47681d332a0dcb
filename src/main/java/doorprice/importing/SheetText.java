package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.TextFile;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as CSV, as a person sees it, so that one reader serves every table. */
final class SheetText {
  /** Begins a cell that may not hold what it shows. The cause follows, to go after its header. */
  static final String UNCLEAR = "#UNCLEAR";

  /** As in Excel. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int MOST_MERGES = 1_000_000;
  private static final int MOST_ROW_CHARS = 1_000_000;
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]+)(\\d{1,10})");

  private final Workbook workbook;
  private final String name;
  private final Map<Position, Position> merges = new HashMap<>();

  /** By column. A sheet stores the value of a merge only in its first cell. */
  private final Map<Integer, Repeated> repeated = new HashMap<>();

  private long row;
  private long chars;

  /** Rows count from 1, and columns from 0. */
  private record Position(long row, int column) {}

  private record Repeated(String value, long lastRow) {}

  SheetText(Workbook workbook, String name) {
    this.workbook = workbook;
    this.name = name;
  }

  /** Null, with a fault, if the sheet cannot be read. */
  @Nullable TextFile writtenTo(Path file, String label, InputFaults faults) {
    try (XmlPart xml = workbook.openSheet(name);
        Writer out = Files.newBufferedWriter(file)) {
      readMerges();
      while (xml.find("row")) {
        if (xml.isSet("hidden")) {
          faults.warn(label, 0, "hidden rows are read too");
        }
        writeRow(xml, out);
      }
    } catch (IOException | NumberFormatException | ArithmeticException e) {
      IOException cause = e instanceof IOException known ? known : XmlPart.damaged();
      faults.fault(label, row, TextFile.unreadable(cause));
      return null;
    }
    return TextFile.unpacked(label, () -> Files.newInputStream(file), faults);
  }

  /** Records a fault if a cell in use is unclear, or if a merge would make a figure count twice. */
  boolean isRowClear(InputTable table, Collection<Integer> used, List<Integer> counted) {
    for (int column : Stream.concat(used.stream(), counted.stream()).toList()) {
      String cell = table.text(column);
      Position last = merges.get(new Position(table.line(), column));
      boolean shared = last != null && (last.row() > table.line() || counted.contains(column + 1));
      if (shared && counted.contains(column) && !Cells.isMissing(cell)) {
        cell = UNCLEAR + " is merged over several cells, and may be for each or all; unmerge it";
      }
      if (cell.startsWith(UNCLEAR)) {
        table.fault(quote(table.header().names().get(column)) + cell.substring(UNCLEAR.length()));
        return false;
      }
    }
    return true;
  }

  /** On the line of its own number, so that faults point to it. */
  private void writeRow(XmlPart xml, Writer out) throws IOException {
    long previous = row;
    row = xml.attribute("r").isEmpty() ? row + 1 : Long.parseLong(xml.attribute("r"));
    if (row <= previous || row > MOST_ROWS) {
      throw new IOException("the rows are out of order, or past the limit of 1,048,576");
    }
    out.write("\n".repeat((int) (row - previous - 1)));
    String separator = "";
    for (String cell : cells(xml)) {
      chars += cell.length() + 1;
      if (chars > workbook.limit()) {
        throw UnpackedBytes.pastLimit(workbook.limit());
      }
      out.append(separator).append(cell.isEmpty() ? "" : InputTableWriter.cell(cell));
      separator = ",";
    }
    out.write('\n');
  }

  // They stand after the rows.
  private void readMerges() throws IOException {
    try (XmlPart xml = workbook.openSheet(name)) {
      while (xml.find("mergeCell")) {
        String[] corners = xml.attribute("ref").split(":", -1);
        merges.put(position(corners[0]), position(corners[corners.length - 1]));
        if (merges.size() > MOST_MERGES) {
          throw new IOException("it has more than the limit of 1,000,000 merges");
        }
      }
    }
  }

  private List<String> cells(XmlPart xml) throws IOException {
    var cells = new ArrayList<String>();
    repeated.values().removeIf(merge -> merge.lastRow() < row);
    int column = -1;
    long rowChars = 0;
    for (int outer = xml.depth(); xml.nextInside(outer); ) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : position(xml.attribute("r")).column();
        String value = value(xml).replace('\r', ' ').replace('\n', ' ');
        rowChars += value.length();
        if (rowChars > MOST_ROW_CHARS) {
          throw new IOException("a row has more than the limit of 1,000,000 characters");
        }
        put(cells, column, value);
        Position last = merges.get(new Position(row, column));
        if (last != null) {
          repeated.put(column, new Repeated(value, last.row()));
        }
      }
    }
    for (Map.Entry<Integer, Repeated> merge : repeated.entrySet()) {
      put(cells, merge.getKey(), merge.getValue().value());
    }
    return cells;
  }

  private static void put(List<String> cells, int column, String value) throws IOException {
    if (column >= HeaderRows.MOST_COLUMNS) {
      throw new IOException(HeaderRows.TOO_WIDE);
    }
    if (!value.isEmpty()) {
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, value);
    }
  }

  private String value(XmlPart xml) throws IOException {
    String type = xml.attribute("t");
    int style = Integer.parseInt("0" + xml.attribute("s"));
    String saved = null;
    boolean formula = false;
    for (int outer = xml.depth(); xml.nextInside(outer); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> saved = xml.appendText(new StringBuilder()).toString();
        case "is" -> saved = Workbook.richText(xml);
        default -> {}
      }
    }
    // A program that writes formulas saves nothing or a 0 for each.
    boolean none = saved == null || (saved.isEmpty() && !type.equals("str"));
    if (formula && (none || ("0".equals(saved) && workbook.awaitsCalculation()))) {
      return UNCLEAR
          + " is a formula that was never calculated; open the workbook in a spreadsheet program, recalculate it and save it";
    }
    if (saved == null || saved.isBlank()) {
      return "";
    }
    return switch (type) {
      case "s" -> workbook.sharedText(Integer.parseInt(saved.strip()));
      case "b" -> saved.equals("1") ? "TRUE" : "FALSE";
      case "", "n" -> workbook.shown(new BigDecimal(saved.strip()), style);
      default -> saved;
    };
  }

  private static Position position(String address) throws IOException {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw XmlPart.damaged();
    }
    IntStream letters = parts.group(1).chars();
    int column = letters.reduce(0, (sum, letter) -> Math.min(26 * sum + letter - 'A' + 1, 1 << 20));
    return new Position(Long.parseLong(parts.group(2)), column - 1);
  }
}
