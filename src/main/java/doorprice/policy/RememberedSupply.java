package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Holds;
import doorprice.market.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the seasons so far have shown of supply, in the tons of the latest. A harvest scales a
 * line's tons and moves no price, so one offer at a price whose answer is remembered gives its
 * whole curve.
 *
 * @param catalog the latest season's; another season may lack some of its lines
 * @param factorsAreBySupplier whether nearly every line showed the factor of another line of its
 *     supplier
 */
record RememberedSupply(Catalog catalog, List<ObservedSupply> byKey, boolean factorsAreBySupplier) {
  /** Tons or factors that differ by less than this share are the same. */
  private static final double SAME = 1e-9;

  private static final double NEARLY_ALL = 0.9;

  /**
   * The same memory, scaled to the harvest that a new season's offers show, and corrected by them.
   */
  RememberedSupply seeing(Catalog now, List<ObservedSupply> observed) {
    var before = new ArrayList<ObservedSupply>();
    double[] factors = new double[now.lines().size()];
    for (int key = 0; key < observed.size(); key++) {
      int[] lines = now.pricing().linesOf(key);
      before.add(new ObservedSupply(lines, offersOn(now, key)));
      for (int place = 0; place < lines.length; place++) {
        factors[lines[place]] =
            factorShown(before.get(key), observed.get(key).offersByPrice(), place);
      }
    }
    double[] guessed = withGuesses(factors, now);
    return new RememberedSupply(
        now,
        IntStream.range(0, observed.size())
            .mapToObj(
                key ->
                    merged(
                        before.get(key).offersByPrice(),
                        now.pricing().linesOf(key),
                        guessed,
                        observed.get(key)))
            .toList(),
        areBySupplier(factors, now));
  }

  /**
   * The same in a later turn among rivals. A hold takes the same tons off a line at every price
   * that does not outbid it, so what a line has lost at one price is taken to be lost at those
   * above, until an offer shows otherwise.
   */
  RememberedSupply seeingHolds(Catalog now, List<ObservedSupply> observed) {
    var merged = new ArrayList<ObservedSupply>();
    for (ObservedSupply fresh : observed) {
      NavigableMap<Double, double[]> before = offersOn(now, merged.size());
      NavigableMap<Double, double[]> seen = fresh.offersByPrice().tailMap(0.0, false);
      var offers = new TreeMap<Double, double[]>();
      before.forEach(
          (price, tons) -> {
            Map.Entry<Double, double[]> near =
                seen.floorKey(price) == null ? seen.firstEntry() : seen.floorEntry(price);
            double[] left = tons.clone();
            if (near != null) {
              double[] was = Objects.requireNonNull(before.floorEntry(near.getKey())).getValue();
              Arrays.setAll(
                  left,
                  place ->
                      Holds.leftOf(tons[place], Math.max(0, was[place] - near.getValue()[place])));
            }
            offers.put(price, left);
          });
      seen.forEach((price, tons) -> overrule(offers, price, tons));
      merged.add(new ObservedSupply(now.pricing().linesOf(merged.size()), offers));
    }
    return new RememberedSupply(now, merged, false);
  }

  /** A copy for the lines of another catalog's key. A line that is new has offered nothing. */
  private NavigableMap<Double, double[]> offersOn(Catalog other, int otherKey) {
    List<Line> wanted = linesOf(other, otherKey);
    var offers = new TreeMap<>(Map.of(0.0, new double[wanted.size()]));
    int key = catalog.pricing().indexOf(other.pricing().keys().get(otherKey).name());
    if (key >= 0) {
      List<Line> own = linesOf(catalog, key);
      int[] places =
          wanted.stream()
              .mapToInt(
                  line ->
                      Collections.binarySearch(own, line, Comparator.comparingInt(Line::supplier)))
              .toArray();
      byKey
          .get(key)
          .offersByPrice()
          .forEach(
              (price, tons) ->
                  offers.put(
                      price,
                      IntStream.of(places)
                          .mapToDouble(place -> place < 0 ? 0 : tons[place])
                          .toArray()));
    }
    return offers;
  }

  private static List<Line> linesOf(Catalog catalog, int key) {
    return IntStream.of(catalog.pricing().linesOf(key)).mapToObj(catalog.lines()::get).toList();
  }

  /** NaN unless the line has offered at a price whose answer was known. */
  private static double factorShown(
      ObservedSupply before, NavigableMap<Double, double[]> now, int place) {
    for (Map.Entry<Double, double[]> round : now.descendingMap().entrySet()) {
      double known = before.knownOffer(round.getKey(), place);
      if (round.getValue()[place] > 0 && known > 0) {
        return round.getValue()[place] / known;
      }
    }
    return Double.NaN;
  }

  /** A line that has shown no factor gets the mean of its supplier's, or else of all. */
  private static double[] withGuesses(double[] factors, Catalog catalog) {
    double overall = shown(factors, 0, factors.length).average().orElse(1);
    int[] first = catalog.firstLines();
    double[] guessed = factors.clone();
    for (int line = 0; line < guessed.length; line++) {
      int supplier = catalog.lines().get(line).supplier();
      if (Double.isNaN(factors[line])) {
        guessed[line] =
            shown(factors, first[supplier], first[supplier + 1]).average().orElse(overall);
      }
    }
    return guessed;
  }

  private static boolean areBySupplier(double[] factors, Catalog catalog) {
    int[] first = catalog.firstLines();
    long agreeing = 0;
    for (int supplier = 0; supplier + 1 < first.length; supplier++) {
      DoubleSummaryStatistics own =
          shown(factors, first[supplier], first[supplier + 1]).summaryStatistics();
      agreeing +=
          own.getCount() > 1 && own.getMax() < own.getMin() * (1 + SAME) ? own.getCount() : 0;
    }
    return agreeing > NEARLY_ALL * shown(factors, 0, factors.length).count();
  }

  private static DoubleStream shown(double[] factors, int from, int to) {
    return Arrays.stream(factors, from, to).filter(factor -> !Double.isNaN(factor));
  }

  private static ObservedSupply merged(
      NavigableMap<Double, double[]> offers, int[] lines, double[] factors, ObservedSupply now) {
    offers
        .values()
        .forEach(tons -> Arrays.setAll(tons, place -> tons[place] * factors[lines[place]]));
    now.offersByPrice()
        .tailMap(0.0, false)
        .forEach((price, fresh) -> overrule(offers, price, fresh));
    return new ObservedSupply(lines, offers);
  }

  /**
   * Offers grow with price, so a new one is the most at any lower price, and the least at any
   * higher.
   */
  private static void overrule(
      NavigableMap<Double, double[]> offers, double price, double[] fresh) {
    offers.forEach(
        (other, tons) -> {
          for (int place = 0; place < tons.length; place++) {
            double excess = other < price ? tons[place] - fresh[place] : fresh[place] - tons[place];
            tons[place] = excess > -SAME * fresh[place] ? fresh[place] : tons[place];
          }
        });
    offers.put(price, fresh.clone());
  }
}
