package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.Limits;
import doorprice.scenario.table.Cells;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The few different values of a column, in which Emerging and emerging are one. */
final class Labels {
  private static final int MOST = 2_000;
  private static final int MOST_LISTED = 80;

  private final String noun;
  private final Map<String, Label> byCell = new HashMap<>();
  private final Map<String, Label> byKey = new LinkedHashMap<>();

  /** A value, under the first spelling met. */
  record Label(String key, String text) {
    /** As a feedstock's name in a scenario. */
    String asName() {
      return text.toLowerCase(Locale.ROOT)
          .replaceAll("[^\\p{L}\\p{Nd}]+", " ")
          .strip()
          .replace(' ', '_');
    }

    @Override
    public String toString() {
      return key.isEmpty() ? "(not stated)" : text;
    }
  }

  Labels(String noun) {
    this.noun = noun;
  }

  Label of(String cell) {
    Label known = byCell.get(cell);
    if (known != null) {
      return known;
    }
    if (byCell.size() == MOST || cell.length() > Limits.TEXT_CHARS) {
      String fault =
          "the %s column has over 2,000 values or a very long one, as %s; name the right column with --column %1$s=HEADER";
      throw new BadInputException(Text.format(fault, noun, quote(cell)));
    }
    String text = Cells.isMissing(cell) ? "" : Cells.composed(cell).replaceFirst("\\.0$", "");
    Label label = byKey.computeIfAbsent(Cells.key(text), key -> new Label(key, text));
    byCell.put(cell, label);
    return label;
  }

  Collection<Label> all() {
    return byKey.values();
  }

  /** One on each line, sorted, for a message. */
  static String listed(Collection<?> labels) {
    return labels.stream()
            .map(Object::toString)
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .limit(MOST_LISTED)
            .map(text -> "\n" + text)
            .collect(Collectors.joining())
        + (labels.size() > MOST_LISTED ? "\nand " + (labels.size() - MOST_LISTED) + " more" : "");
  }
}
