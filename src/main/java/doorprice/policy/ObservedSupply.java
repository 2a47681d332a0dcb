package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.PrintedPrice;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the prices tried so far have shown of one price key's supply. */
final class ObservedSupply {
  /** An estimated rise lies at least this share of its gap above the lower price tried. */
  private static final double TINY_STEP = 1e-4;

  /** What rises within this share of a price is taken to rise all at once. */
  private static final double NARROW = 0.003;

  /** Gaps within about this share of a good price are the ones worth a look. */
  private static final double NEAR = 0.1;

  private static final double SHARE_THAT_SHOWS_HARVEST = 1.0 / 3;

  private final int[] lines;
  private final NavigableMap<Double, double[]> offersByPrice;
  private boolean contradictory;

  ObservedSupply(int[] lines) {
    this(lines, new TreeMap<>(Map.of(0.0, new double[lines.length])));
  }

  /** The offers are in the order of the lines, and include those at the price 0. */
  ObservedSupply(int[] lines, NavigableMap<Double, double[]> offersByPrice) {
    this.lines = lines;
    this.offersByPrice = offersByPrice;
  }

  NavigableMap<Double, double[]> offersByPrice() {
    return offersByPrice;
  }

  /** Where a price is tried again, each line keeps its larger offer. */
  void add(double price, double[] offersByLine) {
    double[] offers = IntStream.of(lines).mapToDouble(line -> offersByLine[line]).toArray();
    contradictory |= contradicts(price, offers);
    offersByPrice.merge(price, offers, ObservedSupply::larger);
  }

  /** Whether a line has offered less at one price than at the same or a lower one. */
  boolean isContradictory() {
    return contradictory;
  }

  // Until the first contradiction offers grow with price, so only the nearest two prices matter.
  private boolean contradicts(double price, double[] offers) {
    double[] below = Objects.requireNonNull(offersByPrice.floorEntry(price)).getValue();
    // The offers at price 0 are only assumed, and a tipping fee can make them larger.
    Map.Entry<Double, double[]> above = offersByPrice.tailMap(0.0, false).ceilingEntry(price);
    return anyExceeds(below, offers) || (above != null && anyExceeds(offers, above.getValue()));
  }

  private static boolean anyExceeds(double[] offers, double[] others) {
    return IntStream.range(0, offers.length).anyMatch(i -> offers[i] > others[i]);
  }

  private static double[] larger(double[] offers, double[] others) {
    return IntStream.range(0, offers.length)
        .mapToDouble(i -> Math.max(offers[i], others[i]))
        .toArray();
  }

  double highest() {
    return offersByPrice.lastKey();
  }

  /**
   * What the line at this place offers at a price, if it offered the same on both sides of that;
   * otherwise 0.
   */
  double knownOffer(double price, int place) {
    double below = Objects.requireNonNull(offersByPrice.floorEntry(price)).getValue()[place];
    Map.Entry<Double, double[]> above = offersByPrice.ceilingEntry(price);
    return above != null && above.getValue()[place] == below ? below : 0;
  }

  /**
   * This price if enough lines' offers there are known, so that new ones will show a harvest;
   * otherwise the highest tried.
   */
  double showingHarvest(double price) {
    double[] above =
        Objects.requireNonNullElse(offersByPrice.ceilingEntry(price), offersByPrice.lastEntry())
            .getValue();
    long offering = Arrays.stream(above).filter(tons -> tons > 0).count();
    long known =
        IntStream.range(0, lines.length).filter(place -> knownOffer(price, place) > 0).count();
    return known >= SHARE_THAT_SHOWS_HARVEST * offering ? price : highest();
  }

  /** What this price would show that those tried have not; empty if it is one of them. */
  Optional<String> purposeOfTrying(double price) {
    if (offersByPrice.containsKey(price)) {
      return Optional.empty();
    }
    double below = Objects.requireNonNull(offersByPrice.lowerKey(price));
    Double above = offersByPrice.higherKey(price);
    if (above == null) {
      return Optional.of(
          "to see what is offered above " + PrintedPrice.of(below) + ", the highest tried");
    }
    if (PrintedPrice.of(below).equals(PrintedPrice.of(above))) {
      return Optional.of("to find, within a cent, just where offers grow");
    }
    return Optional.of(
        below == 0
            ? "to see what is still offered below " + PrintedPrice.of(above) + ", the lowest tried"
            : Text.format(
                "to find where offers grow between %s and %s, both tried before",
                PrintedPrice.of(below), PrintedPrice.of(above)));
  }

