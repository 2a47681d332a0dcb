package doorprice.policy;

import doorprice.market.Bracket;
import doorprice.market.SupplyCurve;
import doorprice.policy.RevealedCurves.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Draws the unseen rest of one key's supply curves. Its lines are taken to share three unknowns:
 * the spread of their first farmgate costs, the step in cost from one bracket to the next, and the
 * chance that a bracket has a next one. Bayes' rule weighs a grid of values for each.
 */
final class CurvePosterior {
  private static final int GRID = 14;

  /** The prior of the cost step is lognormal, with this median as a share of a ton's cost. */
  private static final double USUAL_STEP = 0.07;

  private static final double STEP_PRIOR_SIGMA = 0.8;

  /** How much, in logarithms, the steps of one key differ. */
  private static final double STEP_SIGMA = 0.35;

  /** The chance of a next bracket falls by this share with each bracket. */
  private static final double CHANCE_DECLINE = 0.055;

  private static final double[] NEXT_BRACKET_CHANCES = {0.3, 0.65, 0.85, 0.95};
  private static final double[] CHANCE_LOG_PRIORS = {-2, 0.4, 1.8, 1.2};

  /** Shapes of the log-logistic waits, in price, for a first offer and for a larger one. */
  private static final int FIRST_WAIT_SHAPE = 2;

  private static final int NEXT_WAIT_SHAPE = 7;

  /** A line whose drawn curves contradict its offers this often is taken to have no more. */
  private static final int ATTEMPTS = 30;

  private record Growth(double costStep, double nextBracketChance, double logPrior) {
    double chanceAfter(double brackets) {
      return nextBracketChance * Math.max(0, 1 - CHANCE_DECLINE * (brackets - 1));
    }
  }

