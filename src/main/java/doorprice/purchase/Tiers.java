package doorprice.purchase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups an LP's rows or columns, in groups that grow with their distance from the margin. */
final class Tiers {
  private static final int GROWTH = 4;
  private static final int LARGEST_SORTED = 1_000;

  private Tiers() {}

  /**
   * The members whose margins are nearest 0 stand alone. The rest are grouped by kind and by the
   * sign of their margin, in tiers that grow with the distance from 0.
   */
  static List<int[]> split(
      int[] members, double[] margin, int alone, int kinds, IntUnaryOperator kindOf) {
    int[] sorted = byTier(members, margin, alone);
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
    long[] keyed = keyed(members, margin);
    Arrays.sort(keyed);
    return membersOf(keyed);
  }

  /** Like {@link #nearestZeroFirst}, but in linear time, with no order inside a large tier. */
  private static int[] byTier(int[] members, double[] margin, int alone) {
    long[] keyed = keyed(members, margin);
    long start = Math.max(1, alone);
    while (GROWTH * start < keyed.length) {
      start *= GROWTH;
    }
    int end = keyed.length;
    for (; start > LARGEST_SORTED && start >= alone && start < end; start /= GROWTH) {
      select(keyed, end, (int) start);
      end = (int) start;
    }
    Arrays.sort(keyed, 0, end);
    return membersOf(keyed);
  }

  /** Hoare's selection: moves the least so many of the keys before an end to the front. */
  private static void select(long[] keys, int end, int count) {
    int low = 0;
    int high = end - 1;
    while (low < high) {
      long pivot = keys[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          long swapped = keys[left];
          keys[left++] = keys[right];
          keys[right--] = swapped;
        }
      }
      low = right < count ? left : low;
      high = count < left ? right : high;
    }
  }

  private static long[] keyed(int[] members, double[] margin) {
    // A positive float's bits sort as it does, so key and member fit one long.
    long[] keyed = new long[members.length];
    for (int i = 0; i < keyed.length; i++) {
      keyed[i] =
          (long) Float.floatToIntBits((float) Math.abs(margin[members[i]])) << 32 | members[i];
    }
    return keyed;
  }

  private static int[] membersOf(long[] keyed) {
    int[] sorted = new int[keyed.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = (int) keyed[i];
    }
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
