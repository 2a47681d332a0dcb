package doorprice.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a market's suppliers are paid: which price each line gets, how much of its haulage the
 * refinery pays on top, and what it docks. Everyone knows this. Arrays "by key" follow the order of
 * {@link #keys}. Immutable.
 */
public final class Pricing {
  private final double freightShare;
  private final double[] haulage;
  private final double[] docks;
  private final double[] floors;
  private final List<String> zones;
  private final List<String> zoneOfSupplier;
  private final List<PriceKey> keys = new ArrayList<>();
  private final Map<String, Integer> keyByName = new HashMap<>();
  private final int[] keyOfLine;
  private final int[][] linesOfKey;

  /**
   * The haulage and the docks are by line. Either may be empty if no line is docked, and for the
   * haulage if the share is 0 too. With no zones, both lists are empty.
   */
  Pricing(
      List<Feedstock> feedstocks,
      List<Line> lines,
      double freightShare,
      double[] haulage,
      double[] docks,
      List<String> zones,
      List<String> zoneOfSupplier) {
    this.freightShare = freightShare;
    floors = new double[0];
    this.docks = Arrays.stream(docks).anyMatch(dock -> dock > 0) ? docks : new double[0];
    this.haulage = adjustsPrices() ? haulage : new double[0];
    this.zones = List.copyOf(zones);
    this.zoneOfSupplier = List.copyOf(zoneOfSupplier);
    keyOfLine = zones.isEmpty() ? keyFeedstocks(feedstocks, lines) : keyZones(feedstocks, lines);
    int[] sizes = new int[keys.size()];
    for (int key : keyOfLine) {
      sizes[key]++;
    }
    linesOfKey = new int[sizes.length][];
    for (int key = 0; key < sizes.length; key++) {
      linesOfKey[key] = new int[sizes[key]];
      keyByName.putIfAbsent(keys.get(key).name(), key);
    }
    for (int line = keyOfLine.length - 1; line >= 0; line--) {
      linesOfKey[keyOfLine[line]][--sizes[keyOfLine[line]]] = line;
    }
  }

  private Pricing(Pricing other, double[] floors) {
    this.floors = floors;
    freightShare = other.freightShare;
    haulage = other.haulage;
    docks = other.docks;
    zones = other.zones;
    zoneOfSupplier = other.zoneOfSupplier;
    keys.addAll(other.keys);
    keyByName.putAll(other.keyByName);
    keyOfLine = other.keyOfLine;
    linesOfKey = other.linesOfKey;
  }

  /** By key; empty for none. */
  Pricing withFloors(double[] byKey) {
    double[] kept =
        Arrays.stream(byKey).anyMatch(floor -> floor > 0) ? byKey.clone() : new double[0];
    return Arrays.equals(kept, floors) ? this : new Pricing(this, kept);
  }

  /** The paper's rule: one price for each feedstock, and the supplier pays the haulage. */
  static Pricing atDoor(List<Feedstock> feedstocks, List<Line> lines) {
    return new Pricing(feedstocks, lines, 0, new double[0], new double[0], List.of(), List.of());
  }

  private int[] keyFeedstocks(List<Feedstock> feedstocks, List<Line> lines) {
    for (Feedstock feedstock : feedstocks) {
      keys.add(new PriceKey(feedstock.name(), keys.size(), null));
    }
    return lines.stream().mapToInt(Line::feedstock).toArray();
  }

  private int[] keyZones(List<Feedstock> feedstocks, List<Line> lines) {
    var places = new HashMap<String, Integer>();
    zones.forEach(zone -> places.put(zone, places.size()));
    long[] codes =
        lines.stream()
            .mapToLong(
                line ->
                    (long) line.feedstock() * zones.size()
                        + Objects.requireNonNull(places.get(zoneOfSupplier.get(line.supplier()))))
            .toArray();
    long[] used = Arrays.stream(codes).distinct().sorted().toArray();
    for (long code : used) {
      int feedstock = (int) (code / zones.size());
      String zone = zones.get((int) (code % zones.size()));
      keys.add(new PriceKey(keyName(feedstocks.get(feedstock).name(), zone), feedstock, zone));
    }
    return Arrays.stream(codes).mapToInt(code -> Arrays.binarySearch(used, code)).toArray();
  }

  /** The name of a feedstock's price in a zone. */
  public static String keyName(String feedstock, String zone) {
    return feedstock + "@" + zone;
  }

  /** The share of each line's haulage that the refinery pays, from 0 to 1. */
  public double freightShare() {
    return freightShare;
  }

  /** The dollars of haulage that the refinery pays for a ton of a line, on top of its price. */
  public double freight(int line) {
    return freightShare == 0 ? 0 : freightShare * haulage[line];
  }

  /** The mean {@link #freight} of a key's lines; 0 if it has none. */
  public double meanFreight(int key) {
    return Arrays.stream(linesOfKey[key]).mapToDouble(this::freight).average().orElse(0);
  }

  /** The dollars that are taken off the price of a ton of a line, for its ash. */
  public double dock(int line) {
    return docks.length == 0 ? 0 : docks[line];
  }

  /** What the refinery pays for a ton of a line beside its price: the freight, less the dock. */
  public double adjustment(int line) {
    return freight(line) - dock(line);
  }

  /** The mean {@link #adjustment} of a key's lines; 0 if it has none. */
  public double meanAdjustment(int key) {
    return Arrays.stream(linesOfKey[key]).mapToDouble(this::adjustment).average().orElse(0);
  }

  /**
   * A lower price for this key counts as this one, at which the buyer has bought earlier in the
   * season. Usually 0.
   */
  public double floor(int key) {
    return floors.length == 0 ? 0 : floors[key];
  }

  /** Whether any line has an {@link #adjustment}. */
  public boolean adjustsPrices() {
    return freightShare > 0 || docks.length > 0;
  }

  /** By line; empty if none is docked. */
  double[] docks() {
    return docks;
  }

  /** The whole haulage by line; empty unless it {@link #adjustsPrices}. */
  double[] haulage() {
    return haulage;
  }

  public boolean hasZones() {
    return !zones.isEmpty();
  }

  /** The zones' names; rings come nearest first, and one may have no supplier. */
  public List<String> zones() {
    return zones;
  }

  /** The zone of the supplier at this place in the catalog; null if there are no zones. */
  public @Nullable String zoneOf(int supplier) {
    return hasZones() ? zoneOfSupplier.get(supplier) : null;
  }

  /** Each feedstock in each zone that has some of it; with no zones, each feedstock. */
  public List<PriceKey> keys() {
    return Collections.unmodifiableList(keys);
  }

  public List<String> keyNames() {
    return keys.stream().map(PriceKey::name).toList();
  }

  /** The position of the key of this name, or -1. */
  public int indexOf(String keyName) {
    return keyByName.getOrDefault(keyName, -1);
  }

  /** The position of the key whose price a line gets. */
  public int keyOf(int line) {
    return keyOfLine[line];
  }

  public String keyNameOf(int line) {
    return keys.get(keyOfLine[line]).name();
  }

  /** The lines that get a key's price, in the catalog's order. */
  public int[] linesOf(int key) {
    return linesOfKey[key].clone();
  }

  /** Adds up an amount given by line. */
  public double[] sumByKey(double[] byLine) {
    double[] sums = new double[keys.size()];
    for (int line = 0; line < byLine.length; line++) {
      sums[keyOfLine[line]] += byLine[line];
    }
    return sums;
  }

  /** Names an amount given by key. */
  public Map<String, Double> named(double[] byKey) {
    var named = new LinkedHashMap<String, Double>();
    for (int key = 0; key < byKey.length; key++) {
      named.put(keys.get(key).name(), byKey[key]);
    }
    return Collections.unmodifiableMap(named);
  }

  /** Undoes {@link #named}. A key that is not named gets 0. */
  public double[] inKeyOrder(Map<String, Double> named) {
    return keyNames().stream().mapToDouble(name -> named.getOrDefault(name, 0.0)).toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pricing that
        && freightShare == that.freightShare
        && Arrays.equals(haulage, that.haulage)
        && Arrays.equals(docks, that.docks)
        && Arrays.equals(floors, that.floors)
        && zones.equals(that.zones)
        && zoneOfSupplier.equals(that.zoneOfSupplier)
        && keys.equals(that.keys)
        && Arrays.equals(keyOfLine, that.keyOfLine);
  }

  @Override
  public int hashCode() {
    return Objects.hash(freightShare, keys);
  }

  @Override
  public String toString() {
    return "Pricing[freightShare=" + freightShare + ", zones=" + zones + "]";
  }
}
