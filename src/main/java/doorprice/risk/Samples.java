package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.support.Added;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Quality by line, then by sample. Lines that share their draws share one array, so treat the
 * arrays as read-only.
 *
 * @param others by name, the other properties. One that has a limit and is not here is drawn.
 */
public record Samples(
    int count,
    double[][] ashPercent,
    double[][] heatMmbtu,
    @Added(1) Map<String, double[][]> others) {
  /** Ash, heat or another property; null if it is not here. */
  public double @Nullable [][] of(String property) {
    return switch (property) {
      case Feedstock.ASH -> ashPercent;
      case Feedstock.HEAT -> heatMmbtu;
      default -> others.get(property);
    };
  }
}
