package doorprice.replay;

import doorprice.journal.Lot;
import doorprice.market.Catalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a market's lines by the names that events use. */
public final class LineIndex {
  /** An event names a line that the scenario does not have. */
  public static final class UnknownLineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownLineException(String supplier, String feedstock) {
      super(supplier + "'s " + feedstock + " is not in the run's scenario");
    }
  }

  private final Map<List<String>, Integer> byNames = new HashMap<>();

  public LineIndex(Catalog catalog) {
    for (int line = 0; line < catalog.lines().size(); line++) {
      byNames.put(List.of(catalog.supplierOf(line).id(), catalog.feedstockOf(line).name()), line);
    }
  }

  public int of(String supplier, String feedstock) {
    Integer line = byNames.get(List.of(supplier, feedstock));
    if (line == null) {
      throw new UnknownLineException(supplier, feedstock);
    }
    return line;
  }

  public double[] tonsByLine(List<Lot> lots) {
    double[] tons = new double[byNames.size()];
    lots.forEach(lot -> tons[of(lot.supplier(), lot.feedstock())] += lot.tons());
    return tons;
  }
}
