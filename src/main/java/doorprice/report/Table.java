package doorprice.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of any type, and the columns that are read from them. People see the columns that have a
 * heading, rounded; CSV and JSON have every column under its name, with every digit. Immutable.
 */
public final class Table<T> {
  private static final Pattern FIGURE = Pattern.compile("|-|[-+$<]*\\d.*");

  /** A column as people see it, heading first. Figures are aligned to the right. */
  record Shown(List<String> cells, boolean figures) {
    /** The letters that it needs, if its heading is broken into words. */
    int narrowest() {
      return Stream.concat(Stream.of(cells.get(0).split("(?<=[ _])")), cells.stream().skip(1))
          .mapToInt(String::length)
          .max()
          .orElse(0);
    }
  }

  private final List<Column<T>> columns;
  private final List<T> rows;
  private final Function<T, String> remark;

  private Table(List<Column<T>> columns, List<T> rows, Function<T, String> remark) {
    this.columns = columns;
    this.rows = rows;
    this.remark = remark;
  }

  public static <T> Table<T> of(Collection<T> rows) {
    return new Table<>(List.of(), List.copyOf(rows), row -> "");
  }

  /** With no rows, for an {@link Answer} that is given them one at a time. */
  public static <T> Table<T> empty() {
    return of(List.of());
  }

  public Table<T> columns(List<Column<T>> more) {
    return new Table<>(Column.join(columns, more), rows, remark);
  }

  public Table<T> column(Column<T> column) {
    return columns(List.of(column));
  }

  /** Adds a column for both people and programs. */
  public Table<T> column(
      String name, @Nullable String heading, Unit unit, Function<T, @Nullable Object> cell) {
    return column(new Column<>(name, heading, unit, cell));
  }

  /** Adds a column whose heading is its name. */
  public Table<T> column(String heading, Unit unit, Function<T, @Nullable Object> cell) {
    return column(heading, heading, unit, cell);
  }

  public Table<T> column(String heading, Function<T, @Nullable Object> cell) {
    return column(heading, Unit.PLAIN, cell);
  }

  /** Adds a column for programs alone. */
  public Table<T> data(String name, Function<T, @Nullable Object> cell) {
    return column(name, null, Unit.PLAIN, cell);
  }

  /** Adds a column for each key that some row has, named by the prefix and the key. */
  public Table<T> columnPerKey(String prefix, Unit unit, Function<T, Map<String, ?>> cells) {

    return columns(
        rows.stream()
            .flatMap(row -> cells.apply(row).keySet().stream())
            .distinct()
            .map(
                key ->
                    new Column<T>(
                        prefix + key, prefix + key, unit, row -> cells.apply(row).get(key)))
            .toList());
  }

  /** Adds the columns mean_NAME, NAME_ci_low and NAME_ci_high, for programs. */
  public Table<T> mean(String name, Function<T, @Nullable Estimate> estimate) {
    return estimate("mean_" + name, name, estimate);
  }

  /** The same, with a name of its own for the first of the three. */
  public Table<T> estimate(String first, String name, Function<T, @Nullable Estimate> estimate) {
    Function<T, Optional<Estimate>> found = row -> Optional.ofNullable(estimate.apply(row));
    return data(first, row -> found.apply(row).map(Estimate::mean).orElse(null))
        .data(name + "_ci_low", row -> found.apply(row).map(Estimate::low).orElse(null))
        .data(name + "_ci_high", row -> found.apply(row).map(Estimate::high).orElse(null));
  }

  /** Gives people a sentence or two under each row for which they are not empty. */
  public Table<T> remarks(Function<T, String> ofRow) {
    return new Table<>(columns, rows, ofRow);
  }

  /** Counting the heading as row 0. */
  String remarkUnder(int row) {
    return row == 0 ? "" : remark.apply(rows.get(row - 1));
  }

  public List<T> rows() {
    return rows;
  }

  Table<T> with(List<T> others) {
    return new Table<>(columns, others, remark);
  }

  List<Column<T>> columns() {
    return columns;
  }

  List<Shown> shown() {
    var shown = new ArrayList<Shown>();
    for (Column<T> column : columns) {
      if (column.heading() != null) {
        var cells = new ArrayList<>(List.of(column.heading()));
        rows.forEach(row -> cells.add(column.unit().show(column.of(row))));
        boolean figures = cells.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
        shown.add(new Shown(cells, figures && !shown.isEmpty()));
      }
    }
    return shown;
  }

  /** Aligned in columns, for a terminal. */
  List<String> lines() {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (Shown column : shown()) {
      int width = column.cells.stream().mapToInt(String::length).max().orElse(0);
      for (int row = 0; row < lines.size(); row++) {
        String cell = column.cells.get(row);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append("  ").append(column.figures ? padding + cell : cell + padding);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  public Map<String, @Nullable Object> json(T row) {
    var cells = new LinkedHashMap<String, @Nullable Object>();
    columns.forEach(column -> cells.put(column.name(), column.of(row)));
    return cells;
  }

  @JsonValue
  List<Map<String, @Nullable Object>> json() {
    return rows.stream().map(this::json).toList();
  }
}
