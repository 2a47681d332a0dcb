package doorprice.policy;

import java.util.ArrayList;
import java.util.List;

/**
 * The probability distribution of the lowest price at which a line would offer some tons, by Bayes'
 * rule from a price that drew them and from lower ones that did not. The prior's density grows in
 * proportion to the price, because tons seldom start far below a price that drew them.
 */
final class StartingPrice {
  /** A range of the prior's cumulative probability, and the likelihood of the refusals there. */
  private record Range(double from, double to, double likelihood) {
    double weight() {
      return (to - from) * likelihood;
    }
  }

  private final double accepted;
  private final List<Range> falling = new ArrayList<>(List.of(new Range(0, 1, 1)));

  StartingPrice(double accepted) {
    this.accepted = accepted;
  }

  /** Refusals must come in falling order of price. The doubt is the chance that one is false. */
  void addRefusal(double price, double doubt) {
    Range lowest = falling.remove(falling.size() - 1);
    double split = (price / accepted) * (price / accepted);
    falling.add(new Range(split, lowest.to, lowest.likelihood));
    falling.add(new Range(0, split, lowest.likelihood * doubt));
  }

  /** The price below which the tons start with this probability. */
  double quantile(double probability) {
    double above = (1 - probability) * falling.stream().mapToDouble(Range::weight).sum();
    for (Range range : falling) {
      if (above < range.weight()) {
        return accepted * Math.sqrt(Math.max(0, range.to - above / range.likelihood));
      }
      above -= range.weight();
    }
    return 0;
  }
}
