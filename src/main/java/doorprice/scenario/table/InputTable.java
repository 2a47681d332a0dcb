package doorprice.scenario.table;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text file, streamed row by row. What is wrong in it goes to the findings, with its
 * line, and reading goes on.
 *
 * <p>A file has one decimal mark. A number such as 1,234 is read by what the file's other numbers
 * prove; failing that, by {@link #assume}; failing that, with a decimal point if commas separate
 * the cells. Otherwise it is a fault.
 */
public final class InputTable {
  private final TextFile file;
  private final Header header;
  private final InputFaults faults;
  private final List<Column> numberColumns = new ArrayList<>();
  private final TableUnits units = new TableUnits(this);
  private final FixedConversions conversions = new FixedConversions(this);
  private final TablePreview preview;
  private final BitSet columnsRead = new BitSet();
  private String[] cells = {};
  private long line;
  private boolean stopped;
  private @Nullable DecimalMark mark;
  private String markProof = "";
  private @Nullable DecimalMark assumed;
  private boolean searchedForMark;
  private String ambiguityFix = "save the file with commas between cells, as in 1234.5";

  /** A column of numbers. */
  public record Column(int index, String name, Quantity quantity) {}

  private InputTable(TextFile file, Header header, InputFaults faults) {
    this.file = file;
    this.header = header;
    this.faults = faults;
    preview = new TablePreview(file, header);
  }

  /**
   * Finds the header, below any title.
   *
   * @param recognised how many of a row's cells name a known column
   * @param enough a count that makes a row the header for certain
   * @return null, with a fault, if the file is empty or cannot be read
   */
  public static @Nullable InputTable open(
      TextFile file, ToIntFunction<List<String>> recognised, int enough, InputFaults faults) {
    try {
      String other = FileFormats.ofText(file);
      if (other != null) {
        faults.fault(file.label(), 0, "this is not a table but " + other);
        return null;
      }
      Header header = Header.find(file, recognised, enough);
      if (header != null) {
        return new InputTable(file, header, faults);
      }
      faults.fault(file.label(), 0, "the file is empty; it needs a header and rows");
    } catch (IOException e) {
      faults.fault(file.label(), 0, TextFile.unreadable(e));
    }
    return null;
  }

  /**
   * This table, or the one whose header is also in the row above or below.
   *
   * @param join the names that an upper and a lower row make; none if they are no header
   */
  public InputTable withTwoRowHeader(BinaryOperator<List<String>> join) {
    List<String> upper = List.of();
    try (var rows = new RowReader(file, header.separator())) {
      String[] lower;
      while (rows.line() <= header.line() && (lower = rows.next()) != null) {
        List<String> names =
            rows.line() < header.line() ? List.of() : join.apply(upper, List.of(lower));
        if (!names.isEmpty()) {
          return new InputTable(file, new Header(header.separator(), rows.line(), names), faults);
        }
        upper = List.of(lower);
      }
    } catch (IOException e) {
      // The reading proper comes to the same place, and reports it.
    }
    return this;
  }

  public String label() {
    return file.label();
  }

  public Header header() {
    return header;
  }

  /** Declares a column of numbers. Declare all before reading: each may prove the decimal mark. */
  public Column numbers(int index, String name, Quantity quantity) {
    boolean stated = index >= 0 && quantity.measurand() != null;
    return numbers(
        index,
        name,
        quantity,
        stated ? StatedUnit.inHeader(header.names().get(index)) : StatedUnit.NONE);
  }

  /** The same, with the unit that the caller has read in its header. */
  public Column numbers(int index, String name, Quantity quantity, StatedUnit inHeader) {
    var column = new Column(index, name, quantity);
    numberColumns.add(column);
    units.declare(column, inHeader);
    return column;
  }

  public TableUnits units() {
    return units;
  }

  public TablePreview preview() {
    return preview;
  }

  List<Column> columns() {
    return numberColumns;
  }

  /** The decimal mark to use if the file does not show its own. */
  public void assume(@Nullable DecimalMark likely) {
    assumed = likely;
  }

  /** What to advise when a number can be read in two ways. */
  public void adviseOnAmbiguity(String fix) {
    ambiguityFix = fix;
  }

  /** The decimal mark that the numbers read so far have shown. */
  public @Nullable DecimalMark decimalMark() {
    return mark;
  }

  /** Runs the action on each row, and says whether it reached the end of the file. */
  public boolean forEachRow(Runnable action) {
    units.find();
    String[] names = header.names().toArray(String[]::new);
    int named = names.length;
    while (names[named - 1].isEmpty()) {
      named--;
    }
    try (RowReader rows = header.rowsBelow(file)) {
      try {
        String[] row;
        while (!stopped && (row = rows.next()) != null) {
          cells = row;
          line = rows.line();
          preview.watchForNote(line, row);
          boolean data =
              line != units.unitRowLine() && !Arrays.equals(row, names) && !isComment(row);
          if (data && fits(named)) {
            action.run();
          }
        }
      } catch (RowReader.Broken e) {
        line = rows.line();
        stop(String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      stop(TextFile.unreadable(e));
    }
    conversions.warnOfOtherMentions();
    return !stopped;
  }

  public long line() {
    return line;
  }

  /** A cell of the current row; empty if the row or the table has no such column. */
  public String text(int index) {
    if (index >= 0) {
      columnsRead.set(index);
    }
    return Cells.at(cells, index);
  }

  /** The names of the columns of which no cell has been read. */
  public List<String> unusedColumns() {
    List<String> names = header.names();
    return IntStream.range(0, names.size())
        .filter(index -> !columnsRead.get(index) && !names.get(index).isEmpty())
        .mapToObj(names::get)
        .toList();
  }

  /** Whether the current row has a value in this column. */
  public boolean has(Column column) {
    return !Cells.isMissing(text(column.index()));
  }

  /**
   * A number of the current row in doorprice's unit; NaN, with a fault, if it is missing, unclear
   * or out of range, or its unit cannot be converted.
   */
  public double number(Column column) {
    double value = asWritten(column);
    Measurand measurand = column.quantity().measurand();
    if (measurand != null && !Double.isNaN(value)) {
      value = conversions.apply(column, measurand, value);
    } else if (value > 1
        && column.quantity().equals(Quantity.SHARE)
        && header.names().get(column.index()).contains("%")) {
      // A share of 1 or less is taken as it is, even under a percent sign.
      value /= text(column.index()).contains("%") ? 1 : 100;
    }
    return inRange(column, value);
  }

  /**
   * A number of the current row in the unit that the table gives it in; NaN, with a fault, if it is
   * none.
   */
  public double asWritten(Column column) {
    String cell = text(column.index());
    Quantity quantity = column.quantity();
    Numeral numeral = numeral(cell, column);
    if (!numeral.isNumber() || (numeral.percent() && Double.isNaN(quantity.perPercent()))) {
      String problem = cell.isEmpty() ? " is empty; " : " " + quote(cell) + " is not a number; ";
      fault(column.name() + problem + quantity.advice());
      return Double.NaN;
    }
    double value = value(numeral, column);
    if (numeral.percent() && Double.isFinite(value)) {
      BigDecimal factor = BigDecimal.valueOf(quantity.perPercent());
      value = BigDecimal.valueOf(value).multiply(factor).doubleValue();
    }
    return value;
  }

  /** The same, but NaN with no fault, for a column that the reader can do without. */
  public double asWrittenIfClear(Column column) {
    Numeral numeral = numeral(text(column.index()), column);
    DecimalMark proved = proof(numeral, column);
    DecimalMark used =
        proved != null ? proved : numeral.ambiguous() ? markForAmbiguous() : DecimalMark.POINT;
    return used == null ? Double.NaN : numeral.with(used);
  }

  /** The value; NaN, with a fault, if it is outside its column's range. */
  public double inRange(Column column, double value) {
    Quantity quantity = column.quantity();
    if (value < quantity.min() || value > quantity.max()) {
      String problem = value < 0 && quantity.min() == 0 ? " is negative; " : " is out of range; ";
      fault(column.name() + " " + quote(text(column.index())) + problem + quantity.advice());
      return Double.NaN;
    }
    return value + 0.0; // -0 becomes 0.
  }

  /** Records a fault in the current row. */
  public void fault(String problem) {
    faults.fault(file.label(), line, problem);
  }

  /** Records a fault on another line; 0 stands for the whole file. */
  public void fault(long at, String problem) {
    faults.fault(file.label(), at, problem);
  }

  public void faultInHeader(String problem) {
    fault(header.line(), problem);
  }

  /** Records that the table gave nothing, unless another fault says why. */
  public void faultAsEmpty(String problem) {
    if (!faults.hasFaults(file.label())) {
      fault(0, problem);
    }
  }

  /** Records a warning; line 0 stands for the whole file. */
  public void warn(long at, String problem) {
    faults.warn(file.label(), at, problem);
  }

  /** Records a fault after which the rest of the file is not read. */
  public void stop(String problem) {
    fault(problem);
    stop();
  }

  /** Reads no further row. */
  public void stop() {
    stopped = true;
  }

  /** Stops at a row that makes too many of these things, and advises the fix. */
  public void stopAtLimit(int limit, String things, String fix) {
    stop("more than the limit of " + Text.whole(limit) + " " + things + "; " + fix);
  }

  private static Numeral numeral(String cell, Column column) {
    return column.quantity().measurand() == null ? Numeral.of(cell) : Numeral.besideUnit(cell);
  }

  static boolean isComment(String[] cells) {
    return cells[0].startsWith("#") && (cells.length == 1 || cells[0].startsWith("# "));
  }

  private boolean fits(int namedColumns) {
    for (int i = namedColumns; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        fault(
            ("the cell " + quote(cells[i]) + " is beyond the header's " + namedColumns)
                + " columns; put quotes around a number or a name that holds the separator");
        return false;
      }
    }
    return cells.length <= header.names().size() || noNumberSpilled();
  }

  // In a row that is too long, the 413 of 3,413 may have landed in an unused column.
  private boolean noNumberSpilled() {
    for (Column column : numberColumns) {
      int next = column.index() + 1;
      String joined = text(column.index()) + header.separator() + Cells.at(cells, next);
      if (numberColumns.stream().noneMatch(other -> other.index() == next)
          && Cells.isDigits(text(column.index()))
          && !Cells.at(cells, next).isEmpty()
          && header.separator() == ','
          && !Double.isNaN(Numeral.of(joined).withPoint())) {
        fault(
            ("the row has more cells than the header, and " + column.name() + " may be ")
                + (quote(joined) + "; put it in quotes, or remove the extra comma"));
        return false;
      }
    }
    return true;
  }

  private double value(Numeral numeral, Column column) {
    DecimalMark proved = proof(numeral, column);
    if (proved != null) {
      if (mark == null) {
        settle(proved, text(column.index()), line);
      } else if (mark != proved) {
        fault(
            (column.name() + " " + quote(text(column.index())) + " and " + markProof)
                + " have different decimal marks; use one kind in the whole file");
        return Double.NaN;
      }
      return numeral.with(proved);
    }
    if (!numeral.ambiguous()) {
      return numeral.withPoint();
    }
    DecimalMark used = markForAmbiguous();
    if (used == null) {
      fault(
          (column.name() + " " + quote(text(column.index())) + " is ambiguous: it may be ")
              + (InputTableWriter.digits(numeral.withPoint()) + " or ")
              + (InputTableWriter.digits(numeral.withComma())
                  + ", and no other number in the file ")
              + ("shows its decimal mark; " + ambiguityFix));
      return Double.NaN;
    }
    return numeral.with(used);
  }

  // Where values never reach a thousand, the one mark in 16.768 must be the decimal mark.
  private @Nullable DecimalMark proof(Numeral numeral, Column column) {
    if (numeral.ambiguous() && !reachesThousands(column)) {
      boolean point = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
      return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return numeral.proves();
  }

  // Heat stays under a hundred in MMBtu a ton, but not in Btu a pound.
  private boolean reachesThousands(Column column) {
    Measurand measurand = column.quantity().measurand();
    if (measurand == null || column.quantity().reachesThousands()) {
      return column.quantity().reachesThousands();
    }
    return !units.columnsFor(column).isEmpty()
        || Conversion.of(units.of(column), measurand).factor() < 0.1;
  }

  private @Nullable DecimalMark markForAmbiguous() {
    if (mark == null && !searchedForMark) {
      searchedForMark = true;
      searchForMark();
    }
    if (mark != null) {
      return mark;
    }
    return assumed == null && header.separator() == ',' ? DecimalMark.POINT : assumed;
  }

  private void searchForMark() {
    try (RowReader rows = header.rowsBelow(file)) {
      for (String[] row = rows.next(); row != null; row = rows.next()) {
        for (Column column : numberColumns) {
          String cell = Cells.at(row, column.index());
          DecimalMark proved = proof(numeral(cell, column), column);
          if (proved != null) {
            settle(proved, cell, rows.line());
            return;
          }
        }
      }
    } catch (IOException e) {
      // The reading proper comes to the same place, and reports it.
    }
  }

  private void settle(DecimalMark proved, String cell, long provingLine) {
    mark = proved;
    markProof = quote(cell) + " on line " + provingLine;
  }
}
