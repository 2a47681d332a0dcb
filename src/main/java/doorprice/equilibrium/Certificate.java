package doorprice.equilibrium;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evidence that some prices cost {@code cost} and that none cost less than {@code bound}. It holds
 * duals, not tables: a checker recomputes every number from the scenario.
 *
 * @param tons by line, in the scenario's order: by supplier id, then feedstock
 * @param tangents with the exact risk method, the rows that cuts refer to; otherwise row k * N + s
 *     is sample s of requirement k, from 0: ash, energy, then the other limits
 * @param nodes the search tree; the first is its root
 */
public record Certificate(
    int format,
    String purchase,
    double cost,
    double bound,
    Map<String, Double> prices,
    double[] tons,
    List<Tangent> tangents,
    List<Multipliers> cuts,
    List<Node> nodes) {

  /** The version that this release writes. */
  public static final int FORMAT = 1;

  /** The tangent to the requirement with this key, at tons given by line. */
  public record Tangent(String requirement, double[] at) {}

  /** Duals of rows; they bound the cost if {@code onCost}, and otherwise show infeasibility. */
  public record Multipliers(int[] rows, double[] duals, boolean onCost) {}

  /** The cuts, by position, to apply to a box and all of its parts; a leaf has no split. */
  public record Node(
      int[] cuts, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Split split) {}

  /**
   * A price's levels up to this one go to node {@code below}, the others to {@code above}.
   *
   * @param feedstock the position of the price key, which with no zones is the feedstock's
   */
  public record Split(int feedstock, int level, int below, int above) {}
}
