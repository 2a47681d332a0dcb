package doorprice.purchase;

import doorprice.market.PurchaseMode;
import doorprice.risk.Limit;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far the last of some limits must be loosened for offers to give a blend. It counts in
 * steps, which rise as the limit loosens. In a large market the duals of an LP that fails at one
 * step weigh the samples into one, and the best blend in that one sample is the next step to try.
 */
final class LimitSearch {
  /** A share of a step that is only rounding, in a blend and in a bound. */
  private static final double ROUNDING = 1e-6;

  private static final double BOUND_ROUNDING = 1e-3;
  private static final int TRIES_BEFORE_BISECTING = 8;

  /** An LP may stop at the first blend that it finds. */
  private static final double ANY_GAP = 1;

  private final Rows rows;
  private final Terms terms;
  private final Requirement requirement;
  private final Limit limit;
  private final double stepsPerUnit;
  private final @Nullable WholeLp whole;
  private final RefineryLp atLimit;
  private RefineryLp loosened;

  // By line, in the weighted sample; null until an LP has failed.
  private double @Nullable [] excessPerTon;
  private double[] usableMmbtu = new double[0];

  // The last blend found at the limit; the last found beyond it, and the step that it meets.
  private double @Nullable [] lastWithin;
  private double @Nullable [] lastBlend;
  private long lastStep;

  LimitSearch(Rows rows, Terms terms) {
    this.rows = rows;
    this.terms = terms;
    List<Requirement> limits = rows.requirements().limits();
    requirement = limits.get(limits.size() - 1);
    limit = requirement.asLimit();
    // Thousandths of a point of ash, and about four digits of anything else.
    double size = 10 * requirement.scale() / rows.requirements().typicalTons();
    double digits =
        requirement.index() == Requirements.ASH ? 3 : 3 - Math.floor(Math.log10(size) + ROUNDING);
    stepsPerUnit = limit.side().sign() * Math.pow(10, digits);
    whole = terms.allowsViolations() ? null : WholeLp.of(rows);
    atLimit = new RefineryLp(rows, terms.with(Penalties.HARD));
    loosened = atLimit;
  }

  /** A blend from the LP, which is feasible if any is. */
  static Blend anyBlend(RefineryLp lp, double[] offers) {
    double[] anyPrices = new double[lp.rows().requirements().catalog().pricing().keys().size()];
    double gap = lp.terms().allowsViolations() ? 0 : ANY_GAP;
    return lp.buyWithin(gap, Double.POSITIVE_INFINITY, anyPrices, offers);
  }

  /** Tons by line that meet all these limits; null if there are none. */
  double @Nullable [] blendWithin(double[] offers) {
    if (terms.purchase() == PurchaseMode.TAKE_ALL) {
      return rows.standing(requirement, offers, terms.allowed(requirement)).met() ? offers : null;
    }
    if (isOnOffer(lastWithin, offers)) {
      return lastWithin;
    }
    Blend blend = anyBlend(atLimit, offers);
    lastWithin = blend.feasible() ? blend.tons() : null;
    return lastWithin;
  }

  /** The nearest value that would do, given a blend that meets every other requirement. */
  double needed(double[] offers, double[] blend) {
    long fails = (long) Math.floor(limit.value() * stepsPerUnit + ROUNDING);
    long holds = Math.max(fails + 1, stepMetBy(blend));
    if (terms.purchase() == PurchaseMode.PARTIAL) {
      holds =
          whole == null
              ? leastStep(offers, fails, holds)
              : Math.max(fails + 1, leastStep(whole, offers, blend, holds));
    }
    // To the digits that are shown, so that the figure as printed would do.
    var shown = new MathContext(Limit.SHOWN_DIGITS, RoundingMode.CEILING);
    return valueAt(BigDecimal.valueOf(holds).round(shown).longValue());
  }

  private double valueAt(long step) {
    return step / stepsPerUnit + 0.0;
  }

