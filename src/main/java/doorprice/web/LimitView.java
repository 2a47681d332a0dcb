package doorprice.web;

import doorprice.risk.Limit;
import doorprice.scenario.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the blend, and what a refinery knows of its property before it posts a price.
 *
 * @param failure how a blend misses it, in words
 * @param means by feedstock; null for one that lacks the property, as it may if it has no tons
 */
record LimitView(
    String property,
    Limit.Side side,
    double value,
    boolean inPercent,
    String failure,
    List<@Nullable Double> means) {

  static LimitView of(Limit limit, Scenario scenario) {
    String property = limit.property();
    return new LimitView(
        property,
        limit.side(),
        limit.value(),
        Limit.format(property, limit.value()).endsWith("%"),
        limit.side().failure(property),
        scenario.market().catalog().feedstocks().stream()
            .map(feedstock -> feedstock.mean(property))
            .<@Nullable Double>map(mean -> mean.isNaN() ? null : mean)
            .toList());
  }
}
