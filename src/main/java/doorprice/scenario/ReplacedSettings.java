package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.SettingsParser.Assignment;
import doorprice.scenario.table.InputFaults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what HOCON would drop in silence: the earlier value of a repeated key, and a value or a
 * group of keys where one name is used for both.
 */
final class ReplacedSettings {
  private record Remark(int line, boolean fatal, String text) {}

  private final List<Remark> remarks = new ArrayList<>();
  private final TreeMap<String, Assignment> values = new TreeMap<>();

  /** The first use of each key. A group's has a dot added, so that it sorts among its members. */
  private final TreeMap<String, Assignment> groupsAndValues = new TreeMap<>();

  ReplacedSettings(List<Assignment> written) {
    written.forEach(this::add);
    values.values().forEach(this::checkAgainstGroups);
    remarks.sort(Comparator.comparingInt(Remark::line));
  }

  /** The last value of each key, in the order of their lines. */
  List<Assignment> lastValues() {
    return values.values().stream().sorted(Comparator.comparingInt(Assignment::line)).toList();
  }

  boolean isFatal() {
    return remarks.stream().anyMatch(Remark::fatal);
  }

  /** Warnings are not shown beside faults, so in a file that is refused they join its faults. */
  void report(String file, InputFaults faults) {
    boolean refused = isFatal() || faults.hasFaults(file);
    for (Remark remark : remarks) {
      if (refused) {
        faults.fault(file, remark.line(), remark.text());
      } else {
        faults.warn(file, remark.line(), remark.text());
      }
    }
  }

  private void add(Assignment later) {
    groupsAndValues.putIfAbsent(later.opensGroup() ? later.key() + "." : later.key(), later);
    Assignment earlier = later.opensGroup() ? null : values.put(later.key(), later);
    if (earlier != null) {
      String text =
          (later.name() + " is repeated: " + valueAndLine(later))
              + (" replaces " + valueAndLine(earlier) + "; keep one");
      remarks.add(new Remark(later.line(), false, text));
    }
  }

  private void checkAgainstGroups(Assignment single) {
    Assignment group = firstUnder(single.key() + ".");
    boolean clearedBeforehand =
        group != null && single.value() == null && single.line() < group.line();
    if (group == null || clearedBeforehand) {
      return;
    }
    // A policy may have both a and a.b as parameters, and a run's folder then lists both.
    boolean parameters = Setting.isParameter(single.key()) && !group.opensGroup();
    String text =
        (single.name() + " is set to " + valueAndLine(single))
            + (" and is a group of keys on line " + group.line())
            + (parameters
                ? "; the " + single.key().substring(0, single.key().indexOf('.')) + " gets both"
                : ", so one of them would be dropped; remove one, or give the value its full key");
    remarks.add(new Remark(Math.max(single.line(), group.line()), !parameters, text));
  }

  private @Nullable Assignment firstUnder(String prefix) {
    return groupsAndValues.subMap(prefix, prefix + Character.MAX_VALUE).values().stream()
        .min(Comparator.comparingInt(Assignment::line))
        .orElse(null);
  }

  private static String valueAndLine(Assignment one) {
    return quote(String.valueOf(one.value())) + " on line " + one.line();
  }
}
