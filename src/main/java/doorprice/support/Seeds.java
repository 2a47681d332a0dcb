package doorprice.support;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;

/** Random streams named by what they are for, so that no stream depends on any other's use. */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private Seeds() {}

  /** A seed of its own for each list of names. */
  public static long derive(long seed, String... names) {
    long hash = mix(seed);
    for (String name : names) {
      hash = mix(hash ^ name.length());
      for (int i = 0; i < name.length(); i++) {
        hash = mix(hash ^ name.charAt(i));
      }
    }
    return hash;
  }

  /** A stream of its own for each list of names. */
  public static RandomGenerator stream(long seed, String... names) {
    return new Well512a(state(seed, names));
  }

  /** Fills the array with the first draws of that stream's {@code nextDouble}. */
  public static void fill(double[] uniforms, long seed, String... names) {
    BulkWell512a.fill(state(seed, names), uniforms);
  }

  // The whole state: from a short seed, a WELL generator's first draws are correlated.
  private static int[] state(long seed, String... names) {
    int[] state = new int[16];
    long hash = derive(seed, names);
    for (int i = 0; i < state.length; i++) {
      state[i] = (int) (mix(hash + i * GOLDEN_GAMMA) >>> 32);
    }
    return state;
  }

  // SplitMix64's step (Steele, Lea and Flood, 2014).
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
