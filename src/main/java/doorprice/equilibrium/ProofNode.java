package doorprice.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the search tree: the cuts found on its box, and how the box was then split. */
final class ProofNode {
  final List<Cut.Source> cuts = new ArrayList<>(2);
  final List<ProofNode> sides = new ArrayList<>(2);
  Box.@Nullable Split split;
}
