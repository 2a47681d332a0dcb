package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;

/**
 * The refinery's answer to offers {@code u} at posted prices {@code C}, with handling {@code f}:
 *
 * <pre>{@code
 * minimise  sum (C_b + f_b) x_j + lambda * sum W_s + mu * sum J_s
 * where     0 <= x_j <= u_j,  W_s >= ash row s,  J_s >= energy row s,  W, J >= 0
 * }</pre>
 *
 * <p>Any other limit adds hard rows. A remedy adds a column, which is taken off its rows.
 *
 * <p>Each purchase starts from the last, so an instance belongs to one thread.
 */
public record RefineryLp(Rows rows, Terms terms, PurchaseSolver solver) {
  /** Under take-all the LP gives only duals, for which this relative gap is close enough. */
  private static final double TAKE_ALL_GAP = 1e-4;

  public RefineryLp(Rows rows, Terms terms) {
    this(rows, terms, new PurchaseSolver(rows, LpSolver.WARM_START));
  }

  /** One for a search whose result is to be proved. */
  public static RefineryLp forProof(Rows rows, Terms terms) {
    return new RefineryLp(rows, terms, PurchaseSolver.forProof(rows, LpSolver.WARM_START));
  }

  /** Whether the solver takes it whole. */
  public boolean isSmall() {
    return WholeLp.fits(rows);
  }

  /** The LP at prices by key and offers by line. */
  private PenaltyLp at(double[] prices, double[] offers) {
    Catalog catalog = rows.requirements().catalog();
    var columns = new Columns(offers.length);
    for (int line = 0; line < offers.length; line++) {
      double costPerTon = prices[catalog.pricing().keyOf(line)] + catalog.costAbovePrice(line);
      columns.add(line, costPerTon, offers[line]);
    }
    return new PenaltyLp(columns, rows, terms.penalties());
  }

  /** Of the cheapest purchases, the one with the least {@code sum x_j^2 / u_j}. */
  public Blend buy(double[] prices, double[] offers) {
    PenaltyLp lp = at(prices, offers);
    if (terms.purchase() == PurchaseMode.TAKE_ALL) {
      return takeAll(lp, offers, EarlyStop.NEVER);
    }
    Optimum cheapest = solver.solve(lp, EarlyStop.NEVER);
    Optimum proRata = new ProRata(lp, cheapest).optimum();
    // Where rows are violated, a tie may trade part of the cost for penalties.
    double objective = cheapest.rowsHold() ? proRata.cost() : cheapest.objective();
    return Blend.of(rows, terms, proRata, objective);
  }

  /** For searches, which need only the cost, and not who sells. See {@link EarlyStop}. */
  public Blend buyWithin(double gap, double cutoff, double[] prices, double[] offers) {
    PenaltyLp lp = at(prices, offers);
    var stop = new EarlyStop(gap, cutoff);
    if (terms.purchase() == PurchaseMode.TAKE_ALL) {
      return takeAll(lp, offers, stop);
    }
    Optimum found = solver.solve(lp, stop);
    return Blend.of(rows, terms, found, found.objective());
  }

  /** {@code x = u}. The duals are those of a partial purchase of the same offers. */
  private Blend takeAll(PenaltyLp lp, double[] offers, EarlyStop stop) {
    Optimum partial = solver.solve(lp, stop.withGapAtLeast(TAKE_ALL_GAP));
    double cost = lp.columns().costOfAll();
    double objective = lp.withFinitePenalties(1).objective(cost, rows.excess(offers));
    return Blend.of(rows, terms, partial.at(offers.clone(), cost), objective);
  }
}
