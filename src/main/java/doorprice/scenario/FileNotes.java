package doorprice.scenario;

import java.util.List;
import java.util.Map;

/**
 * What reading a scenario's files found, short of a fault.
 *
 * @param unusedColumns by file
 * @param feedstocksFile as a fault names it
 * @param feedstockLines by name, where each feedstock is in that file
 */
record FileNotes(
    List<String> warnings,
    Map<String, List<String>> unusedColumns,
    String feedstocksFile,
    Map<String, Long> feedstockLines) {
  static FileNotes of(List<String> warnings) {
    return new FileNotes(List.copyOf(warnings), Map.of(), Schema.FEEDSTOCKS.fileName(), Map.of());
  }
}
