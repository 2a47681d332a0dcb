package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.PrintedPrice;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Supply as the refinery meets it: for each price key the prices at which an offer grows. Between
 * two of these levels the offers stand still and the bill only rises, so the best prices are
 * levels. Level 0 is the price 0, or the key's floor.
 */
public final class LevelTable {
  private final Catalog catalog;
  private final int[] placeInKey;
  private final List<Levels> keys = new ArrayList<>();

  /** From this door price on, a line offers this many tons more. */
  public record Rise(int line, double doorPrice, double extraTons) {}

  /** One key's lines, its level prices, and its rises in order of level. */
  record Levels(int[] lines, double[] prices, int[] riseLevel, int[] riseLine, double[] riseTons) {}

  /** A table of any supply, known or guessed, in which a feedstock has one price for all zones. */
  public LevelTable(Catalog catalog, List<Rise> rises) {
    this(catalog, rises, false, floor -> floor);
  }

  private LevelTable(
      Catalog whole, List<Rise> rises, boolean byPriceKey, DoubleUnaryOperator ofFloor) {
    catalog = byPriceKey ? whole : whole.withoutZones();
    var byKey = new ArrayList<List<Rise>>();
    catalog.pricing().keys().forEach(key -> byKey.add(new ArrayList<>()));
    rises.forEach(rise -> byKey.get(catalog.pricing().keyOf(rise.line())).add(rise));
    placeInKey = new int[catalog.lines().size()];
    for (List<Rise> keyRises : byKey) {
      var rising = new BitSet();
      keyRises.forEach(rise -> rising.set(rise.line()));
      int[] lines = rising.stream().toArray();
      for (int place = 0; place < lines.length; place++) {
        placeInKey[lines[place]] = place;
      }
      keys.add(
          levelsOf(lines, keyRises, ofFloor.applyAsDouble(catalog.pricing().floor(keys.size()))));
    }
  }

  /** A market's true supply, where a feedstock has one price for all zones. */
  public static LevelTable of(Market market) {
    return new LevelTable(market.catalog(), risesOf(market));
  }

  /** A table of any supply, in which each zone has prices of its own. */
  public static LevelTable byPriceKey(Catalog catalog, List<Rise> rises) {
    return new LevelTable(catalog, rises, true, floor -> floor);
  }

  /** A market's true supply, where each zone has prices of its own. */
  public static LevelTable byPriceKey(Market market) {
    return byPriceKey(market.catalog(), risesOf(market));
  }

  /** The same for prices in whole cents: each level is rounded up. */
  public static LevelTable inCents(Market market) {
    List<Rise> rises = risesOf(market);
    rises.replaceAll(
        rise -> new Rise(rise.line, PrintedPrice.inCents(rise.doorPrice), rise.extraTons));
    return new LevelTable(market.catalog(), rises, true, PrintedPrice::inCents);
  }

  private static List<Rise> risesOf(Market market) {
    var rises = new ArrayList<Rise>();
    for (int line = 0; line < market.curves().size(); line++) {
      double tons = 0;
      for (SupplyCurve.Step step : market.curves().get(line).steps()) {
        rises.add(new Rise(line, step.doorPrice(), step.tons() - tons));
        tons = step.tons();
      }
    }
    return rises;
  }

  private static Levels levelsOf(int[] lines, List<Rise> rises, double floor) {
    rises.sort((first, second) -> Double.compare(first.doorPrice, second.doorPrice));
    double[] prices = new double[rises.size() + 1];
    prices[0] = floor;
    int[] riseLevel = new int[rises.size()];
    int[] riseLine = new int[rises.size()];
    double[] riseTons = new double[rises.size()];
    int level = 0;
    for (int i = 0; i < riseLevel.length; i++) {
      Rise rise = rises.get(i);
      if (!SupplyCurve.reaches(prices[level], rise.doorPrice)) {
        prices[++level] = rise.doorPrice;
      }
      riseLevel[i] = level;
      riseLine[i] = rise.line;
      riseTons[i] = rise.extraTons;
    }
    return new Levels(lines, Arrays.copyOf(prices, level + 1), riseLevel, riseLine, riseTons);
  }

