package doorprice.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Every round's offers by line, kept as changes: a long ladder moves few lines a round. */
final class OfferHistory {
  private record Change(int[] lines, double[] tons) {}

  private final List<Change> rounds = new ArrayList<>();
  private double[] latest;

  OfferHistory(int lines) {
    latest = new double[lines];
  }

  void add(double[] offers) {
    int[] lines = new int[offers.length];
    double[] tons = new double[offers.length];
    int count = 0;
    for (int line = 0; line < offers.length; line++) {
      if (offers[line] != latest[line]) {
        lines[count] = line;
        tons[count++] = offers[line];
      }
    }
    rounds.add(new Change(Arrays.copyOf(lines, count), Arrays.copyOf(tons, count)));
    latest = offers;
  }

  /** A copy of a round's offers; rounds count from 1. */
  double[] in(int round) {
    if (round < 1 || round > rounds.size()) {
      throw new IllegalArgumentException("round " + round + " has not been played");
    }
    if (round == rounds.size()) {
      return latest.clone();
    }
    double[] offers = new double[latest.length];
    for (Change change : rounds.subList(0, round)) {
      for (int i = 0; i < change.lines.length; i++) {
        offers[change.lines[i]] = change.tons[i];
      }
    }
    return offers;
  }
}
