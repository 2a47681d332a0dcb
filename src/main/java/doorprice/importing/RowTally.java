package doorprice.importing;

import doorprice.importing.ImportReport.Count;
import doorprice.importing.ImportReport.LeftOut;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts every row and its tons, as kept or as left out for one reason. */
final class RowTally {
  private Count read = new Count(0, 0);
  private Count kept = new Count(0, 0);
  private final Map<String, Count> leftOut = new TreeMap<>();

  void keep(double tons) {
    read = sum(read, new Count(1, tons));
    kept = sum(kept, new Count(1, tons));
  }

  void leaveOut(String reason, double tons) {
    read = sum(read, new Count(1, tons));
    leftOut.merge(reason, new Count(1, tons), RowTally::sum);
  }

  /** Leaves out what was counted as kept. */
  void takeBack(String reason, long rows, double tons) {
    kept = sum(kept, new Count(-rows, -tons));
    leftOut.merge(reason, new Count(rows, tons), RowTally::sum);
  }

  Count read() {
    return read;
  }

  Count kept() {
    return kept;
  }

  /** The reason with most rows first. */
  List<LeftOut> leftOut() {
    return leftOut.entrySet().stream()
        .map(entry -> new LeftOut(entry.getKey(), entry.getValue().rows(), entry.getValue().tons()))
        .sorted(Comparator.comparingLong(LeftOut::rows).reversed())
        .toList();
  }

  private static Count sum(Count one, Count other) {
    return new Count(one.rows() + other.rows(), one.tons() + other.tons());
  }
}
