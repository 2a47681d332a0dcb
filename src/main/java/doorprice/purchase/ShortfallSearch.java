package doorprice.purchase;

import doorprice.market.PurchaseMode;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import doorprice.support.RunFailedException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Shortfall} of offers. The least ash limit is found from below: the duals of
 * an LP that fails at one limit weigh the samples into one, and the cleanest blend in that one
 * sample is the next limit to try. Each call starts from the last, so it is not thread-safe.
 */
public final class ShortfallSearch {
  /** Limits are tried in steps of one thousandth of a point. */
  private static final double STEPS_PER_POINT = 1_000;

  /** Points of ash that are only rounding. */
  private static final double ROUNDING = 1e-6;

  private static final int TRIES_BEFORE_BISECTING = 8;

  /** An LP may stop at the first blend that it finds. */
  private static final double ANY_GAP = 1;

  private final Rows rows;
  private final Terms terms;
  private final @Nullable WholeLp whole;
  private RefineryLp lp;

  // By line, in the weighted sample; null until an LP has failed.
  private double @Nullable [] ashPercent;
  private double[] usableMmbtu = new double[0];

  // The last blend found, and the limit that it meets.
  private double @Nullable [] lastBlend;
  private long lastStep;

  /** No other solver may add to these rows. */
  public ShortfallSearch(Rows rows, Terms terms) {
    this.rows = rows;
    this.terms = terms;
    whole = terms.allowsViolations() ? null : WholeLp.of(rows);
    lp = new RefineryLp(rows, terms.with(Penalties.HARD));
  }

  /** Of offers by line from which the refinery took no feasible blend. */
  public Shortfall of(double[] offers) {
    return of(offers, true);
  }

  /** The same, but with no least ash limit if samples may be violated: it takes a dozen LPs. */
  public Shortfall quicklyOf(double[] offers) {
    return of(offers, !terms.allowsViolations() || terms.purchase() == PurchaseMode.TAKE_ALL);
  }

  /** The same, but never with a least ash limit. */
  public Shortfall withoutLimit(double[] offers) {
    return of(offers, false);
  }

  private Shortfall of(double[] offers, boolean findsLimit) {
    Rows.Standing energy = rows.standing(Requirement.ENERGY, offers, terms.allowedEnergy());
    double offered = rows.requirements().energyMmbtu() - energy.excess();
    if (!energy.met()) {
      return Shortfall.ofEnergy(offered, energy.excess());
    }
    boolean partial = terms.purchase() == PurchaseMode.PARTIAL;
    try {
      if (partial
          && !terms.penalties().equals(Penalties.HARD)
          && buy(rows.requirements().ashLimitPercent(), offers).feasible()) {
        return Shortfall.ofPenalties(offered);
      }
      return Shortfall.ofAsh(
          offered, findsLimit ? leastStep(offers, partial) / STEPS_PER_POINT : null);
    } catch (RunFailedException unsolved) {
      // The obstacle is known, and a figure that is only advice must not end the game.
      return Shortfall.ofAsh(offered, null);
    }
  }

  private long leastStep(double[] offers, boolean partial) {
    double limit = rows.requirements().ashLimitPercent();
    long fails = (long) Math.floor(limit * STEPS_PER_POINT + ROUNDING);
    long holds = Math.max(fails + 1, stepMetBy(offers));
    if (!partial) {
      return holds;
    }
    if (whole != null) {
      return Math.max(fails + 1, leastStep(whole, offers, holds));
    }
    if (isOnOffer(lastBlend, offers)) {
      holds = Math.min(holds, lastStep);
    }
    for (int tries = 0; ; tries++) {
      double bound = leastAshInWeightedSample(offers, holds / STEPS_PER_POINT);
      fails = Math.max(fails, (long) Math.ceil((bound - ROUNDING) * STEPS_PER_POINT) - 1);
      if (holds - fails <= 1) {
        return holds;
      }
      boolean bisects = terms.allowsViolations() || tries >= TRIES_BEFORE_BISECTING;
      long step = bisects ? (fails + holds) / 2 : fails + 1;
      Blend blend = buy(step / STEPS_PER_POINT, offers);
      if (blend.feasible()) {
        holds = step;
        lastStep = step;
        lastBlend = blend.tons();
      } else {
        fails = step;
        weighSamples(lp.rows(), blend.duals());
      }
    }
  }

