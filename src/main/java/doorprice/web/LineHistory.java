package doorprice.web;

import java.util.Arrays;
import java.util.List;

/**
 * What one line offered and sold, kept only for the rounds in which that changed. Few lines change
 * in a round, so this is tiny beside the log, which repeats every purchase. Floats are exact enough
 * to draw.
 */
final class LineHistory {
  /** Each entry holds from its round until the next; before the first, nothing was offered. */
  record Changes(int[] rounds, float[] offered, float[] bought, List<Outcome> outcomes) {}

  private int[] rounds = new int[0];
  private float[] offered = new float[0];
  private float[] bought = new float[0];
  private Outcome[] outcomes = new Outcome[0];
  private int size;

  /** Rounds must come in rising order. */
  void record(int round, float offeredTons, float boughtTons, Outcome outcome) {
    int last = size - 1;
    Outcome standing = last < 0 ? Outcome.PLAIN : outcomes[last];
    if (offeredTons == at(offered, last) && boughtTons == at(bought, last) && outcome == standing) {
      return;
    }
    if (size == rounds.length) {
      int room = size + size / 2 + 2;
      rounds = Arrays.copyOf(rounds, room);
      offered = Arrays.copyOf(offered, room);
      bought = Arrays.copyOf(bought, room);
      outcomes = Arrays.copyOf(outcomes, room);
    }
    rounds[size] = round;
    offered[size] = offeredTons;
    bought[size] = boughtTons;
    outcomes[size++] = outcome;
  }

  float offeredIn(int round) {
    return at(offered, entryFor(round));
  }

  float boughtIn(int round) {
    return at(bought, entryFor(round));
  }

  Changes changes() {
    return new Changes(
        Arrays.copyOf(rounds, size),
        Arrays.copyOf(offered, size),
        Arrays.copyOf(bought, size),
        List.of(Arrays.copyOf(outcomes, size)));
  }

  private int entryFor(int round) {
    int found = Arrays.binarySearch(rounds, 0, size, round);
    return found >= 0 ? found : -found - 2;
  }

  private static float at(float[] values, int entry) {
    return entry < 0 ? 0 : values[entry];
  }
}
