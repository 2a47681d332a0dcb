package doorprice.equilibrium;

import doorprice.blend.Budget;
import doorprice.blend.Duals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the duals whose cut is strongest on a box, by column generation: it lets each feedstock mix
 * purchases made at different levels. The duals of a single price list make poor cuts, because they
 * value energy at the price paid and not at the dearer cost of drawing out one more ton.
 */
final class Mixture {
  private static final int MAX_STEPS = 150;

  /** Pricing near the best duals so far damps the swings of the master's. */
  private static final double[] SMOOTHING = {0.8, 0.4};

  /** Stop once the bound can only gain this share of its distance from the cutoff. */
  private static final double CLOSE_ENOUGH = 0.5;

  /** What a box hands on to its parts. */
  record Start(List<Plan> plans, int[] rows, Duals duals) {}

  /** The strongest cut found, and the master's last mix, or null if the cut closes the box. */
  record Result(Cut cut, MixtureLp.@Nullable Mix mix, Start start) {}

  private final PriceProblem problem;
  private final Box box;
  private final MixtureLp master;
  private Cut best;
  private double bound;

  private Mixture(PriceProblem problem, MixtureLp master, Box box, Duals duals) {
    this.problem = problem;
    this.master = master;
    this.box = box;
    double[] charge = duals.chargePerTon(problem.rows());
    best = new Cut(problem, new Cut.Source(duals, true), charge, box);
    bound = best.least(box);
    addPlans(best, charge);
  }

  static Result solve(
      PriceProblem problem,
      MixtureLp.Context context,
      Box box,
      Start start,
      double cutoff,
      Budget budget) {
    var master = new MixtureLp(context, start.rows(), start.duals());
    start.plans().stream().filter(p -> box.has(p.feedstock(), p.level())).forEach(master::add);
    return new Mixture(problem, master, box, start.duals()).improve(cutoff, budget);
  }

  private Result improve(double cutoff, Budget budget) {
    MixtureLp.Mix mix = null;
    for (int step = 0; step < MAX_STEPS && bound < cutoff; step++) {
      mix = master.solve(budget);
      if (mix.value() - bound <= CLOSE_ENOUGH * (cutoff - bound) || budget.isSpent()) {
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
    var start = new Start(new ArrayList<>(master.plans()), master.rows(), best.source().duals());
    return new Result(best, bound < cutoff ? mix : null, start);
  }

  /**
   * Tries duals between the master's and the best; says whether they gave the master a new plan.
   */
  private boolean price(MixtureLp.Mix mix, Duals centre, double smoothing) {
    Duals duals = mix.duals().towards(centre, smoothing);
    double[] charge = duals.chargePerTon(problem.rows());
    var cut = new Cut(problem, new Cut.Source(duals, true), charge, box);
    double least = cut.least(box);
    if (least > bound) {
      best = cut;
      bound = least;
    }
    return addPlans(cut, charge);
  }

  private boolean addPlans(Cut cut, double[] charge) {
    boolean added = false;
    for (int feedstock = 0; feedstock < box.feedstocks(); feedstock++) {
      int level = cut.bestLevel(feedstock, box.levels(feedstock));
      added |= master.add(Plan.bestAt(problem, feedstock, level, charge));
    }
    return added;
  }
}
