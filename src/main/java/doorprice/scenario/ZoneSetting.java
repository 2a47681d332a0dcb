package doorprice.scenario;

import doorprice.scenario.table.InputTableWriter;
import doorprice.support.Keyword;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The value of {@code pricing.zones}: a word, or the edges of rings.
 *
 * @param edges in miles, rising; empty unless the kind is rings
 */
record ZoneSetting(Kind kind, List<Double> edges) {
  private static final Pattern MILES = Pattern.compile("\\d{1,9}(\\.\\d{1,15})?");

  enum Kind implements Keyword {
    NONE,
    RINGS,
    COLUMN,
    SUPPLIER
  }

  /**
   * Reads it as a user writes it.
   *
   * @throws IllegalArgumentException with words that continue "KEY = VALUE"
   */
  static ZoneSetting parse(String written) {
    Optional<Kind> word =
        Keyword.find(Kind.class, written.strip().toLowerCase(Locale.ROOT))
            .filter(kind -> kind != Kind.RINGS);
    if (word.isPresent()) {
      return new ZoneSetting(word.get(), List.of());
    }
    var edges = new ArrayList<Double>();
    for (String edge : written.split("/", -1)) {
      if (!MILES.matcher(edge.strip()).matches()) {
        throw new IllegalArgumentException(
            "names no zones; write none, the rings' edges in miles as in 40/80, column or supplier");
      }
      double miles = Double.parseDouble(edge);
      if (!edges.isEmpty() && miles <= edges.get(edges.size() - 1)) {
        throw new IllegalArgumentException(
            "has edges that do not rise; write the nearest first, as in 40/80");
      }
      edges.add(miles);
    }
    return new ZoneSetting(Kind.RINGS, List.copyOf(edges));
  }

  /** The one spelling of this value. */
  String text() {
    return kind == Kind.RINGS
        ? String.join("/", edges.stream().map(InputTableWriter::digits).toList())
        : kind.word();
  }

  /** From 1. A supplier on an edge is in the nearer ring. */
  int ringOf(double miles) {
    int found = Collections.binarySearch(edges, miles + 0.0);
    return found >= 0 ? found + 1 : -found;
  }
}