  /** Dinkelbach's method: the cleanest blend at a limit that can be met meets a lower one. */
  private long leastStep(WholeLp whole, double[] offers, long holds) {
    double limit = rows.requirements().ashLimitPercent();
    long found = Math.min(holds, stepMetBy(whole.cleanest(offers, 0)));
    while (true) {
      long lower = stepMetBy(whole.cleanest(offers, (found - 1) / STEPS_PER_POINT - limit));
      if (lower >= found) {
        return found;
      }
      found = lower;
    }
  }

  /** The least limit that tons by line meet. */
  private long stepMetBy(double[] tons) {
    double excess = rows.standing(Requirement.ASH, tons, terms.allowedAsh()).excess();
    double percent = rows.requirements().ashLimitPercent() + excess / Arrays.stream(tons).sum();
    return (long) Math.ceil(percent * STEPS_PER_POINT - ROUNDING);
  }

  private static boolean isOnOffer(double @Nullable [] tons, double[] offers) {
    return tons != null
        && IntStream.range(0, offers.length).allMatch(line -> tons[line] <= offers[line]);
  }

  private Blend buy(double ashLimitPercent, double[] offers) {
    double[] anyPrices = new double[rows.requirements().catalog().pricing().keys().size()];
    var next =
        new RefineryLp(
            rows.with(rows.requirements().withAshLimit(ashLimitPercent)),
            terms.with(Penalties.HARD));
    next.solver().startFrom(lp.solver());
    lp = next;
    return lp.buyWithin(
        terms.allowsViolations() ? 0 : ANY_GAP, Double.POSITIVE_INFINITY, anyPrices, offers);
  }

  private void weighSamples(Rows solvedOn, Duals duals) {
    Duals ash = duals.only(Requirement.ASH, solvedOn);
    Duals energy = duals.only(Requirement.ENERGY, solvedOn);
    // A blend that may violate some samples need not meet their weighted mean.
    if (ash.total() > 0 && energy.total() > 0 && !terms.allowsViolations()) {
      double limit = solvedOn.requirements().ashLimitPercent();
      double[] overLimit = MathArrays.scale(1 / ash.total(), ash.chargePerTon(solvedOn));
      ashPercent = Arrays.stream(overLimit).map(over -> limit + over).toArray();
      usableMmbtu = MathArrays.scale(-1 / energy.total(), energy.chargePerTon(solvedOn));
    }
  }

  /** A bound on the least limit, by Dinkelbach's method from a limit that holds. */
  private double leastAshInWeightedSample(double[] offers, double from) {
    double[] ash = ashPercent;
    if (ash == null) {
      return 0;
    }
    double least = from;
    for (double above = Double.POSITIVE_INFINITY; least < above - ROUNDING / 10; ) {
      above = least;
      least = ashOfBlendAround(above, ash, offers);
    }
    return least;
  }

  /** Takes all offers below this ash, then those with least excess per MMBtu, up to the demand. */
  private double ashOfBlendAround(double percent, double[] ash, double[] offers) {
    double[] excessPerMmbtu = new double[offers.length];
    Arrays.setAll(
        excessPerMmbtu,
        line -> ash[line] <= percent ? 0 : (ash[line] - percent) / usableMmbtu[line]);
    int[] offering = IntStream.range(0, offers.length).filter(line -> offers[line] > 0).toArray();
    double needed = rows.requirements().energyMmbtu();
    double tons = 0;
    double percentTons = 0;
    for (int line : Tiers.nearestZeroFirst(offering, excessPerMmbtu)) {
      if (ash[line] > percent && !(needed > 0 && usableMmbtu[line] > 0)) {
        break;
      }
      double taken =
          ash[line] <= percent ? offers[line] : Math.min(offers[line], needed / usableMmbtu[line]);
      needed -= taken * usableMmbtu[line];
      tons += taken;
      percentTons += taken * ash[line];
    }
    return percentTons / tons;
  }
}
