package doorprice.web;

import doorprice.market.PrintedPrice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the prices moved from one round to the next, as they are printed. If none rose or fell, the
 * moves were too small to show.
 *
 * @param key the one that moved furthest
 * @param by its move, negative for a fall
 * @param to its new price
 * @param least the size of the smallest move
 */
record PriceMoves(int rose, int fell, int key, double by, double to, double least) {
  /** Null if the prices are the very same. Both arrays are by key. */
  static @Nullable PriceMoves between(double[] before, double[] now, int decimals) {
    if (Arrays.equals(before, now)) {
      return null;
    }
    int rose = 0;
    int fell = 0;
    int furthest = 0;
    double by = 0;
    double least = 0;
    for (int key = 0; key < now.length; key++) {
      double move =
          PrintedPrice.roundedUp(now[key], decimals)
              - PrintedPrice.roundedUp(before[key], decimals);
      if (move != 0) {
        least = rose + fell == 0 ? Math.abs(move) : Math.min(least, Math.abs(move));
        rose += move > 0 ? 1 : 0;
        fell += move < 0 ? 1 : 0;
        if (Math.abs(move) > Math.abs(by)) {
          furthest = key;
          by = move;
        }
      }
    }
    return new PriceMoves(rose, fell, furthest, by, now[furthest], least);
  }
}
