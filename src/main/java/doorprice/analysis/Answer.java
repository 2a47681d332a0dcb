package doorprice.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes an answer as it is found: sentences, facts, and either figures or one table. */
public interface Answer {
  /** A sentence for people; programs get the same from facts and rows. */
  void say(String sentence);

  /** A value for programs. */
  void fact(String name, @Nullable Object value);

  /** A value for both: people see the label, and programs the path of names. */
  void figure(String label, Unit unit, @Nullable Object value, String... path);

  void columns(List<Column> columns);

  /** A cell for each column; null where there is no value. */
  void row(@Nullable Object... cells);

  void warn(String warning);
}
