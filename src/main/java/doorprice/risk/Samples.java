package doorprice.risk;

import static java.util.Objects.requireNonNull;

import doorprice.market.Feedstock;
import doorprice.support.Added;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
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
  /** From the values of ash, of heat and of any other properties. */
  public static Samples of(int count, Map<String, double[][]> byProperty) {
    var others = new TreeMap<>(byProperty);
    return new Samples(
        count,
        requireNonNull(others.remove(Feedstock.ASH)),
        requireNonNull(others.remove(Feedstock.HEAT)),
        others);
  }

  /** Ash, heat and then the others by name, in a map that may be changed. */
  public Map<String, double[][]> byProperty() {
    var all = new LinkedHashMap<String, double[][]>();
    all.put(Feedstock.ASH, ashPercent);
    all.put(Feedstock.HEAT, heatMmbtu);
    all.putAll(new TreeMap<>(others));
    return all;
  }

  /** One property's; null if it is not here. */
  public double @Nullable [][] of(String property) {
    return switch (property) {
      case Feedstock.ASH -> ashPercent;
      case Feedstock.HEAT -> heatMmbtu;
      default -> others.get(property);
    };
  }
}
