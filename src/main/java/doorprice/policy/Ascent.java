package doorprice.policy;

import doorprice.market.PrintedPrice;
import doorprice.market.PurchaseMode;
import doorprice.risk.Limit;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * Only ever raises prices. It plans the best prices on a forecast of supply, takes a small step
 * toward them, and plans again on what that step drew. Steps are shares of a ton's cost.
 */
final class Ascent implements BlindPolicy {
  /** The step while nobody offers anything, or no plan can be made. */
  private static final double UNPLANNED_STEP = 0.012;

  /** The same, at prices where a first offer is unlikely. */
  private static final double LONG_STEP = 0.05;

  private static final double LARGEST_STEP = 0.008;

  /** The least step of a key that has all the tons. On fewer tons, overshooting costs less. */
  private static final double LEAST_STEP = 0.001;

  /** A step covers this share of the way to the planned price. */
  private static final double SHARE_OF_WAY = 0.25;

  /** A raise that is given up before it draws an offer is wasted, so such a key comes first. */
  private static final double UNFINISHED_PRIORITY = 30;

  /** Keys rise together if their priority is within this share of the highest. */
  private static final double NEARLY_FIRST = 0.8;

  /** At least one key in this many may rise in a round, or many zones would take too long. */
  private static final int KEYS_PER_RAISE = 7;

  /** A plan serves this many rounds, unless a key reaches its planned price or offers grow. */
  private static final int PLAN_ROUNDS = 4;

  /** After this many rounds with no deal and no new offer, all prices rise ever faster. */
  private static final int IDLE_ROUNDS = 100;

  /**
   * The game's patience runs while a remedy is paid for, so prices hurry in this many last rounds.
   */
  private static final int LAST_ROUNDS = 22;

  private List<RevealedCurves> supply = List.of();
  private RaisePlanner planner = new RaisePlanner(supply);
  private double[] plan = {};
  private int planExpires;
  private double tonsAtPlan;
  private int lastGrowth;
  private double leastCostPerTon;

  @Override
  public Move next(Negotiation negotiation) {
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      // With tipping fees, even a price of 0 draws offers.
      return NextPrices.allAt(negotiation, 0)
          .post("the lowest start, as this policy never lowers a price");
    }
    learn(negotiation, last);
    boolean hasDeal = negotiation.best().isPresent() && !RemedyGap.mayNarrow(last);
    if (!hasDeal && supply.stream().allMatch(key -> key.price() >= Negotiation.MAX_PRICE)) {
      return Move.stop("even the highest prices draw no feasible blend");
    }

