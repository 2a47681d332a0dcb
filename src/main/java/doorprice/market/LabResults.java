package doorprice.market;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One feedstock's lab results. They are kept sorted, so the order they came in has no effect. */
public final class LabResults {
  private static final Comparator<@Nullable Double> RISING =
      Comparator.nullsLast(Comparator.<Double>naturalOrder());

  public static final LabResults NONE = of(List.of());

  private final List<LabResult> rows;
  private final Values ash;
  private final Values heat;

  // A feedstock is hashed once for each of its lines.
  private final int hash;

  /** The measured values of ash, or of heat, from the lowest to the highest. */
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
    ash = new Values(rows, LabResult::ash);
    heat = new Values(rows, LabResult::heat);
    hash = rows.hashCode();
  }

  /** Leaves out a result that has neither ash nor heat. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static LabResults of(Collection<LabResult> results) {
    return new LabResults(
        results.stream()
            .filter(result -> result.ash() != null || result.heat() != null)
            .sorted(
                Comparator.comparing(LabResult::ash, RISING).thenComparing(LabResult::heat, RISING))
            .toList());
  }

  @JsonValue
  public List<LabResult> rows() {
    return rows;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public Values ash() {
    return ash;
  }

  public Values heat() {
    return heat;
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
