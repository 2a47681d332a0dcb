package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A name in a filter. Case, spaces and punctuation do not count, and * stands for anything. */
final class NamePattern {
  private final String text;
  private final String key;
  private final Pattern pattern;
  private boolean found;

  NamePattern(String text) {
    this.text = text;
    key = Cells.key(text);
    pattern =
        Pattern.compile(
            Arrays.stream(text.split("\\*+", -1))
                .map(Cells::key)
                .collect(Collectors.joining(".*")));
  }

  /** Whether it fits a name that is already reduced to its key. */
  boolean matches(String nameKey) {
    boolean matches = text.contains("*") ? pattern.matcher(nameKey).matches() : key.equals(nameKey);
    found |= matches;
    return matches;
  }

  /** Whether it ever fitted. */
  boolean found() {
    return found;
  }

  /** Records a fault, which goes on from "NAME fits", if it never fitted. */
  void requireFound(InputFaults faults, String option, String what) {
    if (!found) {
      faults.fault(option, 0, InputFaults.quote(text) + " fits " + what);
    }
  }

  String text() {
    return text;
  }
}
