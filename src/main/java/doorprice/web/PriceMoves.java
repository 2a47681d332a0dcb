package doorprice.web;

import org.jspecify.annotations.Nullable;

/**
 * How the prices moved from one round to the next, for the round's sentence.
 *
 * @param key the one that moved furthest
 * @param by its move, negative for a fall
 * @param to its new price
 * @param least the size of the smallest move
 */
record PriceMoves(int rose, int fell, int key, double by, double to, double least) {
  private static final double SAME_PRICE = 1e-9;

  /** Null if none moved. Both arrays are by key. */
  static @Nullable PriceMoves between(double[] before, double[] now) {
    int rose = 0;
    int fell = 0;
    int furthest = -1;
    double by = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int key = 0; key < now.length; key++) {
      double move = now[key] - before[key];
      if (Math.abs(move) > SAME_PRICE) {
        rose += move > 0 ? 1 : 0;
        fell += move < 0 ? 1 : 0;
        least = Math.min(least, Math.abs(move));
        if (Math.abs(move) > Math.abs(by)) {
          furthest = key;
          by = move;
        }
      }
    }
    return furthest < 0 ? null : new PriceMoves(rose, fell, furthest, by, now[furthest], least);
  }
}
