package doorprice.equilibrium;

import doorprice.blend.Budget;
import doorprice.blend.Duals;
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
  private static final double[] SMOOTHING = {0.8, 0.4};

  /** Stop once the bound can only gain this share of its distance from the cutoff. */
  private static final double CLOSE_ENOUGH = 0.5;

  /** The columns, rows and duals from which the search of a box's parts begins. */
  record Start(List<MasterColumn> columns, int[] rows, Duals duals) {}

  /**
   * The strongest cut found, and the master's last mix, which is null if the cut closes the box or
   * the master failed.
   */
  record Result(Cut cut, MasterLp.@Nullable Mix mix, Start start) {}

  private final PriceProblem problem;
  private final Box box;
  private final MasterLp master;
  private Cut best;
  private double bound;

  private ColumnGeneration(PriceProblem problem, MasterLp master, Box box, Duals duals) {
    this.problem = problem;
    this.master = master;
    this.box = box;
    double[] charge = duals.chargePerTon(problem.rows());
    best = new Cut(problem, new Cut.Source(duals, true), charge, box);
    bound = best.least(box);
    addColumns(best, charge);
  }

  static Result solve(
      PriceProblem problem,
      MasterLp.Context context,
      Box box,
      Start start,
      double cutoff,
      Budget budget) {
    var master = new MasterLp(context, start.rows(), start.duals());
    start.columns().stream().filter(p -> box.has(p.key(), p.level())).forEach(master::add);
    return new ColumnGeneration(problem, master, box, start.duals()).improve(cutoff, budget);
  }

  private Result improve(double cutoff, Budget budget) {
    MasterLp.Mix mix = null;
    for (int step = 0; step < MAX_STEPS && bound < cutoff; step++) {
      mix = master.solve(budget);

      if (mix == null
          || mix.value() - bound <= CLOSE_ENOUGH * (cutoff - bound)
          || budget.isSpent()) {
        break;
      }
      Duals centre = best.source().duals();
      boolean added = false;
      for (double smoothing : SMOOTHING) {
        added |= price(mix, centre, smoothing);
      }
      if (!added && !price(mix, centre, 0)) {
        break;
      }
    }
    var start = new Start(new ArrayList<>(master.columns()), master.rows(), best.source().duals());
    return new Result(best, bound < cutoff ? mix : null, start);
  }

  /**
   * Tries duals between the master's and the best; says whether they gave the master a new column.
   */
  private boolean price(MasterLp.Mix mix, Duals centre, double smoothing) {
    Duals duals = mix.duals().towards(centre, smoothing);
    double[] charge = duals.chargePerTon(problem.rows());
    var cut = new Cut(problem, new Cut.Source(duals, true), charge, box);
    double least = cut.least(box);
    if (least > bound) {
      best = cut;
      bound = least;
    }
    return addColumns(cut, charge);
  }

  private boolean addColumns(Cut cut, double[] charge) {
    boolean added = false;
    for (int key = 0; key < box.keys(); key++) {
      int level = cut.bestLevel(key, box.levels(key));
      added |= master.add(MasterColumn.bestAt(problem, key, level, charge));
    }
    return added;
  }
}
