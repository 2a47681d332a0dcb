package doorprice.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A line's private costs.
 *
 * @param brackets kept in rising order of cost, without those that add no tons
 * @param haulage dollars a ton to the refinery's door, less any share that the refinery pays, plus
 *     any dock
 */
public record SupplyCurve(List<Bracket> brackets, double haulage) {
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

  /** From this door price on, the line offers this bracket (from 1). */
  public record Step(double doorPrice, int bracket, double tons) {}

  /** The offer that earns most, by the followers algorithm. */
  public Offer offerAt(double doorPrice) {
    int best = FollowersAlgorithm.bestBracket(this, doorPrice);
    return best == 0 ? Offer.NONE : offerOf(best, doorPrice);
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
    return FollowersAlgorithm.steps(this);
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

  public double maxTons() {
    return brackets.isEmpty() ? 0 : brackets.get(brackets.size() - 1).tons();
  }
}
