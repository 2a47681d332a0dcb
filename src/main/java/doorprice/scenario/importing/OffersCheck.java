package doorprice.scenario.importing;

import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.TablePreview;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells a list of separate offers from supply curves. Read as curves, such a list would lose all
 * but the largest offer of each supplier.
 */
final class OffersCheck {
  private static final double MOST_LOST_SHARE = 0.25;

  /** A curve may sag by this share, from rounding or a model's noise, and still be one. */
  private static final double SAG = 0.1;

  private static final double ROUND_PRICE_STEP = 5;

  private final Layout layout;
  private final Set<Double> roundPrices = new HashSet<>();
  private final Map<Double, Integer> curvesByPrice = new HashMap<>();
  private double all;
  private double kept;
  private double idle;

  OffersCheck(Layout layout) {
    this.layout = layout;
  }

  /** Notes a row's price, as the file gives it and as it was converted. */
  void notePrice(double written, double dollars) {
    if (layout.wide() || written % ROUND_PRICE_STEP == 0) {
      roundPrices.add(dollars);
    }
  }

  /** Records a fault, and says so, if the file's own points of these curves look like offers. */
  boolean refuses(List<RawCurve> curves, InputFaults faults, Suggestions suggestions) {
    curves.forEach(
        curve ->
            curve.forEachPending((price, tons) -> curvesByPrice.merge(price, 1, Integer::sum)));
    curves.forEach(this::measure);
    Optional<Integer> seller = layout.guesses().seller();
    boolean oneRowASeller = seller.filter(this::differsInEachRow).isPresent();
    if ((oneRowASeller ? all - kept : idle) <= MOST_LOST_SHARE * all) {
      return false;
    }
    Optional<String> sellers = seller.map(layout.table().header().names()::get);
    faults.fault(
        layout.table().label(),
        0,
        Text.format(
                "this looks like a list of offers: read as supply curves, in which the tons at a price include those of lower prices, it would keep only %s of %s",
                Text.tons(kept), Text.tons(all))
            + "\nto add the offers up, give --increments"
            + sellers
                .map(
                    name ->
                        "\nto make each seller a supplier, give --column "
                            + Shell.quote("supplier=" + name))
                .orElse("")
            + "\nif they are curves after all, give --cumulative");
    if (sellers.isPresent() && !oneRowASeller) {
      suggestions.column(ColumnRole.SUPPLIER, sellers.get());
    } else {
      suggestions.add("--increments");
    }
    return true;
  }

  // A curve is often level from one price of a model's grid to the next, but has no reason to
  // list a price of its own at which nothing changes.
  private void measure(RawCurve curve) {
    double[] most = {0};
    curve.forEachPending(
        (price, tons) -> {
          boolean onGrid = roundPrices.contains(price) || curvesByPrice.getOrDefault(price, 0) > 1;
          idle += tons > most[0] || (onGrid && tons >= (1 - SAG) * most[0]) ? 0 : tons;
          all += tons;
          most[0] = Math.max(most[0], tons);
        });
    kept += most[0];
  }

  private boolean differsInEachRow(int sellerColumn) {
    TablePreview preview = layout.table().preview();
    var keys = new ArrayList<>(preview.cells(sellerColumn));
    for (ColumnRole role :
        List.of(
            ColumnRole.FIPS,
            ColumnRole.COUNTY,
            ColumnRole.SUPPLIER,
            ColumnRole.RESOURCE,
            ColumnRole.SCENARIO,
            ColumnRole.YEAR)) {
      List<String> cells = preview.cells(layout.index(role));
      for (int row = 0; row < keys.size(); row++) {
        keys.set(row, keys.get(row) + "\n" + cells.get(row));
      }
    }
    return !layout.wide() && new HashSet<>(keys).size() > 0.9 * keys.size();
  }
}
