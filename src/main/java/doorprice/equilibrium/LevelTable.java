package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Supply as the refinery meets it: for each feedstock the prices at which an offer grows. Between
 * two of these levels the offers stand still and the bill only rises, so the best prices are
 * levels. Level 0 is the price 0.
 */
public final class LevelTable {
  private final Catalog catalog;
  private final int[] placeInFeedstock;
  private final List<Levels> feedstocks = new ArrayList<>();

  /** From this door price on, a line offers this many tons more. */
  public record Rise(int line, double doorPrice, double extraTons) {}

  /** One feedstock's lines, its level prices, and its rises in order of level. */
  record Levels(int[] lines, double[] prices, int[] riseLevel, int[] riseLine, double[] riseTons) {}

  /** A table of any supply, known or guessed. */
  public LevelTable(Catalog catalog, List<Rise> rises) {
    this.catalog = catalog;
    var byFeedstock = new ArrayList<List<Rise>>();
    catalog.feedstocks().forEach(feedstock -> byFeedstock.add(new ArrayList<>()));
    rises.forEach(rise -> byFeedstock.get(catalog.lines().get(rise.line()).feedstock()).add(rise));
    placeInFeedstock = new int[catalog.lines().size()];
    for (List<Rise> feedstockRises : byFeedstock) {
      int[] lines = feedstockRises.stream().mapToInt(Rise::line).distinct().sorted().toArray();
      for (int place = 0; place < lines.length; place++) {
        placeInFeedstock[lines[place]] = place;
      }
      feedstocks.add(levelsOf(lines, feedstockRises));
    }
  }

  /** The table of a market's true supply. */
  public static LevelTable of(Market market) {
    var rises = new ArrayList<Rise>();
    for (int line = 0; line < market.curves().size(); line++) {
      double tons = 0;
      for (SupplyCurve.Step step : market.curves().get(line).steps()) {
        rises.add(new Rise(line, step.doorPrice(), step.tons() - tons));
        tons = step.tons();
      }
    }
    return new LevelTable(market.catalog(), rises);
  }

  private static Levels levelsOf(int[] lines, List<Rise> rises) {
    rises.sort(Comparator.comparingDouble(Rise::doorPrice));
    double[] prices = new double[rises.size() + 1];
    int[] riseLevel = new int[rises.size()];
    int level = 0;
    for (int rise = 0; rise < riseLevel.length; rise++) {
      if (!SupplyCurve.reaches(prices[level], rises.get(rise).doorPrice())) {
        prices[++level] = rises.get(rise).doorPrice();
      }
      riseLevel[rise] = level;
    }
    return new Levels(
        lines,
        Arrays.copyOf(prices, level + 1),
        riseLevel,
        rises.stream().mapToInt(Rise::line).toArray(),
        rises.stream().mapToDouble(Rise::extraTons).toArray());
  }

  Catalog catalog() {
    return catalog;
  }

  int feedstocks() {
    return feedstocks.size();
  }

  Levels of(int feedstock) {
    return feedstocks.get(feedstock);
  }

  int placeInFeedstock(int line) {
    return placeInFeedstock[line];
  }

  /** A feedstock's price levels, rising. */
  public double[] levelPrices(int feedstock) {
    return of(feedstock).prices().clone();
  }

  /** The door prices of one level for each feedstock. */
  double[] prices(int[] levels) {
    double[] prices = new double[levels.length];
    Arrays.setAll(prices, feedstock -> of(feedstock).prices()[levels[feedstock]]);
    return prices;
  }

  /** For each feedstock the first level that is not below this price, or else its last. */
  int[] levelsFrom(double[] doorPrices) {
    int[] levels = new int[doorPrices.length];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      double[] prices = of(feedstock).prices();
      int found = Arrays.binarySearch(prices, doorPrices[feedstock]);
      levels[feedstock] = Math.min(prices.length - 1, found >= 0 ? found : -found - 1);
    }
    return levels;
  }

  /** The tons on offer, by line, at door prices given by feedstock. */
  public double[] offersAt(double[] doorPrices) {
    int[] levels = new int[doorPrices.length];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      double[] prices = of(feedstock).prices();
      while (levels[feedstock] + 1 < prices.length
          && SupplyCurve.reaches(doorPrices[feedstock], prices[levels[feedstock] + 1])) {
        levels[feedstock]++;
      }
    }
    return offers(levels);
  }

  /** The tons on offer, by line, at one level for each feedstock. */
  double[] offers(int[] levels) {
    double[] tons = new double[catalog.lines().size()];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      addOffers(feedstock, levels[feedstock], 1, tons);
    }
    return tons;
  }

  /** Adds a share of one feedstock's offers at a level to tons by line. */
  void addOffers(int feedstock, int level, double share, double[] tons) {
    Levels table = of(feedstock);
    int[] riseLevel = table.riseLevel();
    for (int rise = 0; rise < riseLevel.length && riseLevel[rise] <= level; rise++) {
      tons[table.riseLine()[rise]] += share * table.riseTons()[rise];
    }
  }
}