  private LevelTable(LevelTable other) {
    catalog = other.catalog;
    placeInKey = other.placeInKey;
  }

  /** The same levels, with each line's tons multiplied by its factor. */
  LevelTable scaled(double[] factors) {
    var scaled = new LevelTable(this);
    for (Levels key : keys) {
      double[] tons = key.riseTons.clone();
      Arrays.setAll(tons, rise -> tons[rise] * factors[key.riseLine[rise]]);
      scaled.keys.add(new Levels(key.lines, key.prices, key.riseLevel, key.riseLine, tons));
    }
    return scaled;
  }

  /** Whether its keys are feedstocks in zones, and not feedstocks alone. */
  public boolean hasZones() {
    return catalog.pricing().hasZones();
  }

  Catalog catalog() {
    return catalog;
  }

  int keys() {
    return keys.size();
  }

  Levels of(int key) {
    return keys.get(key);
  }

  /** The tons that a key's lines offer at a level, in the order of its {@link Levels#lines}. */
  double[] offersOf(int key, int level) {
    Levels table = of(key);
    double[] tons = new double[table.lines.length];
    for (int rise = 0; rise < table.riseLevel.length && table.riseLevel[rise] <= level; rise++) {
      tons[placeInKey[table.riseLine[rise]]] += table.riseTons[rise];
    }
    return tons;
  }

  /** A key's price levels, rising. */
  public double[] levelPrices(int key) {
    return of(key).prices().clone();
  }

  /** The door prices of one level for each key. */
  double[] prices(int[] levels) {
    double[] prices = new double[levels.length];
    Arrays.setAll(prices, key -> of(key).prices()[levels[key]]);
    return prices;
  }

  /** For each key the first level that is not below this price, or else its last. */
  int[] levelsFrom(double[] doorPrices) {
    int[] levels = new int[doorPrices.length];
    for (int key = 0; key < levels.length; key++) {
      double[] prices = of(key).prices();
      int found = Arrays.binarySearch(prices, doorPrices[key]);
      levels[key] = Math.min(prices.length - 1, found >= 0 ? found : -found - 1);
    }
    return levels;
  }

  /** The tons on offer, by line, at door prices given by key. */
  public double[] offersAt(double[] doorPrices) {
    return offers(levelsAt(doorPrices));
  }

  /** For each key the level this share of the way up its list. */
  int[] levelsAtShare(double share) {
    int[] levels = new int[keys()];
    Arrays.setAll(levels, key -> (int) Math.ceil(share * (of(key).prices().length - 1)));
    return levels;
  }

  /** For each key the highest level that its price reaches. */
  int[] levelsAt(double[] doorPrices) {
    int[] levels = new int[doorPrices.length];
    for (int key = 0; key < levels.length; key++) {
      double[] prices = of(key).prices();
      while (levels[key] + 1 < prices.length
          && SupplyCurve.reaches(doorPrices[key], prices[levels[key] + 1])) {
        levels[key]++;
      }
    }
    return levels;
  }

  /** The tons on offer, by line, at one level for each key. */
  double[] offers(int[] levels) {
    double[] tons = new double[catalog.lines().size()];
    for (int key = 0; key < levels.length; key++) {
      addOffers(key, levels[key], 1, tons);
    }
    return tons;
  }

  /** Adds a share of one key's offers at a level to tons by line. */
  void addOffers(int key, int level, double share, double[] tons) {
    Levels table = of(key);
    int[] riseLevel = table.riseLevel();
    for (int rise = 0; rise < riseLevel.length && riseLevel[rise] <= level; rise++) {
      tons[table.riseLine()[rise]] += share * table.riseTons()[rise];
    }
  }
}
