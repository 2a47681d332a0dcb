package doorprice.report;

import java.util.List;

/** The colours of feedstocks and of other series, the same in reports and on the page. */
public final class Palette {
  private static final String INDIGO = "#332288";

  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart. Paul Tol's indigo comes
   * before their yellow, which is faint on a projector. Feedstocks take them in the catalog's
   * order.
   */
  public static final List<String> COLOURS =
      List.of("#0072b2", "#009e73", "#e69f00", "#d55e00", "#56b4e9", "#cc79a7", INDIGO, "#f0e442");

  /** The same for a dark ground, on which the indigo must be lighter to be seen. */
  public static final List<String> ON_DARK =
      COLOURS.stream().map(colour -> colour.equals(INDIGO) ? "#a394f5" : colour).toList();

  private Palette() {}
}
