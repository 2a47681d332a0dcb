package doorprice.columns;

import doorprice.support.Keyword;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of data: its name, its type, what it means, and how it is read from a row. */
public record Field<T>(String name, Type type, String meaning, Function<T, @Nullable Object> cell) {
  /** Spelt as in a Frictionless table schema. */
  public enum Type implements Keyword {
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN
  }

  public static <T> Field<T> text(String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Field<>(name, Type.STRING, meaning, cell);
  }

  public static <T> Field<T> integer(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Field<>(name, Type.INTEGER, meaning, cell);
  }

  public static <T> Field<T> number(
      String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Field<>(name, Type.NUMBER, meaning, cell);
  }

  public static <T> Field<T> flag(String name, String meaning, Function<T, @Nullable Object> cell) {
    return new Field<>(name, Type.BOOLEAN, meaning, cell);
  }

  public @Nullable Object of(T row) {
    return cell.apply(row);
  }

  /** The same column, of rows that hold a {@code T}. */
  public <R> Field<R> within(Function<R, T> part) {
    return new Field<>(name, type, meaning, row -> of(part.apply(row)));
  }
}
