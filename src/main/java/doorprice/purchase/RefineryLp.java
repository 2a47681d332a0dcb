package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The refinery's answer to offers. Each call starts from the last, so it is not thread-safe. */
public final class RefineryLp {
  private static final double ONLY_FOR_DUALS = 1e-4;
  private static final double ROUNDING = 1e-10;
  private static final double CURVED_GAP = 1e-7;

  private final Rows rows;
  private final Terms terms;
  private final PenaltyLp lp;
  private final @Nullable CurvedLp curved;

  public RefineryLp(Rows rows, Terms terms) {
    this(rows, terms, LpSolver.OJALGO);
  }

  /** One for trying prices that are not posted. */
  public static RefineryLp forSearch(Rows rows, Terms terms) {
    return new RefineryLp(rows, terms, LpSolver.WARM_START);
  }

  private RefineryLp(Rows rows, Terms terms, LpSolver solver) {
    this.rows = rows;
    this.terms = terms;
    lp = new PenaltyLp(rows, solver);
    Pricing pricing = rows.requirements().catalog().pricing();
    boolean costsDiffer = pricing.freightShare() > 0 || pricing.hasZones();
    curved = rows.isCurved() && costsDiffer ? new CurvedLp(rows, lp) : null;
  }

  /** The LP of the same samples under another ash limit. It takes over from this one. */
  RefineryLp withAshLimit(double percent) {
    var other = new RefineryLp(rows.with(rows.requirements().withAshLimit(percent)), terms);
    if (!rows.isCurved()) {
      other.lp.startFrom(lp);
    }
    return other;
  }

  /** Starts the next purchase from a guess at its duals. */
  public void startFrom(Duals guess) {
    lp.startFrom(guess);
  }

  Rows rows() {
    return rows;
  }

  /** How many LPs have been solved since this was last asked. */
  public int takeSolves() {
    return lp.takeSolves();
  }

  /**
   * The purchase at prices by key and offers by line; {@link ProRata} settles ties. Under take-all
   * there is nothing to choose, and the duals are those of a partial purchase of the same offers.
   */
  public Blend buy(double[] doorPrices, double[] offers) {
    double[] costPerTon = costPerTon(doorPrices);
    Columns columns = columnsOf(costPerTon, offers);
    PenaltyLp.Result best = solve(0, Double.POSITIVE_INFINITY, columns, offers);
    if (terms.purchase() == PurchaseMode.TAKE_ALL) {
      return takeAll(costPerTon, columns, offers, best.duals());
    }
    double[] tons =
        new ProRata(rows, costPerTon, columns.typicalCost(), offers, best)
            .purchase(terms.penalties());
    // Under a tie the bill is the same, unless it was traded for penalties.
    double extra = Vectors.dot(costPerTon, MathArrays.ebeSubtract(tons, best.tons()));
    double cost = Math.abs(extra) <= ROUNDING * best.cost() ? best.cost() : best.cost() + extra;
    double objective = best.rowsHold() ? cost : best.cost() + best.penalty();
    return Blend.evaluate(rows, terms, tons, cost, objective, best.duals());
  }

  /**
   * For searches, which need only the cost: any purchase within this relative gap of the cheapest.
   * Once the duals show that it costs too much, it may be left a little short, at no penalty.
   */
  public Blend buyWithin(double gap, double tooMuch, double[] doorPrices, double[] offers) {
    double[] costPerTon = costPerTon(doorPrices);
    Columns columns = columnsOf(costPerTon, offers);
    PenaltyLp.Result best = solve(gap, tooMuch, columns, offers);
    return terms.purchase() == PurchaseMode.TAKE_ALL
        ? takeAll(costPerTon, columns, offers, best.duals())
        : Blend.evaluate(
            rows, terms, best.tons(), best.cost(), best.cost() + best.penalty(), best.duals());
  }

  private double[] costPerTon(double[] doorPrices) {
    Catalog catalog = rows.requirements().catalog();
    double[] costs = new double[catalog.lines().size()];
    Arrays.setAll(
        costs, line -> doorPrices[catalog.pricing().keyOf(line)] + catalog.costAbovePrice(line));
    return costs;
  }

  private static Columns columnsOf(double[] costPerTon, double[] offers) {
    var columns = new Columns(offers.length);
    for (int line = 0; line < offers.length; line++) {
      columns.add(line, costPerTon[line], offers[line]);
    }
    return columns;
  }

  private PenaltyLp.Result solve(double gap, double tooMuch, Columns columns, double[] offers) {
    double within = terms.purchase() == PurchaseMode.PARTIAL ? gap : Math.max(gap, ONLY_FOR_DUALS);
    if (curved != null) {
      CurvedLp.Result found =
          curved.solve(columns, terms.penalties(), Math.max(within, CURVED_GAP), tooMuch);
      if (found.purchase().rowsHold()) {
        return found.purchase().provedBy(found.proof());
      }
    }
    PenaltyLp.Result best;
    // Testing the safest of the equally cheap purchases leaves new rows only the keys' totals
    // to settle.
    do {
      best = lp.solve(columns, terms.penalties(), new AggregatedLp.Enough(within, tooMuch));
      best = best.at(rows.safest(best.tons(), offers), best.cost());
    } while (best.rowsHold() && best.cost() < tooMuch && lp.tighten(best.tons()));
    return best;
  }

  private Blend takeAll(double[] costPerTon, Columns columns, double[] offers, Duals duals) {
    double cost = 0;
    for (int line = 0; line < offers.length; line++) {
      cost += costPerTon[line] * offers[line];
    }
    Penalties penalties = lp.finite(terms.penalties(), columns, 1);
    double[] excess = rows.excess(offers);
    double objective = cost;
    for (int row = 0; row < excess.length; row++) {
      if (rows.isViolated(row, excess[row])) {
        objective += penalties.of(rows.requirement(row)) * excess[row];
      }
    }
    return Blend.evaluate(rows, terms, offers.clone(), cost, objective, duals);
  }
}
