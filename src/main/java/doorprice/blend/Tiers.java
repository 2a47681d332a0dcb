package doorprice.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups an LP's rows or columns: small groups near the margin, and larger ones further from it.
 */
final class Tiers {
  private static final int GROWTH = 4;

  private Tiers() {}

  /**
   * The members whose margins are nearest 0 stand alone. The rest are grouped by kind and by the
   * sign of their margin, in tiers that grow with the distance from 0.
   */
  static List<int[]> split(
      int[] members, double[] margin, int alone, int kinds, IntUnaryOperator kindOf) {
    int[] sorted = nearestZeroFirst(members, margin);
    var groups = new ArrayList<int[]>();
    int start = Math.min(alone, sorted.length);
    for (int i = 0; i < start; i++) {
      groups.add(new int[] {sorted[i]});
    }
    while (start < sorted.length) {
      int end = (int) Math.min(sorted.length, (long) GROWTH * Math.max(1, start));
      int[] bins = new int[end - start];
      int[] sizes = new int[2 * kinds];
      for (int i = start; i < end; i++) {
        bins[i - start] = 2 * kindOf.applyAsInt(sorted[i]) + (margin[sorted[i]] < 0 ? 1 : 0);
        sizes[bins[i - start]]++;
      }
      int[][] tier = new int[sizes.length][];
      Arrays.setAll(tier, bin -> new int[sizes[bin]]);
      for (int i = start; i < end; i++) {
        tier[bins[i - start]][--sizes[bins[i - start]]] = sorted[i];
      }
      for (int[] group : tier) {
        if (group.length > 0) {
          groups.add(group);
        }
      }
      start = end;
    }
    return groups;
  }

  static int[] nearestZeroFirst(int[] members, double[] margin) {
    // A positive float's bits sort as it does, so key and member fit one long.
    long[] keyed = new long[members.length];
    for (int i = 0; i < keyed.length; i++) {
      keyed[i] =
          (long) Float.floatToIntBits((float) Math.abs(margin[members[i]])) << 32 | members[i];
    }
    Arrays.sort(keyed);
    int[] sorted = new int[keyed.length];
    Arrays.setAll(sorted, i -> (int) keyed[i]);
    return sorted;
  }

  /** Those with a negative margin, and the others. */
  static List<int[]> halves(int[] members, double[] margin) {
    return Stream.of(true, false)
        .map(
            negative ->
                IntStream.of(members).filter(member -> (margin[member] < 0) == negative).toArray())
        .filter(half -> half.length > 0)
        .toList();
  }
}
