package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import java.util.Arrays;
import java.util.List;

/** A name in a filter. Case, spaces and punctuation do not count, and * stands for anything. */
final class NamePattern {
  private final String text;
  private final List<String> parts;
  private boolean found;

  NamePattern(String text) {
    this.text = text;
    parts = Arrays.stream(text.split("\\*", -1)).map(Cells::key).toList();
  }

  /** Whether it fits a name that is already reduced to its key. */
  boolean matches(String nameKey) {
    // Each part takes its first place, so that many stars need no backtracking.
    int last = parts.size() - 1;
    int end = nameKey.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
    for (int i = 1; i <= last && end >= 0; i++) {
      String part = parts.get(i);
      int at =
          nameKey.indexOf(part, i < last ? end : Math.max(end, nameKey.length() - part.length()));
      end = at < 0 ? -1 : at + part.length();
    }
    boolean matches = end == nameKey.length();
    found |= matches;
    return matches;
  }

  /** Tries them all, so that each knows whether it ever fitted. */
  static boolean anyMatches(List<NamePattern> patterns, String nameKey) {
    boolean any = false;
    for (NamePattern pattern : patterns) {
      any |= pattern.matches(nameKey);
    }
    return any;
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
