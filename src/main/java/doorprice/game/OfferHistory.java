package doorprice.game;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Every round's offers by line, kept as changes: a long ladder moves few lines a round. */
final class OfferHistory {
  private record Change(int[] lines, double[] tons) {}

  private final List<Change> rounds = new ArrayList<>();
  private double[] latest;

  OfferHistory(int lines) {
    latest = new double[lines];
  }

  void add(double[] offers) {
    double[] before = latest;
    int[] lines = IntStream.range(0, offers.length).filter(i -> offers[i] != before[i]).toArray();
    rounds.add(new Change(lines, IntStream.of(lines).mapToDouble(line -> offers[line]).toArray()));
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
