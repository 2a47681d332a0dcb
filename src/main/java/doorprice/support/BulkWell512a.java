package doorprice.support;

/**
 * The draws of Commons Math's {@code Well512a}, bit for bit, for a whole array at once. That is
 * over twice as fast, and a risk check takes 10,000 draws or more for each line.
 */
final class BulkWell512a {
  private static final int LAST = 15;

  private BulkWell512a() {}

  /** Fills the array as {@code nextDouble} would, and uses up the state of 16 words. */
  static void fill(int[] state, double[] uniforms) {
    int index = 0;
    int word = state[0];
    for (int draw = 0; draw < uniforms.length; draw++) {
      long bits = 0;
      for (int half = 0; half < 2; half++) {
        int near = state[(index + 13) & LAST];
        int far = state[(index + 9) & LAST];
        int oldest = state[(index + LAST) & LAST];
        // The terms that wait for the last word come last.
        int z1 = near ^ (near << 15) ^ word ^ (word << 16);
        int z2 = far ^ (far >>> 11);
        int z3 = z1 ^ z2;
        state[index] = z3;
        word = oldest ^ (oldest << 2) ^ z2 ^ (z2 << 28) ^ (z1 << 18) ^ ((z3 << 5) & 0xDA442D24);
        index = (index + LAST) & LAST;
        bits = (bits << 26) | (word >>> 6);
      }
      uniforms[draw] = bits * 0x1.0p-52;
    }
  }
}
