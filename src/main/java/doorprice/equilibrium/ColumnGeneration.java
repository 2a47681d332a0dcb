package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the duals whose cut is strongest on a box, by Dantzig-Wolfe column generation with dual
 * smoothing (Wentges). The master lets each key mix purchases made at different levels. A step
 * costs one small LP and up to three cuts.
 *
 * <p>The duals of a single price list make weak cuts: they value energy at the price paid, though
 * one more ton costs more than that.
 */
final class ColumnGeneration {
  private static final int MAX_STEPS = 150;

  /** The master's duals swing widely, so columns are priced this share of the way to the best. */
  private static final double[] SMOOTHING = {0.75, 0.4};

  /** Stop once the bound can only gain this share of its distance from the cutoff. */
  private static final double STOPPING_SHARE = 0.6;

  /**
   * Where the search of a box's parts begins.
   *
   * @param basis the master's last duals, which identify its basis
   * @param strongest the duals of the best cut
   */
  record Start(List<MasterColumn> columns, int[] rows, Duals basis, Duals strongest) {
    Start withStrongest(Duals other) {
      return new Start(columns, rows, basis, other);
    }

    Start withoutColumns() {
      return new Start(List.of(), rows, basis, strongest);
    }
  }

  /**
   * The strongest cut, and the master's last mix: null if the cut closes the box or an LP fails.
   */
  record Result(Cut cut, MasterLp.@Nullable Mix mix, Start start) {}

  /** Duals, and the charge a ton that they give each line. */
  private record Charges(Duals duals, double[] perTon) {
    /** Charges are linear in the duals, so this needs no pass over the rows. */
    Charges towards(Charges other, double share) {
      double[] mixed = new double[perTon.length];
      Vectors.addMultiple(1 - share, perTon, mixed);
      Vectors.addMultiple(share, other.perTon, mixed);
      return new Charges(duals.towards(other.duals, share), mixed);
    }
  }

  private final PriceProblem problem;
  private final Box box;
  private final MasterLp master;

  private Charges best;
  private double bound;

  ColumnGeneration(MasterLp.Context context, Box box, Start start) {
    problem = context.problem();
    this.box = box;
    best = chargesOf(start.strongest);
    Cut firstCut = cutOf(best);
    bound = firstCut.least(box);
    var columns = new ArrayList<MasterColumn>();
    for (MasterColumn column : start.columns) {
      if (box.has(column.key(), column.level())) {
        columns.add(column);
      } else if (problem.purchase() == PurchaseMode.PARTIAL) {
        // The column's choice of lines took many steps to find, and suits nearby levels too.
        columns.add(
            column.movedTo(problem, box.nearest(column.key(), column.level()), best.perTon));
      }
    }
    for (int key = 0; key < box.keys(); key++) {
      columns.add(bestColumn(key, firstCut, best));
    }
    master = new MasterLp(context, columns, start.rows, start.basis);
  }

  Result improve(double cutoff, Budget budget) {
    MasterLp.Mix mix = null;
    for (int step = 0; step < MAX_STEPS && bound < cutoff; step++) {
      mix = master.solve(budget);
      boolean newRows = mix != null && master.addViolatedRows(mix);
      if (mix != null && newRows && isClose(mix, cutoff)) {
        // The master lacked those rows, so its value may be too low to judge by.
        mix = master.solve(budget);
        newRows = mix != null && master.addViolatedRows(mix);
      }
      if (mix == null
          || isClose(mix, cutoff)
          || budget.isSpent()
          || !(addColumns(chargesOf(mix.duals())) || newRows)) {
        break;
      }
    }
    // The proof must rest on the duals themselves, not on mixed charges that carry rounding.
    var cut = new Cut(problem, new Cut.Source(best.duals, true), box);
    var start = new Start(master.columns(), master.rows(), master.duals(), best.duals);
    return new Result(cut, bound < cutoff ? mix : null, start);
  }

  private boolean isClose(MasterLp.Mix mix, double cutoff) {
    return mix.value() - bound <= STOPPING_SHARE * (cutoff - bound);
  }

  private boolean addColumns(Charges ofMaster) {
    Charges centre = best;
    boolean added = false;
    for (double smoothing : SMOOTHING) {
      added |= price(ofMaster.towards(centre, smoothing));
    }
    return added || price(ofMaster);
  }

  /** Tries some duals; says whether they gave the master a new column. */
  private boolean price(Charges charges) {
    Cut cut = cutOf(charges);
    double least = cut.least(box);
    if (least > bound) {
      best = charges;
      bound = least;
    }
    boolean added = false;
    for (int key = 0; key < box.keys(); key++) {
      added |= master.add(bestColumn(key, cut, charges));
    }
    return added;
  }

  private Charges chargesOf(Duals duals) {
    return new Charges(duals, duals.chargePerTon(problem.rows()));
  }

  private Cut cutOf(Charges charges) {
    return new Cut(problem, new Cut.Source(charges.duals, true), charges.perTon, box);
  }

  private MasterColumn bestColumn(int key, Cut cut, Charges charges) {
    return MasterColumn.bestAt(problem, key, cut.bestLevel(key, box.levels(key)), charges.perTon);
  }
}
