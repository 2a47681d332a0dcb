package doorprice.equilibrium;

import doorprice.risk.TangentRows;
import doorprice.support.Text;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Flattens a search tree into a certificate, with each cut and tangent once. */
final class CertificateWriter {
  /** Buffers are equal if their contents are. */
  private record CutKey(IntBuffer rows, DoubleBuffer duals, boolean onCost) {}

  private final PriceProblem problem;
  private final List<Certificate.Tangent> tangents = new ArrayList<>();
  private final Map<Integer, Integer> tangentOfRow = new HashMap<>();
  private final List<Certificate.Multipliers> cuts = new ArrayList<>();
  private final Map<CutKey, Integer> cutPositions = new HashMap<>();

  CertificateWriter(PriceProblem problem) {
    this.problem = problem;
  }

  Certificate write(PriceSearch.Best best, double bound, ProofNode root) {
    var nodes = new ArrayList<Certificate.Node>();
    var queue = new ArrayList<>(List.of(root));
    while (nodes.size() < queue.size()) {
      ProofNode proof = queue.get(nodes.size());
      Box.Split split = proof.split;
      int below = queue.size();
      queue.addAll(proof.sides);
      nodes.add(
          new Certificate.Node(
              proof.cuts.stream().mapToInt(this::positionOf).toArray(),
              split == null
                  ? null
                  : new Certificate.Split(split.key(), split.level(), below, below + 1)));
    }
    return new Certificate(
        Certificate.FORMAT,
        Text.word(problem.purchase()),
        best.cost(),
        bound,
        problem.supply().catalog().pricing().named(best.prices()),
        best.tons(),
        tangents,
        cuts,
        nodes);
  }

  private int positionOf(Cut.Source source) {
    int[] rows = Arrays.stream(source.duals().rows()).map(this::rowOf).toArray();
    double[] duals = source.duals().values();
    return cutPositions.computeIfAbsent(
        new CutKey(IntBuffer.wrap(rows), DoubleBuffer.wrap(duals), source.onCost()),
        key -> {
          cuts.add(new Certificate.Multipliers(rows, duals, source.onCost()));
          return cuts.size() - 1;
        });
  }

  private int rowOf(int row) {
    if (!(problem.rows() instanceof TangentRows all)) {
      return row;
    }
    return tangentOfRow.computeIfAbsent(
        row,
        key -> {
          tangents.add(new Certificate.Tangent(all.requirement(row).key(), all.touchesAt(row)));
          return tangents.size() - 1;
        });
  }
}
