package doorprice.scenario;

import java.util.List;
import java.util.Map;

/**
 * What reading a scenario's files found, short of a fault.
 *
 * @param unusedColumns by file
 */
record FileNotes(List<String> warnings, Map<String, List<String>> unusedColumns) {
  static FileNotes of(List<String> warnings) {
    return new FileNotes(List.copyOf(warnings), Map.of());
  }
}
