package doorprice.study;

import doorprice.market.Supplier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Suppliers grouped by distance into bands of about equal numbers, with round edges. No band is
 * empty, and a supplier on an edge is in the nearer one, as it is with rings.
 *
 * @param edges in miles, rising
 */
public record DistanceBands(List<BigDecimal> edges) {
  /** An edge is a multiple of the first of these that fits. */
  private static final List<BigDecimal> STEPS =
      Stream.of("1000", "500", "100", "50", "20", "10", "5", "1", "0.5", "0.1", "0.01")
          .map(BigDecimal::new)
          .toList();

  /** How far an edge may move for the sake of being round, as a share of a band's suppliers. */
  private static final double SLACK = 0.25;

  /** At most this many bands; fewer if the distances are too alike. */
  public static DistanceBands of(List<Supplier> suppliers, int bands) {
    double[] miles = suppliers.stream().mapToDouble(Supplier::miles).sorted().toArray();
    var edges = new ArrayList<BigDecimal>();
    for (int band = 1; band < bands; band++) {
      double size = (double) miles.length / bands;
      edgeBetween(miles, (band - SLACK) * size, (band + SLACK) * size)
          .filter(edge -> edges.isEmpty() || anyIn(miles, edges.get(edges.size() - 1), edge))
          .ifPresent(edges::add);
    }
    return new DistanceBands(List.copyOf(edges));
  }

  /** An edge with about this many suppliers inside it, and at least one on each side. */
  private static Optional<BigDecimal> edgeBetween(double[] miles, double fewest, double most) {
    int last = miles.length - 1;
    int inside = Math.max(0, (int) Math.round(fewest) - 1);
    while (inside >= 0 && miles[inside] == miles[last]) {
      inside--;
    }
    if (inside < 0) {
      return Optional.empty();
    }
    int outside = Math.min(last, (int) Math.round(most));
    while (miles[outside] <= miles[inside]) {
      outside++;
    }
    return roundest(miles[inside], miles[outside]);
  }

  private static Optional<BigDecimal> roundest(double from, double below) {
    BigDecimal middle = BigDecimal.valueOf((from + below) / 2);
    return STEPS.stream()
        .map(step -> middle.divide(step, 0, RoundingMode.HALF_DOWN).multiply(step))
        .filter(edge -> edge.signum() > 0)
        .filter(edge -> edge.doubleValue() >= from && edge.doubleValue() < below)
        .map(BigDecimal::stripTrailingZeros)
        .findFirst();
  }

  private static boolean anyIn(double[] miles, BigDecimal above, BigDecimal upTo) {
    return Arrays.stream(miles)
        .anyMatch(one -> one > above.doubleValue() && one <= upTo.doubleValue());
  }

  /** The band of a distance, from 0. */
  public int indexOf(double miles) {
    return (int) edges.stream().filter(edge -> miles > edge.doubleValue()).count();
  }

  /** The edge below a band; null for the nearest. */
  public @Nullable Double above(int band) {
    return band == 0 ? null : edges.get(band - 1).doubleValue();
  }

  /** The edge above a band; null for the farthest. */
  public @Nullable Double upTo(int band) {
    return band == edges.size() ? null : edges.get(band).doubleValue();
  }

  /** Each band's miles in words, nearest first. */
  public List<String> labels() {
    return IntStream.rangeClosed(0, edges.size()).mapToObj(this::label).toList();
  }

  private String label(int band) {
    if (band == edges.size()) {
      return band == 0 ? "all" : "over " + edges.get(band - 1).toPlainString();
    }
    return (band == 0 ? "up" : edges.get(band - 1).toPlainString())
        + " to "
        + edges.get(band).toPlainString();
  }

  /** The value of {@code pricing.zones} that has these bands as rings. */
  String asZones() {
    return edges.isEmpty()
        ? "none"
        : edges.stream().map(BigDecimal::toPlainString).collect(Collectors.joining("/"));
  }
}
