package doorprice.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each key, the levels that are still in question: rising, and never none. Immutable. */
final class Box {
  private final int[][] levels;

  private Box(int[][] levels) {
    this.levels = levels;
  }

  static Box whole(LevelTable supply) {
    int[][] levels = new int[supply.keys()][];
    Arrays.setAll(levels, key -> IntStream.range(0, supply.of(key).prices().length).toArray());
    return new Box(levels);
  }

  static Box of(int[] point) {
    return new Box(Arrays.stream(point).mapToObj(level -> new int[] {level}).toArray(int[][]::new));
  }

  int keys() {
    return levels.length;
  }

  int[] levels(int key) {
    return levels[key];
  }

  int lowest(int key) {
    return levels[key][0];
  }

  int highest(int key) {
    return levels[key][levels[key].length - 1];
  }

  /** The lowest level of each key: in a box of one combination, that combination. */
  int[] corner() {
    int[] corner = new int[levels.length];
    Arrays.setAll(corner, this::lowest);
    return corner;
  }

  boolean has(int key, int level) {
    return Arrays.binarySearch(levels[key], level) >= 0;
  }

  /** The key's level in this box that is nearest to another. */
  int nearest(int key, int level) {
    int nearest = lowest(key);
    for (int open : levels[key]) {
      nearest = Math.abs(open - level) <= Math.abs(nearest - level) ? open : nearest;
    }
    return nearest;
  }

  double combinations() {
    double product = 1;
    for (int[] open : levels) {
      product *= open.length;
    }
    return product;
  }

  /** Parts a key's levels into those up to this one and those above. */
  record Split(int key, int level) {}

  /** Halves the key that has most levels left. */
  Split halve() {
    int widest = 0;
    for (int key = 1; key < levels.length; key++) {
      widest = levels[key].length > levels[widest].length ? key : widest;
    }
    return new Split(widest, levels[widest][(levels[widest].length - 1) / 2]);
  }

  /** One side of a split, or null if it has no levels. */
  @Nullable Box side(Split split, boolean above) {
    int[] open = levels[split.key];
    int found = Arrays.binarySearch(open, split.level);
    int upTo = found >= 0 ? found + 1 : -found - 1;
    int[][] part = levels.clone();
    part[split.key] = Arrays.copyOfRange(open, above ? upTo : 0, above ? open.length : upTo);
    return part[split.key].length == 0 ? null : new Box(part);
  }

  /** Drops every level whose best case under some cut is no better than the cutoff; null if all. */
  @Nullable Box filter(List<Cut> cuts, double cutoff) {
    Box box = this;
    // Try the newest cuts first, as they drop most. Stop when no cut drops anything more.
    for (int next = 0, idle = 0; idle < cuts.size(); next = (next + 1) % cuts.size(), idle++) {
      Box smaller = box.filter(cuts.get(cuts.size() - 1 - next), cutoff);
      if (smaller == null) {
        return null;
      }
      idle = smaller.levels == box.levels ? idle : 0;
      box = smaller;
    }
    return box;
  }

  private @Nullable Box filter(Cut cut, double cutoff) {
    double room = cut.ceiling(cutoff) - cut.least(this);
    if (room <= 0) {
      return null;
    }
    int[][] kept = levels;
    for (int key = 0; key < levels.length; key++) {
      int[] open = levels[key];
      double least = cut.leastOf(key, open);
      int[] within = open;
      int count = 0;
      for (int level : open) {
        if (!(cut.at(key, level) - least >= room)) {
          within[count++] = level;
        } else if (within == open) {
          within = open.clone();
        }
      }
      if (within != open) {
        kept = kept == levels ? levels.clone() : kept;
        kept[key] = Arrays.copyOf(within, count);
      }
    }
    return kept == levels ? this : new Box(kept);
  }
}
