package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tells a list of separate offers from supply curves. Read as curves, such a list would lose all
 * but the largest offer of each supplier.
 */
final class OffersCheck {
  private static final double MOST_LOST_SHARE = 0.25;

  /** A curve may sag by this share, from rounding or a model's noise, and still be one. */
  private static final double SAG = 0.1;

  private static final int MOST_SELLERS = 500_000;
  private static final int FEWEST_LEVEL_POINTS = 3;

  /** Models step their prices by a multiple of so many dollars. */
  static final double PRICE_STEP = 5;

  private static final Pattern KIND_OF_OWNER =
      Pattern.compile("(?i)(non-?)?(private|public|federal|state|all)( lands?)?");

  private static final String QUESTION =
      """
      this looks like a list of offers: read as supply curves, in which the tons at a price include those of lower prices, it would keep only %s of %s
      to add the offers up, give --increments
      to make each seller a supplier, give --column %s
      if they are supply curves after all, give --cumulative""";

  private final Layout layout;
  private final boolean modelled;
  private final int sellerColumn;
  private final Map<Seller, Double> mostBySeller = new HashMap<>();
  private final Map<Double, Integer> curvesByPrice = new HashMap<>();
  private boolean sellersRepeat;
  private double all;
  private double kept;
  private double idle;

  private record Seller(RawCurve curve, String name) {}

  OffersCheck(Layout layout) {
    this.layout = layout;
    modelled = layout.wide() || layout.has(ColumnRole.SCENARIO) || layout.has(ColumnRole.YEAR);
    int seller = layout.wide() ? -1 : layout.free().seller().orElse(-1);
    // Billion-Ton splits a county's curve into private and public parts, which sell nothing apart.
    sellerColumn =
        layout.table().preview().share(seller, KIND_OF_OWNER.asMatchPredicate()) > 0.5
            ? -1
            : seller;
  }

  /** Notes that the current row's tons went to this curve. */
  void note(RawCurve curve, double tons) {
    if (sellerColumn >= 0 && tons > 0 && mostBySeller.size() < MOST_SELLERS) {
      var seller = new Seller(curve, layout.table().text(sellerColumn));
      sellersRepeat |= mostBySeller.containsKey(seller);
      mostBySeller.merge(seller, tons, Math::max);
    }
  }

  /**
   * Records a fault, and says so, if the file's own points of these curves look like offers.
   *
   * @param whole false if the reading stopped before the file's end
   */
  boolean refuses(List<RawCurve> curves, boolean whole, Questions questions) {
    String header = Cells.key(layout.amounts().get(0).column().name());
    if (header.contains("cumul")) {
      return false;
    }
    for (RawCurve curve : curves) {
      curve.pending().forEach(point -> curvesByPrice.merge(point.price(), 1, Integer::sum));
    }
    curves.forEach(curve -> measure(curve, curves.size()));
    double ofSellers = mostBySeller.values().stream().mapToDouble(tons -> tons).sum();
    boolean losesSellers = ofSellers > kept * (1 + (sellersRepeat ? SAG : RawCurve.ROUNDING));
    boolean saysSo =
        header.matches(".*(increment|additional|marginal).*")
            && all > kept * (1 + RawCurve.ROUNDING);
    if (!losesSellers && !saysSo && idle <= MOST_LOST_SHARE * all) {
      return false;
    }
    String listed = Text.tons(losesSellers && sellersRepeat && !saysSo ? ofSellers : all);
    String end = whole ? "" : " up to line " + layout.table().line();
    String seller =
        Shell.quote("supplier=" + (losesSellers ? layout.header().get(sellerColumn) : "HEADER"));
    layout.table().fault(0, Text.format(QUESTION, Text.tons(kept), listed + end, seller));
    if (saysSo) {
      questions.suggest("--increments");
    }
    return true;
  }

  // A model's curves are often level or sag a little. A survey of one supplier has no reason to
  // list the same tons again and again, and sums of many offers fall at random.
  private void measure(RawCurve curve, int curves) {
    List<RawCurve.Point> points = curve.pending();
    boolean similarOffers =
        hasScatteredPrices(points, curves) && (curve.steps(-1) > 0 || curve.steps(1) == 0);
    boolean level =
        points.size() >= FEWEST_LEVEL_POINTS
            && points.stream().allMatch(point -> point.tons() == points.get(0).tons());
    double most = 0;
    for (RawCurve.Point point : points) {
      boolean ownPrice = curvesByPrice.getOrDefault(point.price(), 0) == 1;
      double sagged = (modelled || point.rows() == 1 ? 1 - SAG : 1 - RawCurve.ROUNDING) * most;
      double allowed = similarOffers ? (1 + SAG) * most : sagged;
      boolean addsNothing = point.tons() < allowed || (level && ownPrice && !modelled && most > 0);
      idle += addsNothing ? point.tons() : 0;
      all += point.tons();
      most = Math.max(most, point.tons());
    }
    kept += most;
  }

  /** Whether most of the prices are neither a model's steps nor common to most curves. */
  private boolean hasScatteredPrices(List<RawCurve.Point> points, int curves) {
    long scattered =
        points.stream()
            .mapToDouble(RawCurve.Point::price)
            .filter(price -> price % PRICE_STEP != 0)
            .filter(price -> curvesByPrice.getOrDefault(price, 0) <= Math.max(1, curves / 2))
            .count();
    return !layout.wide() && !layout.has(ColumnRole.SCENARIO) && 2 * scattered > points.size();
  }
}