  private long leastStep(double[] offers, long knownToFail, long knownToHold) {
    long fails = knownToFail;
    long holds = isOnOffer(lastBlend, offers) ? Math.min(knownToHold, lastStep) : knownToHold;
    for (int tries = 0; ; tries++) {
      double bound =
          limit.qualityAt(leastInWeightedSample(offers, limit.excessPerTon(valueAt(holds))));
      fails = Math.max(fails, (long) Math.ceil(bound * stepsPerUnit - BOUND_ROUNDING) - 1);
      if (holds - fails <= 1) {
        return holds;
      }
      boolean bisects = terms.allowsViolations() || tries >= TRIES_BEFORE_BISECTING;
      long step = bisects ? (fails + holds) / 2 : fails + 1;
      Blend blend = buy(valueAt(step), offers);
      if (blend.feasible()) {
        holds = step;
        lastStep = step;
        lastBlend = blend.tons();
      } else {
        fails = step;
        weighSamples(loosened.rows(), blend.duals());
      }
    }
  }

  /** Dinkelbach's method: the cleanest blend at a step that can be met meets a lower one. */
  private long leastStep(WholeLp whole, double[] offers, double[] blend, long holds) {
    double excess = Math.abs(rows.standing(requirement, blend, 0).excess());
    long found = Math.min(holds, stepMetBy(whole.cleanest(offers, requirement, 0, excess)));
    while (true) {
      long lower =
          stepMetBy(
              whole.cleanest(offers, requirement, limit.excessPerTon(valueAt(found - 1)), excess));
      if (lower >= found) {
        return found;
      }
      found = lower;
    }
  }

  /** The least step that tons by line meet. */
  private long stepMetBy(double[] tons) {
    double excess = rows.standing(requirement, tons, terms.allowed(requirement)).excess();
    return (long) Math.ceil(limit.qualityAt(excess / Vectors.sum(tons)) * stepsPerUnit - ROUNDING);
  }

  private static boolean isOnOffer(double @Nullable [] tons, double[] offers) {
    return tons != null
        && IntStream.range(0, offers.length).allMatch(line -> tons[line] <= offers[line]);
  }

  private Blend buy(double value, double[] offers) {
    var limits = new ArrayList<>(rows.requirements().asLimits());
    limits.set(limits.size() - 1, limit.at(value));
    var next = new RefineryLp(rows.with(rows.requirements().withOnly(limits)), atLimit.terms());
    next.solver().startFrom(loosened.solver());
    loosened = next;
    return anyBlend(next, offers);
  }

  private void weighSamples(Rows solvedOn, Duals duals) {
    Requirement tried = solvedOn.requirements().all().get(requirement.index());
    Duals own = duals.only(tried, solvedOn);
    Duals energy = duals.only(solvedOn.requirements().energy(), solvedOn);
    // A blend that may violate some samples need not meet their weighted mean.
    if (own.total() > 0 && energy.total() > 0 && !terms.allowsViolations()) {
      excessPerTon =
          Arrays.stream(own.chargePerTon(solvedOn))
              .map(charge -> limit.excessPerTon(tried.asLimit().qualityAt(charge / own.total())))
              .toArray();
      usableMmbtu = MathArrays.scale(-1 / energy.total(), energy.chargePerTon(solvedOn));
    }
  }

  /** A bound on the least excess a ton, by Dinkelbach's method from one that can be met. */
  private double leastInWeightedSample(double[] offers, double from) {
    double[] excess = excessPerTon;
    if (excess == null) {
      return 0;
    }
    double noGain = BOUND_ROUNDING / 10 / Math.abs(stepsPerUnit);
    double least = from;
    for (double above = Double.POSITIVE_INFINITY; least < above - noGain; ) {
      above = least;
      least = excessOfBlendAround(above, excess, offers);
    }
    return least;
  }

  /** Takes all offers below this excess, then those with least more per MMBtu, up to the demand. */
  private double excessOfBlendAround(double around, double[] excess, double[] offers) {
    double[] morePerMmbtu = new double[offers.length];
    Arrays.setAll(
        morePerMmbtu,
        line -> excess[line] <= around ? 0 : (excess[line] - around) / usableMmbtu[line]);
    int[] offering = IntStream.range(0, offers.length).filter(line -> offers[line] > 0).toArray();
    double needed = rows.requirements().energyMmbtu();
    double tons = 0;
    double total = 0;
    for (int line : Tiers.nearestZeroFirst(offering, morePerMmbtu)) {
      if (excess[line] > around && !(needed > 0 && usableMmbtu[line] > 0)) {
        break;
      }
      double taken =
          excess[line] <= around
              ? offers[line]
              : Math.min(offers[line], needed / usableMmbtu[line]);
      needed -= taken * usableMmbtu[line];
      tons += taken;
      total += taken * excess[line];
    }
    return total / tons;
  }
}
