package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the prices tried so far have shown of one feedstock's supply. */
final class Probes {
  private final int[] lines;
  private final NavigableMap<Double, double[]> offersByPrice = new TreeMap<>();

  Probes(Catalog catalog, int feedstock) {
    lines =
        IntStream.range(0, catalog.lines().size())
            .filter(line -> catalog.lines().get(line).feedstock() == feedstock)
            .toArray();
    offersByPrice.put(0.0, new double[lines.length]);
  }

  void add(double price, double[] offersByLine) {
    offersByPrice.put(price, IntStream.of(lines).mapToDouble(line -> offersByLine[line]).toArray());
  }

  double highest() {
    return offersByPrice.lastKey();
  }

  /** The supply that has been seen, each offer at the lowest price known to draw it. */
  void addSeen(List<LevelTable.Rise> rises) {
    forEachRise((line, below, above, tons) -> rises.add(new LevelTable.Rise(line, above, tons)));
  }

  /**
   * The most that supply could be. Offers only grow with price, so just above one probe they are at
   * most those of the next; above the highest they could be anything.
   *
   * @param parts in how many equal parts, a hair apart in price, each rise comes
   */
  void addHopeful(List<LevelTable.Rise> rises, double plentyOfTons, int parts) {
    forEachRise(
        (line, below, above, tons) -> {
          for (int part = 1; part <= parts; part++) {
            double hair = (above - below) * HAIR * part / parts;
            rises.add(new LevelTable.Rise(line, below + hair, tons / parts));
          }
        });
    for (int line : lines) {
      rises.add(new LevelTable.Rise(line, highest() * (1 + HAIR), plentyOfTons / lines.length));
    }
  }

  /** The price that tests a hopeful one: within its gap between probes, or beyond the highest. */
  double testOf(double hopeful, double leap) {
    if (hopeful <= 0) {
      return widestGap();
    }
    Double above = offersByPrice.higherKey(hopeful);
    if (above == null) {
      return highest() * leap;
    }
    double below = Objects.requireNonNull(offersByPrice.floorKey(hopeful));
    return below > 0 ? middle(below, above) : above / leapDown();
  }

  private static double middle(double below, double above) {
    return above > 3 * below ? Math.sqrt(below * above) : (below + above) / 2;
  }

  // Each lower probe that changed nothing suggests that the scale of prices is far lower.
  private double leapDown() {
    List<double[]> offers = List.copyOf(offersByPrice.tailMap(0.0, false).values());
    int same = 1;
    while (same < Math.min(offers.size(), 5) && Arrays.equals(offers.get(same), offers.get(0))) {
      same++;
    }
    return Math.scalb(1.0, 1 << (same - 1));
  }

  /** A feedstock that the hopeful plan leaves out may as well test the start of its supply. */
  private double widestGap() {
    for (Map.Entry<Double, double[]> probe : offersByPrice.tailMap(0.0, false).entrySet()) {
      if (Arrays.stream(probe.getValue()).sum() > 0) {
        return middle(
            Math.max(
                probe.getKey() / 4, Objects.requireNonNull(offersByPrice.lowerKey(probe.getKey()))),
            probe.getKey());
      }
    }
    return highest();
  }

  private static final double HAIR = 1e-4;

  private interface RiseAction {
    void accept(int line, double priceBelow, double priceAbove, double extraTons);
  }

  // Where suppliers push back an offer can shrink, so each line counts at its largest so far.
  private void forEachRise(RiseAction action) {
    double[] most = new double[lines.length];
    double below = 0;
    for (Map.Entry<Double, double[]> probe : offersByPrice.entrySet()) {
      for (int i = 0; i < lines.length; i++) {
        if (probe.getValue()[i] > most[i]) {
          action.accept(lines[i], below, probe.getKey(), probe.getValue()[i] - most[i]);
          most[i] = probe.getValue()[i];
        }
      }
      below = probe.getKey();
    }
  }
}
