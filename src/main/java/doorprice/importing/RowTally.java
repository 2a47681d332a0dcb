package doorprice.importing;

import doorprice.importing.ImportReport.LeftOut;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts every row and its tons, as kept or as left out for one reason. */
final class RowTally {
  private final Sum read = new Sum();
  private final Sum kept = new Sum();
  private final Map<String, Sum> leftOut = new TreeMap<>();

  private static final class Sum {
    private long rows;
    private double tons;

    void add(long moreRows, double moreTons) {
      rows += moreRows;
      tons += moreTons;
    }
  }

  void keep(double tons) {
    read.add(1, tons);
    kept.add(1, tons);
  }

  void leaveOut(String reason, double tons) {
    read.add(1, tons);
    leftOut.computeIfAbsent(reason, first -> new Sum()).add(1, tons);
  }

  /** Leaves out what was counted as kept. */
  void takeBack(String reason, long rows, double tons) {
    kept.add(-rows, -tons);
    leftOut.computeIfAbsent(reason, first -> new Sum()).add(rows, tons);
  }

  ImportReport.Count read() {
    return new ImportReport.Count(read.rows, read.tons);
  }

  ImportReport.Count kept() {
    return new ImportReport.Count(kept.rows, kept.tons);
  }

  /** The reason with most rows first. */
  List<LeftOut> leftOut() {
    return leftOut.entrySet().stream()
        .map(entry -> new LeftOut(entry.getKey(), entry.getValue().rows, entry.getValue().tons))
        .sorted(Comparator.comparingLong(LeftOut::rows).reversed())
        .toList();
  }
}