  /** Values to draw from, with weights that add up to 1. */
  private record Weighted<T>(List<T> values, double[] weights) {
    static <T> Weighted<T> of(List<T> values, ToDoubleFunction<T> logWeight) {
      double[] logs = values.stream().mapToDouble(logWeight).toArray();
      double most = Arrays.stream(logs).max().orElseThrow();
      double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - most)).toArray();
      double sum = Arrays.stream(weights).sum();
      return new Weighted<>(values, Arrays.stream(weights).map(one -> one / sum).toArray());
    }

    T draw(RandomGenerator random) {
      double left = random.nextDouble();
      int index = 0;
      while (index < weights.length - 1 && left >= weights[index]) {
        left -= weights[index++];
      }
      return values.get(index);
    }
  }

  private final RevealedCurves revealed;
  private final double floor;
  private final double firstTons;
  private final Weighted<Double> spreads;
  private final Weighted<Growth> growths;

  /** The grids are shares of the cost of a ton. The usual first offer is that of all keys. */
  CurvePosterior(RevealedCurves revealed, double costPerTon, double usualFirstTons) {
    this.revealed = revealed;
    floor = revealed.farmgateFloor();
    double[] seen = revealed.firstTons();
    firstTons = (Arrays.stream(seen).sum() + 2 * usualFirstTons) / (seen.length + 2);
    spreads = Weighted.of(grid(0.002 * costPerTon, 1.45), this::spreadLogLikelihood);
    growths =
        Weighted.of(
            growthGrid(costPerTon), growth -> growth.logPrior + growthLogLikelihood(growth));
  }

  private static List<Double> grid(double least, double factor) {
    return DoubleStream.iterate(least, value -> value * factor).limit(GRID).boxed().toList();
  }

  private static List<Growth> growthGrid(double costPerTon) {
    var grid = new ArrayList<Growth>();
    for (double step : grid(0.005 * costPerTon, 1.35)) {
      double logPrior = logNormalExponent(step / (USUAL_STEP * costPerTon), STEP_PRIOR_SIGMA);
      for (int index = 0; index < NEXT_BRACKET_CHANCES.length; index++) {
        grid.add(
            new Growth(step, NEXT_BRACKET_CHANCES[index], logPrior + CHANCE_LOG_PRIORS[index]));
      }
    }
    return grid;
  }

  private double spreadLogLikelihood(double spread) {
    double sum = 0;
    for (RevealedCurves.FirstOffer offer : revealed.firstOffers()) {
      double between = silentAt(offer.above(), spread) - silentAt(offer.atMost(), spread);
      sum += Math.log(between + 1e-9);
    }
    for (Curve curve : revealed.curves()) {
      sum += curve.hasOffered() ? 0 : Math.log(silentAt(farmgatePrice(curve), spread));
    }
    return sum;
  }

  /** The chance that a line offers nothing at this farmgate price. */
  private double silentAt(double farmgatePrice, double spread) {
    return survival((farmgatePrice - floor) / spread, FIRST_WAIT_SHAPE);
  }

  private double growthLogLikelihood(Growth growth) {
    double sum = 0;
    for (double step : revealed.costSteps()) {
      double ratio = step / growth.costStep;
      double single = Math.exp(logNormalExponent(ratio, STEP_SIGMA));
      double skipped = 0.1 * Math.exp(logNormalExponent(ratio / 2.2, STEP_SIGMA));
      // The constant keeps one odd step from ruling a value out.
      sum += Math.log(growth.nextBracketChance * (single + skipped + 0.003));
    }
    for (Curve curve : revealed.curves()) {
      sum += curve.hasOffered() ? Math.log(chanceOfNoRiseYet(curve, growth)) : 0;
    }
    return sum;
  }

  /** The next bracket's cost falls on every ton, so a larger offer waits longer to grow. */
  private double chanceOfNoRiseYet(Curve curve, Growth growth) {
    double brackets = bracketsSoFar(curve, growth);
    double usualWait = 1.05 * growth.costStep * (1 + curve.tons() / bracketTons(curve, brackets));
    double waited = farmgatePrice(curve) - curve.lastCost();
    return 1 - growth.chanceAfter(brackets) * (1 - survival(waited / usualWait, NEXT_WAIT_SHAPE));
  }

  /** Suppliers skip brackets, so the rise in cost may show more of them than the offers did. */
  private static double bracketsSoFar(Curve curve, Growth growth) {
    double byCost = 1 + (curve.lastCost() - curve.firstCost()) / growth.costStep;
    return Math.max(curve.rises(), Math.min(2 * curve.rises() - 1, (curve.rises() + byCost) / 2));
  }

  /** The mean tons that a line's brackets add, drawn toward those of the other lines. */
  private double bracketTons(Curve curve, double brackets) {
    return (curve.tons() + 0.5 * firstTons) / (brackets + 0.5);
  }

  private double farmgatePrice(Curve curve) {
    return revealed.price() - curve.haulage();
  }

  /** One possible future: for each of the key's lines, its steps above the present price. */
  List<List<SupplyCurve.Step>> draw(RandomGenerator random) {
    double spread = spreads.draw(random);
    Growth growth = growths.draw(random);
    return revealed.curves().stream().map(one -> drawSteps(one, spread, growth, random)).toList();
  }

  private List<SupplyCurve.Step> drawSteps(
      Curve curve, double spread, Growth growth, RandomGenerator random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Bracket> brackets =
          curve.hasOffered()
              ? drawLaterBrackets(curve, growth, random)
              : drawAllBrackets(curve, spread, growth, random);
      List<SupplyCurve.Step> steps = new SupplyCurve(brackets, curve.haulage()).steps();
      List<SupplyCurve.Step> unseen = steps.subList(curve.hasOffered() ? 1 : 0, steps.size());
      if (unseen.isEmpty() || unseen.get(0).doorPrice() > revealed.price()) {
        return unseen;
      }
    }
    return List.of();
  }

  private List<Bracket> drawLaterBrackets(Curve curve, Growth growth, RandomGenerator random) {
    double brackets = bracketsSoFar(curve, growth);
    double tons = bracketTons(curve, brackets);
    return extend(new Bracket(curve.lastCost(), curve.tons()), brackets, tons, growth, random);
  }

  private List<Bracket> drawAllBrackets(
      Curve curve, double spread, Growth growth, RandomGenerator random) {
    double silent = silentAt(farmgatePrice(curve), spread) * (1 - random.nextDouble());
    double cost = floor + spread * Math.pow(1 / silent - 1, 1.0 / FIRST_WAIT_SHAPE);
    double tons = firstTons * Math.exp(0.5 * random.nextGaussian() - 0.125);
    return extend(new Bracket(cost, drawTons(tons, random)), 1, tons, growth, random);
  }

  private static List<Bracket> extend(
      Bracket known, double bracketsSoFar, double meanTons, Growth growth, RandomGenerator random) {
    var brackets = new ArrayList<>(List.of(known));
    Bracket last = known;
    while (random.nextDouble() < growth.chanceAfter(bracketsSoFar + brackets.size() - 1)) {
      double cost = last.farmgateCost() + growth.costStep * (0.75 + 0.5 * random.nextDouble());
      last = new Bracket(cost, last.tons() + drawTons(meanTons, random));
      brackets.add(last);
    }
    return brackets;
  }

  private static double drawTons(double mean, RandomGenerator random) {
    return mean * (0.1 + 1.8 * random.nextDouble());
  }

  /** The chance that a log-logistic wait exceeds this multiple of its median. */
  private static double survival(double multiple, int shape) {
    return multiple <= 0 ? 1 : 1 / (1 + Math.pow(multiple, shape));
  }

  private static double logNormalExponent(double ratio, double sigma) {
    double deviations = Math.log(ratio) / sigma;
    return -deviations * deviations / 2;
  }
}
