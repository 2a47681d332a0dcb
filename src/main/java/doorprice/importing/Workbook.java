package doorprice.importing;

import doorprice.scenario.table.InputTableWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams the sheets of an .xlsx file as CSV, so that one reader serves every table. */
final class Workbook implements Closeable {
  private static final int ROWS_AT_TOP = 200;
  private static final int MOST_ROWS = 1 << 20;

  /** A workbook's parts other than its sheets are held in memory. */
  private static final long MOST_PART_BYTES = 200_000_000;

  /** Excel shows 15 digits, and stores noise beyond them. */
  private static final MathContext SHOWN = new MathContext(15);

  private final ReadableWorkbook workbook;
  private final long limit;
  private final ZipFile parts;
  private final Map<String, CellFormat> formats = new HashMap<>();

  /** The limit is on the bytes that the file unpacks to, and on those of each sheet as text. */
  Workbook(Path file, ZipFile parts, long limit) throws IOException {
    this.limit = limit;
    this.parts = parts;
    requireWithinLimits();
    boolean styled = parts.getEntry("xl/styles.xml") != null;
    try {
      workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** A hidden sheet counts only if it is asked for. */
  List<String> sheetsWithRows(Predicate<String> asked) {
    return workbook
        .getSheets()
        .filter(
            sheet ->
                sheet.getVisibility() == SheetVisibility.VISIBLE || asked.test(sheet.getName()))
        .map(Sheet::getName)
        .filter(name -> rowsAtTop(name) > 0)
        .toList();
  }

  /** How many of a sheet's first rows have a value. A sheet that cannot be read counts as one. */
  long rowsAtTop(String sheet) {
    try (Stream<Row> rows = rows(sheet)) {
      return rows.limit(ROWS_AT_TOP)
          .filter(row -> row.stream().anyMatch(cell -> !text(cell).isEmpty()))
          .count();
    } catch (IOException | RuntimeException e) {
      return 1; // Writing it out reports the cause.
    }
  }

  /**
   * Each row is on the line of its own number, so that faults point to it.
   *
   * @return whether the values of merged cells were repeated
   */
  boolean writeAsCsv(String sheet, Path file) throws IOException {
    try (Stream<Row> rows = rows(sheet);
        Writer out = Files.newBufferedWriter(file)) {
      var merged = new MergedCells(parts, workbook.findSheet(sheet).orElseThrow().getId());
      long line = 1;
      long written = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          out.write('\n');
        }
        var cells = new ArrayList<>(row.stream().map(this::text).toList());
        merged.fill(row.getRowNum(), cells);
        for (int column = 0; column < cells.size(); column++) {
          String cell = InputTableWriter.cell(cells.get(column));
          out.write(column == 0 ? cell : "," + cell);
          written += cell.length() + 1;
          if (written > limit) {
            throw UnpackedBytes.pastLimit(limit);
          }
        }
        out.write('\n');
      }
      return !merged.isEmpty();
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private Stream<Row> rows(String sheet) throws IOException {
    return workbook.findSheet(sheet).orElseThrow().openStream();
  }

  // The sizes that an archive declares may be false, so every part is unpacked and counted.
  private void requireWithinLimits() throws IOException {
    long left = limit;
    for (ZipEntry part : Collections.list(parts.entries())) {
      boolean streamed =
          part.getName().startsWith("xl/worksheets/")
              || !part.getName().matches("(?i).*(strings|styles|workbook).*");
      long most = streamed ? left : Math.min(left, MOST_PART_BYTES);
      try (var in = new UnpackedBytes(parts.getInputStream(part), most, part.getCrc())) {
        left -= in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      CellFormat format =
          formats.computeIfAbsent(Objects.toString(cell.getDataFormatString(), ""), CellFormat::of);
      if (format.date()) {
        return format.yearAlone() ? "" + cell.asDate().getYear() : "" + cell.asDate().toLocalDate();
      }
      return number(number, format);
    }
    // Left blank, a formula that was never calculated would pass for no tons. One that can give ""
    // may be blank.
    if (cell.getType() == CellType.FORMULA
        && cell.getValue() == null
        && !Objects.toString(cell.getFormula(), "\"\"").contains("\"\"")) {
      return "formula with no saved value";
    }
    return cell.getText().replaceAll("[\\r\\n]+", " ");
  }

  private static String number(BigDecimal value, CellFormat format) {
    boolean percent = format.percent();
    String digits =
        InputTableWriter.digits(
            value.scaleByPowerOfTen(percent ? 2 : 0).round(SHOWN).doubleValue());
    // One more digit keeps 1.234 from being read as a thousand beside text with decimal commas.
    digits += digits.matches("-?\\d{1,3}\\.\\d{3}") ? "0" : "";
    return percent ? digits + "%" : (digits + " " + format.unit()).strip();
  }

  private static IOException unreadable(RuntimeException cause) {
    return new IOException(
        "the workbook is damaged, or in a form that is not read; save the sheet as CSV", cause);
  }
}
