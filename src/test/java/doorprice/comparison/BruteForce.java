package doorprice.comparison;

import doorprice.game.Rules;
import doorprice.market.PurchaseMode;
import doorprice.market.Supplier;
import doorprice.risk.Rows;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Vectors;
import doorprice.testing.PlainLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tries every price list under a rule. It works from the market at door prices, with sums of its
 * own.
 */
final class BruteForce {
  private record Step(double price, double tons) {}

  private final Scenario atDoor;
  private final PaymentRule rule;
  private final List<List<Integer>> linesByKey;
  private final List<List<Double>> levelsByKey = new ArrayList<>();
  private final double[] costs;
  private final double[] offers;
  private final Rows rows;
  private final PlainLp lp;

  BruteForce(Scenario atDoor, PaymentRule rule) {
    this(atDoor, rule, level -> level);
  }

  /** With the price that is posted to reach each level. */
  BruteForce(Scenario atDoor, PaymentRule rule, DoubleUnaryOperator posted) {
    this.atDoor = atDoor;
    this.rule = rule;
    costs = new double[atDoor.market().curves().size()];
    offers = new double[costs.length];
    rows = new Rules(atDoor).newRows();
    lp = new PlainLp(rows);
    linesByKey =
        List.copyOf(
            IntStream.range(0, costs.length)
                .boxed()
                .collect(Collectors.groupingBy(this::keyOf))
                .values());
    for (List<Integer> lines : linesByKey) {
      var levels = new TreeSet<>(List.of(0.0));
      lines.forEach(
          line ->
              stepsOf(line)
                  .forEach(step -> levels.add(Math.max(0, posted.applyAsDouble(step.price)))));
      levelsByKey.add(List.copyOf(levels));
    }
  }

  private String keyOf(int line) {
    Supplier supplier = atDoor.market().catalog().supplierOf(line);
    long ring = rule.ringEdges().stream().filter(edge -> supplier.miles() > edge).count();
    return atDoor.market().catalog().feedstockOf(line).name()
        + " "
        + (rule.zones().equals("supplier") ? supplier.id() : ring);
  }

  /** Freight, less the dock. */
  private double besidePrice(int line) {
    double ash =
        rule.hasDockage()
            ? Arrays.stream(atDoor.samples().ashPercent()[line]).average().orElseThrow()
            : 0;
    return rule.freightShare() * atDoor.market().curves().get(line).haulage()
        - rule.ashDockage() * Math.max(0, ash - rule.ashDockageAbove());
  }

  private List<Step> stepsOf(int line) {
    return atDoor.market().curves().get(line).steps().stream()
        .map(step -> new Step(step.doorPrice() - besidePrice(line), step.tons()))
        .toList();
  }

  double size() {
    return levelsByKey.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  double leastBill() {
    return leastFrom(0);
  }

  private double leastFrom(int key) {
    if (key == linesByKey.size()) {
      return bill();
    }
    double least = Double.POSITIVE_INFINITY;
    for (double price : levelsByKey.get(key)) {
      for (int line : linesByKey.get(key)) {
        costs[line] =
            price + besidePrice(line) + atDoor.market().catalog().feedstockOf(line).handlingCost();
        offers[line] = atDoor.market().curves().get(line).offerAt(price + besidePrice(line)).tons();
      }
      least = Math.min(least, leastFrom(key + 1));
    }
    return least;
  }

  private double bill() {
    if (!rows.standing(rows.requirements().energy(), offers, 0).met()) {
      return Double.POSITIVE_INFINITY;
    } else if (atDoor.settings().get(Setting.PURCHASE) == PurchaseMode.PARTIAL) {
      return lp.least(costs, offers);
    }
    return rows.requirements().limits().stream()
            .allMatch(one -> rows.standing(one, offers, 0).met())
        ? Vectors.dot(costs, offers)
        : Double.POSITIVE_INFINITY;
  }
}
