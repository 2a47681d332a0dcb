package doorprice.market;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What everyone knows about a market: who sells what, where, and how they are paid. It holds no
 * farmgate costs or quantities. Arrays "by line" or "by feedstock" follow the order of these lists.
 *
 * @param suppliers sorted by id
 * @param lines sorted by supplier, then feedstock
 */
public record Catalog(
    List<Feedstock> feedstocks, List<Supplier> suppliers, List<Line> lines, Pricing pricing) {
  public Catalog {
    feedstocks = List.copyOf(feedstocks);
    suppliers = List.copyOf(suppliers);
    lines = List.copyOf(lines);
  }

  /** With the paper's door prices. */
  public Catalog(List<Feedstock> feedstocks, List<Supplier> suppliers, List<Line> lines) {
    this(feedstocks, suppliers, lines, Pricing.atDoor(feedstocks, lines));
  }

  /** The same catalog, freight share and dockage, with one price for each feedstock. */
  public Catalog withoutZones() {
    if (!pricing.hasZones()) {
      return this;
    }
    return new Catalog(
        feedstocks,
        suppliers,
        lines,
        new Pricing(
            feedstocks,
            lines,
            pricing.freightShare(),
            pricing.haulage(),
            pricing.docks(),
            List.of(),
            List.of()));
  }

  /**
   * What the refinery pays for a ton of a line on top of its price: handling and any freight, less
   * any dock.
   */
  public double costAbovePrice(int line) {
    return feedstockOf(line).handlingCost() + pricing.adjustment(line);
  }

  /** The size of a purchase, roughly: the tons that give this energy in the richest feedstock. */
  public double typicalTons(double energyMmbtu) {
    double richest = feedstocks.stream().mapToDouble(Feedstock::meanUsableMmbtu).max().orElse(0);
    return energyMmbtu / (richest > 0 ? richest : 1);
  }

  /**
   * A guess at a price, in dollars a ton, from the only costs that everyone knows: twice the mean
   * haulage and handling, less the {@link Pricing#adjustment}.
   */
  public double typicalPrice() {
    double known =
        IntStream.range(0, lines.size())
            .mapToDouble(
                line ->
                    feedstockOf(line).haulage(supplierOf(line).miles())
                        + feedstockOf(line).handlingCost())
            .average()
            .orElse(0);
    double adjustment =
        IntStream.range(0, lines.size()).mapToDouble(pricing::adjustment).average().orElse(0);
    return known > 0 ? 2 * known - adjustment : 100;
  }

  /** Whether any feedstock that has a line is drawn from lab results. */
  public boolean usesLabResults() {
    return IntStream.range(0, lines.size())
        .anyMatch(line -> !feedstockOf(line).labResults().isEmpty());
  }

  /** A line's own lab results for a property. If it has none, it is drawn as its feedstock is. */
  public LabResults.Values ownResults(int line, String property) {
    return feedstockOf(line).labResults().ofSupplier(supplierOf(line).id()).values(property);
  }

  /** The mean of the distribution from which a line's property is drawn. */
  public double mean(int line, String property) {
    LabResults.Values own = ownResults(line, property);
    return own.isEmpty() ? feedstockOf(line).mean(property) : own.mean();
  }

  public List<String> feedstockNames() {
    return feedstocks.stream().map(Feedstock::name).toList();
  }

  public Feedstock feedstockOf(int line) {
    return feedstocks.get(lines.get(line).feedstock());
  }

  public Supplier supplierOf(int line) {
    return suppliers.get(lines.get(line).supplier());
  }

  /** The first of a supplier's lines. They end where those of the next supplier begin. */
  public int firstLineOf(int supplier) {
    // No line has feedstock -1, so the search always gives the place before the supplier's lines.
    var order = Comparator.comparingInt(Line::supplier).thenComparingInt(Line::feedstock);
    return -Collections.binarySearch(lines, new Line(supplier, -1), order) - 1;
  }

  /** {@link #firstLineOf} each supplier, and then the number of lines. */
  public int[] firstLines() {
    return IntStream.rangeClosed(0, suppliers.size()).map(this::firstLineOf).toArray();
  }

  /** Adds up an amount given by line. */
  public double[] sumByFeedstock(double[] byLine) {
    double[] sums = new double[feedstocks.size()];
    for (int line = 0; line < byLine.length; line++) {
      sums[lines.get(line).feedstock()] += byLine[line];
    }
    return sums;
  }

  /** Names an amount given by feedstock. */
  public Map<String, Double> named(double[] byFeedstock) {
    var named = new LinkedHashMap<String, Double>();
    for (int feedstock = 0; feedstock < byFeedstock.length; feedstock++) {
      named.put(feedstocks.get(feedstock).name(), byFeedstock[feedstock]);
    }
    return Collections.unmodifiableMap(named);
  }
}
