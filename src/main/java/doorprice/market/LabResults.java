package doorprice.market;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One feedstock's lab results. They are kept sorted, so the order they came in has no effect. */
public final class LabResults {
  private static final Comparator<@Nullable Double> RISING =
      Comparator.nullsLast(Comparator.<Double>naturalOrder());

  public static final LabResults NONE = of(List.of());

  private final List<LabResult> rows;
  private final Map<String, LabResults> bySupplier = new HashMap<>();
  private final Map<String, Values> byProperty = new ConcurrentHashMap<>();

  // A feedstock is hashed once for each of its lines.
  private final int hash;

  /** The measured values of one property, from the lowest to the highest. */
  public static final class Values {
    private final double[] sorted;
    private final double mean;

    private Values(List<LabResult> rows, Function<LabResult, @Nullable Double> kind) {
      sorted =
          rows.stream().map(kind).filter(Objects::nonNull).mapToDouble(x -> x).sorted().toArray();
      double sum = 0;
      for (double value : sorted) {
        sum += value;
      }
      mean = sum / sorted.length;
    }

    public int count() {
      return sorted.length;
    }

    public boolean isEmpty() {
      return sorted.length == 0;
    }

    public double get(int rank) {
      return sorted[rank];
    }

    /** NaN if there are none. */
    public double mean() {
      return mean;
    }
  }

  private LabResults(List<LabResult> rows) {
    this.rows = rows;
    hash = rows.hashCode();
  }

  /** Leaves out a result that measures nothing. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static LabResults of(Collection<LabResult> results) {
    var all =
        new LabResults(
            results.stream()
                .filter(one -> one.ash() != null || one.heat() != null || !one.others().isEmpty())
                .sorted(
                    Comparator.comparing(LabResult::ash, RISING)
                        .thenComparing(LabResult::heat, RISING)
                        .thenComparing(one -> one.supplier() + one.others()))
                .toList());
    all.rows.stream()
        .filter(one -> one.supplier() != null)
        .collect(Collectors.groupingBy(one -> Objects.requireNonNull(one.supplier())))
        .forEach((supplier, own) -> all.bySupplier.put(supplier, new LabResults(own)));
    return all;
  }

  @JsonValue
  public List<LabResult> rows() {
    return rows;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Those of one supplier's specimens. */
  public LabResults ofSupplier(String id) {
    return bySupplier.getOrDefault(id, NONE);
  }

  public Values values(String property) {
    return byProperty.computeIfAbsent(property, name -> new Values(rows, one -> one.value(name)));
  }

  public Values ash() {
    return values(Feedstock.ASH);
  }

  public Values heat() {
    return values(Feedstock.HEAT);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LabResults that && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return rows.toString();
  }
}