    if (offeredTons() == 0) {
      return hasDeal
          ? Move.stop("no raise is expected to pay")
          : raise(negotiation, last, byKey(Ascent::openingStep))
              .post("as nobody has offered anything yet");
    }
    int overdue = last.number() - lastGrowth - IDLE_ROUNDS;
    if (!hasDeal && overdue > 0) {
      double step = Math.min(1, LARGEST_STEP * Math.pow(1.1, overdue));
      String idle = Text.count(last.number() - lastGrowth, "round");
      return raise(negotiation, last, byKey(key -> step))
          .post("as there is no deal yet, and " + idle + " have drawn no new tons");
    }
    int late = LAST_ROUNDS - (negotiation.lastRound() - last.number());
    if (late > 0 && RemedyGap.mayNarrow(last)) {
      double step = LARGEST_STEP * Math.pow(1.15, late);
      return raise(
              negotiation,
              last,
              byKey(one -> one.key().in(last).worthPerTon() > one.price() ? step : 0))
          .post("as few rounds are left to draw tons that cost less than the remedies");
    }
    // A plan may leave a key out, but under take-all its offers stay, so a limit is met at once.
    boolean takesAll = negotiation.purchase() == PurchaseMode.TAKE_ALL;
    for (int i = 0; !hasDeal && takesAll && i < last.limits().size(); i++) {
      if (last.limits().get(i).excess() > 0) {
        Limit limit = negotiation.limits().get(i);
        return raiseBestValue(
                negotiation,
                last,
                key -> -limit.excessPerTon(key.feedstock().mean(limit.property())))
            .post(
                "to draw "
                    + (limit.side() == Limit.Side.MAX ? "cleaner" : "richer")
                    + " tons, as every offer must be taken and the blend has "
                    + limit.side().failure(limit.property()));
      }
    }
    if (last.number() >= planExpires || offersOutgrewPlan(negotiation, last)) {
      plan = planner.plan(negotiation, last, key -> costPerTon(key, last)).orElse(new double[0]);
      planExpires = last.number() + PLAN_ROUNDS;
      tonsAtPlan = offeredTons();
    }
    if (plan.length > 0) {
      return postTowardPlan(raise(negotiation, last, stepsTowardPlan(last, hasDeal)), last);
    }
    return hasDeal
        ? Move.stop("no raise is expected to pay")
        : raiseBestValue(negotiation, last, key -> key.worthPerTon(last))
            .post("for the tons that would help most per dollar, as no forecast shows a deal yet");
  }

  private void learn(Negotiation negotiation, Round last) {
    if (supply.isEmpty()) {
      supply =
          KeyLines.of(negotiation.catalog()).stream()
              .map(key -> new RevealedCurves(negotiation.catalog(), key))
              .toList();
      planner = new RaisePlanner(supply);
    }
    double[] offers = negotiation.offersByLine(last.number());
    for (int key = 0; key < supply.size(); key++) {
      RevealedCurves revealed = supply.get(key);
      boolean wasBelowPlan = plan.length > 0 && revealed.price() < plan[key];
      boolean grew = revealed.add(last, offers);
      lastGrowth = grew ? last.number() : lastGrowth;
      if (wasBelowPlan && revealed.price() >= plan[key]) {
        planExpires = last.number();
      }
    }
    double[] costs = byKey(one -> Math.max(one.key().costPerTon(last), one.leastHaulage()));
    leastCostPerTon = 0.25 * Arrays.stream(costs).average().orElse(0);
  }

  /** Plans are slow, and while much is missing a few more tons do not change them. */
  private boolean offersOutgrewPlan(Negotiation negotiation, Round last) {
    return offeredTons() > tonsAtPlan * (1 + 0.1 * RemedyGap.missingShare(negotiation, last));
  }

  /** A first offer is unlikely below the haulage, or far above all the costs that are known. */
  private static double openingStep(RevealedCurves revealed) {
    double haulage = revealed.leastHaulage();
    boolean unlikely =
        revealed.price() < haulage
            || revealed.price() > 30 * (haulage + revealed.key().abovePrice());
    return unlikely ? LONG_STEP : UNPLANNED_STEP;
  }

  private double[] stepsTowardPlan(Round last, boolean hasDeal) {
    double[] way = new double[plan.length];
    Arrays.setAll(
        way,
        key -> (plan[key] - supply.get(key).price()) / costPerTon(supply.get(key).key(), last));
    double allTons = offeredTons();
    double[] share = byKey(revealed -> revealed.tons() / allTons);
    double[] priority = new double[way.length];
    // A raise is paid on every ton in hand, so small keys are the cheapest to learn from.
    Arrays.setAll(
        priority,
        key ->
            share[key] == 0
                ? 0
                : way[key]
                    / (share[key] + 0.01)
                    * (supply.get(key).awaitsOffer() ? UNFINISHED_PRIORITY : 1));
    double needed = priorityNeeded(priority);
    // Once there is a deal, the game's patience limits the rounds.
    double least = hasDeal ? 2 * LEAST_STEP : LEAST_STEP;
    double[] steps = new double[way.length];
    for (int key = 0; key < steps.length; key++) {
      if (way[key] > 0 && share[key] == 0) {
        steps[key] = LARGEST_STEP;
      } else if (way[key] > 0 && priority[key] >= needed) {
        steps[key] =
            Math.max(
                least / Math.sqrt(Math.max(0.01, share[key])),
                Math.min(LARGEST_STEP, SHARE_OF_WAY * way[key]));
      }
    }
    return steps;
  }

  private Move postTowardPlan(NextPrices next, Round last) {
    OptionalInt named = next.movedWithHighest(next::boughtTons);
    if (named.isEmpty()) {
      return next.post("as its plan has no raise for this round");
    }
    int key = named.getAsInt();
    return next.post(
        key,
        (next.price(key) < plan[key] ? "a step toward " : "a step just past ")
            + PrintedPrice.of(plan[key])
            + ", the price forecast to "
            + (last.feasible() ? "give the cheapest blend" : "ease the shortfall at least cost"));
  }

  private static double priorityNeeded(double[] priorities) {
    double[] rising = Arrays.stream(priorities).sorted().toArray();
    int last = rising.length - 1;
    return Math.min(NEARLY_FIRST * rising[last], rising[last - last / KEYS_PER_RAISE]);
  }

  /** Without a plan to follow, raises the keys whose tons give nearly the most for a dollar. */
  private NextPrices raiseBestValue(
      Negotiation negotiation, Round last, ToDoubleFunction<KeyLines> valuePerTon) {
    double[] value =
        byKey(
            revealed ->
                revealed.curves().isEmpty()
                    ? -Double.MAX_VALUE
                    : valuePerTon.applyAsDouble(revealed.key()) / costPerTon(revealed.key(), last));
    double best = Arrays.stream(value).max().orElseThrow();
    double needed = best - 0.25 * Math.abs(best);
    double[] steps = Arrays.stream(value).map(one -> one >= needed ? UNPLANNED_STEP : 0).toArray();
    return raise(negotiation, last, steps);
  }

  /** The one place that sets prices. No step is negative, so none can fall. */
  private NextPrices raise(Negotiation negotiation, Round last, double[] steps) {
    double[] prices = byKey(RevealedCurves::price);
    Arrays.setAll(
        prices, key -> prices[key] + steps[key] * costPerTon(supply.get(key).key(), last));
    return NextPrices.capped(negotiation, prices);
  }

  /** A key that costs almost nothing takes its scale from haulage and from the other keys. */
  private double costPerTon(KeyLines key, Round last) {
    return Math.max(key.costPerTon(last), leastCostPerTon);
  }

  private double offeredTons() {
    return Arrays.stream(byKey(RevealedCurves::tons)).sum();
  }

  private double[] byKey(ToDoubleFunction<RevealedCurves> figure) {
    return supply.stream().mapToDouble(figure).toArray();
  }
}
