package doorprice.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A line's private costs.
 *
 * @param brackets kept in rising order of cost, without those that add no tons
 * @param haulage dollars a ton to the refinery's door, less any share that the refinery pays, plus
 *     any dock
 * @param holds other buyers', which come off the offer until a price outbids them
 */
public record SupplyCurve(List<Bracket> brackets, double haulage, Holds holds) {
  /** Prices sit exactly on ties, so this many dollars are added before comparing. */
  public static final double PRICE_TOLERANCE = 1e-9;

  public SupplyCurve {
    var rising = new ArrayList<>(brackets);
    rising.sort(
        Comparator.comparingDouble(Bracket::farmgateCost)
            .thenComparingDouble(bracket -> -bracket.tons()));
    var kept = new ArrayList<Bracket>();
    double tons = 0;
    for (Bracket bracket : rising) {
      if (bracket.tons() > tons) {
        kept.add(bracket);
        tons = bracket.tons();
      }
    }
    brackets = List.copyOf(kept);
  }

  /** One that no other buyer holds any of. */
  public SupplyCurve(List<Bracket> brackets, double haulage) {
    this(brackets, haulage, Holds.NONE);
  }

  /** From this door price on, the line offers these tons, of this bracket (from 1). */
  public record Step(double doorPrice, int bracket, double tons) {}

  public SupplyCurve with(Holds others) {
    Holds kept = others.all().isEmpty() ? Holds.NONE : others;
    return kept.equals(holds) ? this : new SupplyCurve(brackets, haulage, kept);
  }

  public SupplyCurve withoutHolds() {
    return with(Holds.NONE);
  }

  /** The offer that earns most, by the followers algorithm, less the tons that stay held. */
  public Offer offerAt(double doorPrice) {
    int best = FollowersAlgorithm.bestBracket(this, doorPrice);
    if (best == 0) {
      return Offer.NONE;
    }
    Offer whole = offerOf(best, doorPrice);
    double tons = Holds.leftOf(whole.tons(), heldAt(doorPrice));
    return tons == 0 ? Offer.NONE : new Offer(best, tons, whole.marginPerTon());
  }

  /** The door price from which a hold is outbid. */
  public double outbidPrice(Hold hold) {
    return haulage + hold.netback() + holds.step();
  }

  /** The tons of the holds that a door price does not outbid. */
  public double heldAt(double doorPrice) {
    double tons = 0;
    for (Hold hold : holds.all()) {
      tons += reaches(doorPrice, outbidPrice(hold)) ? 0 : hold.tons();
    }
    return tons;
  }

  /** What a bracket (from 1) would earn at a door price, whether or not it is the best. */
  public Offer offerOf(int bracket, double doorPrice) {
    double margin = doorPrice - breakEven(bracket);
    boolean tie = Math.abs(margin) <= 2 * PRICE_TOLERANCE;
    return new Offer(bracket, brackets.get(bracket - 1).tons(), tie ? 0 : margin);
  }

  /** Whether a door price is at a level or above it, within the tolerance. */
  public static boolean reaches(double doorPrice, double level) {
    return doorPrice + PRICE_TOLERANCE >= level;
  }

  /** Where the offer changes as the price rises. */
  public List<Step> steps() {
    List<Step> own = FollowersAlgorithm.steps(this);
    if (holds.all().isEmpty()) {
      return own;
    }
    var steps = new ArrayList<Step>();
    DoubleStream.concat(
            own.stream().mapToDouble(Step::doorPrice),
            holds.all().stream().mapToDouble(this::outbidPrice))
        .sorted()
        .forEachOrdered(
            price -> {
              Offer offer = offerAt(price);
              if (offer.tons() > (steps.isEmpty() ? 0 : steps.get(steps.size() - 1).tons())) {
                steps.add(new Step(price, offer.bracket(), offer.tons()));
              }
            });
    return steps;
  }

  /** The door price at which a bracket (from 1) earns nothing. */
  public double breakEven(int bracket) {
    return brackets.get(bracket - 1).farmgateCost() + haulage;
  }

  /** The smallest bracket (from 1) that holds these tons, forgiving a solver's rounding. */
  public int bracketHolding(double tons) {
    int bracket = 1;
    while (bracket < brackets.size() && tons > brackets.get(bracket - 1).tons() * (1 + 1e-9)) {
      bracket++;
    }
    return bracket;
  }

  /** The supplier's all-units cost of bringing these tons to the door. */
  public double deliveredCost(double tons) {
    return tons <= 0 ? 0 : breakEven(bracketHolding(tons)) * tons;
  }

  /**
   * The bracket at whose cost tons are sold at a door price: it holds what other buyers keep too.
   */
  public int bracketOfSale(double doorPrice, double tons) {
    return bracketHolding(
        holds.all().isEmpty()
            ? tons
            : holds.serving(new Hold("", doorPrice - haulage, tons, Double.MAX_VALUE)).tons());
  }

  /**
   * The {@link #deliveredCost} of tons that are sold at a door price, beside any that others keep.
   */
  public double costOfSale(double doorPrice, double tons) {
    return tons <= 0 ? 0 : breakEven(bracketOfSale(doorPrice, tons)) * tons;
  }

  public double maxTons() {
    return brackets.isEmpty() ? 0 : brackets.get(brackets.size() - 1).tons();
  }
}