  /** The supply that has been seen, each offer at the lowest price known to draw it. */
  Stream<LevelTable.Rise> seen() {
    return gaps().stream().flatMap(gap -> gap.rises.stream());
  }

  /**
   * An optimistic estimate of supply. Offers only grow with price, so just above one probe they are
   * at most those of the next; above the highest they could be anything.
   *
   * @param optimism infinite for the most that supply could be. Otherwise a gap's rises move down
   *     by this many standard errors: where many lines rise, it is unlikely that all do so early.
   * @param parts in how many steps, at nearly the same price, each rise comes
   */
  void addOptimistic(List<LevelTable.Rise> rises, double plentyOfTons, double optimism, int parts) {
    for (Gap gap : gaps()) {
      double earlier =
          Math.min(1 - TINY_STEP, optimism * Math.max(0.2, 1 / Math.sqrt(gap.rises.size())));
      int steps = gap.width() > NARROW ? parts : 1;
      for (int part = 0; part < steps; part++) {
        double price = gap.above - (earlier - part * TINY_STEP) * (gap.above - gap.below);
        gap.rises.forEach(
            rise -> rises.add(new LevelTable.Rise(rise.line(), price, rise.extraTons() / steps)));
      }
    }
    for (int part = 1; part <= parts; part++) {
      double tons = Math.scalb(plentyOfTons, part - parts) / lines.length;
      for (int line : lines) {
        rises.add(new LevelTable.Rise(line, highest() * (1 + part * TINY_STEP), tons));
      }
    }
  }

  /** The price that tests an estimated one: inside its gap, or above the highest tried. */
  double testOf(double optimistic) {
    if (optimistic <= 0) {
      return startOfSupply();
    }
    Double above = offersByPrice.ceilingKey(optimistic);
    if (above == null) {
      return 2 * highest();
    }
    double below = Objects.requireNonNull(offersByPrice.lowerKey(optimistic));
    return below > 0 ? middle(below, above) : above / leapDown();
  }

  /** By how much the true price of the estimated supply may exceed the estimated price. */
  double doubtAt(double optimistic) {
    Double above = offersByPrice.ceilingKey(optimistic);
    return above == null ? optimistic : above - optimistic;
  }

  /** The middle of the gap with most unexplored tons. Gaps far from this price count for less. */
  Optional<Double> unexploredNear(double price) {
    return gaps().stream()
        .filter(gap -> gap.width() > NARROW)
        .max(Comparator.comparingDouble(gap -> hidden(gap, price)))
        .map(Gap::middle);
  }

  private double hidden(Gap gap, double price) {
    double from = price > 0 ? price : startOfSupply();
    double distance = Math.max(0, Math.max(gap.below - from, from - gap.above)) / from;
    return gap.tons() * gap.width() * Math.exp(-distance / NEAR);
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

  /** A key that the estimate does not buy may as well test the start of its supply. */
  private double startOfSupply() {
    return gaps().stream().findFirst().map(Gap::middle).orElse(highest());
  }

  /** Two neighbouring probes, and what the lines add between them. */
  private record Gap(double below, double above, List<LevelTable.Rise> rises) {
    double middle() {
      return ObservedSupply.middle(Math.max(above / 4, below), above);
    }

    double width() {
      return 1 - below / above;
    }

    double tons() {
      return rises.stream().mapToDouble(LevelTable.Rise::extraTons).sum();
    }
  }

  // Where suppliers push back an offer can shrink, so each line counts at its largest so far.
  private List<Gap> gaps() {
    var gaps = new ArrayList<Gap>();
    double[] most = new double[lines.length];
    double below = 0;
    for (Map.Entry<Double, double[]> probe : offersByPrice.entrySet()) {
      var gap = new Gap(below, probe.getKey(), new ArrayList<>());
      for (int i = 0; i < lines.length; i++) {
        if (probe.getValue()[i] > most[i]) {
          gap.rises.add(new LevelTable.Rise(lines[i], gap.above, probe.getValue()[i] - most[i]));
          most[i] = probe.getValue()[i];
        }
      }
      if (!gap.rises.isEmpty()) {
        gaps.add(gap);
      }
      below = gap.above;
    }
    return gaps;
  }
}
