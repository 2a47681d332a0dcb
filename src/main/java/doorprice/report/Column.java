package doorprice.report;

import doorprice.support.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of any table, and how it is read from a row.
 *
 * @param name for programs, in CSV and JSON
 * @param heading for people; null if they do not see the column
 * @param meaning for an export's dictionary; empty, and the type ANY, if no export has the column
 */
public record Column<T>(
    String name,
    @Nullable String heading,
    Unit unit,
    Type type,
    String meaning,
    Function<T, @Nullable Object> cell) {
  /** Spelt as in a Frictionless table schema. */
  public enum Type implements Keyword {
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN,
    ANY
  }

  public Column(
      String name, @Nullable String heading, Unit unit, Function<T, @Nullable Object> cell) {
    this(name, heading, unit, Type.ANY, "", cell);
  }

  public static <T> Column<T> text(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Column<>(name, name, Unit.PLAIN, Type.STRING, meaning, cell);
  }

  public static <T> Column<T> integer(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Column<>(name, name, Unit.PLAIN, Type.INTEGER, meaning, cell);
  }

  public static <T> Column<T> number(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Column<>(name, name, Unit.PLAIN, Type.NUMBER, meaning, cell);
  }

  public static <T> Column<T> flag(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Column<>(name, name, Unit.PLAIN, Type.BOOLEAN, meaning, cell);
  }

  /** Null if the cell is empty, or there is no row. */
  public @Nullable Object of(@Nullable T row) {
    return row == null ? null : cell.apply(row);
  }

  /** Its heading, or else its name. */
  public String label() {
    return heading == null ? name : heading;
  }

  /** Null unless the cell is a number. */
  public @Nullable Double numberOf(@Nullable T row) {
    return of(row) instanceof Number number ? number.doubleValue() : null;
  }

  public Column<T> named(String otherName) {
    return new Column<>(otherName, heading, unit, type, meaning, cell);
  }

  public Column<T> shown(@Nullable String otherHeading, Unit otherUnit) {
    return new Column<>(name, otherHeading, otherUnit, type, meaning, cell);
  }

  /** The same column, for programs alone unless this holds. */
  public Column<T> shownIf(boolean wanted) {
    return shown(wanted ? heading : null, unit);
  }

  /** The same column, read from other rows. */
  public <R> Column<R> readBy(Function<R, @Nullable Object> otherCell) {
    return new Column<>(name, heading, unit, type, meaning, otherCell);
  }

  /** The same column, of rows that may hold a {@code T}. */
  public <R> Column<R> within(Function<R, @Nullable T> part) {
    return readBy(row -> of(part.apply(row)));
  }

  public static <T, R> List<Column<R>> allWithin(
      List<Column<T>> columns, Function<R, @Nullable T> part) {
    return columns.stream().map(column -> column.<R>within(part)).toList();
  }

  /** The columns of several lists, in order. */
  @SafeVarargs
  public static <T> List<Column<T>> join(List<Column<T>>... lists) {
    var all = new ArrayList<Column<T>>();
    for (List<Column<T>> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }
}
