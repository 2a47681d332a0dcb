package doorprice.scenario.table;

import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The faults and warnings of one reading, gathered so that all are reported at once. */
public final class InputFaults {
  private static final int FAULTS_SHOWN_PER_FILE = 100;
  private static final int LONGEST_QUOTE = 60;

  private final List<String> faults = new ArrayList<>();
  private final Map<String, Long> faultCounts = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** A user's value in quotes, cut short if it is long. */
  public static String quote(String value) {
    boolean tooLong = value.length() > LONGEST_QUOTE;
    return "'" + Text.printable(tooLong ? value.substring(0, LONGEST_QUOTE) + "..." : value) + "'";
  }

  /** Records a fault; line 0 stands for the whole file. */
  public void fault(String file, long line, String problem) {
    if (faultCounts.merge(file, 1L, Long::sum) <= FAULTS_SHOWN_PER_FILE) {
      faults.add(place(file, line) + problem);
    }
  }

  /** Whether further faults in this file are only counted, so that advice is wasted on them. */
  public boolean full(String file) {
    return faultCounts.getOrDefault(file, 0L) >= FAULTS_SHOWN_PER_FILE;
  }

  public boolean hasFaults(String file) {
    return faultCounts.containsKey(file);
  }

  /** Records a warning, once; line 0 stands for the whole file. */
  public void warn(String file, long line, String problem) {
    warnings.add(place(file, line) + problem);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Throws every fault so far, if there is one. */
  public void stopIfFaulty() {
    if (!faults.isEmpty()) {
      throw new BadInputException(all());
    }
  }

  /** Every fault so far, and how many more each file has. */
  public List<String> all() {
    var all = new ArrayList<>(faults);
    faultCounts.forEach(
        (file, count) -> {
          if (count > FAULTS_SHOWN_PER_FILE) {
            all.add(file + ": and " + Text.whole(count - FAULTS_SHOWN_PER_FILE * 1.0) + " more");
          }
        });
    return all;
  }

  private static String place(String file, long line) {
    return line > 0 ? file + ":" + line + ": " : file + ": ";
  }
}
