package doorprice.game;

import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.purchase.Blend;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a solver's arrays into the named figures of events and summaries. */
public final class BlendFigures {
  private BlendFigures() {}

  /** The lines with any tons. */
  public static List<Lot> lots(Catalog catalog, double[] tons) {
    var lots = new ArrayList<Lot>();
    for (int line = 0; line < tons.length; line++) {
      if (tons[line] > 0) {
        lots.add(
            new Lot(catalog.supplierOf(line).id(), catalog.feedstockOf(line).name(), tons[line]));
      }
    }
    return lots;
  }

  /** Tons given by line, added up under their feedstocks' names. */
  public static Map<String, Double> byFeedstock(Catalog catalog, double[] tons) {
    return catalog.named(catalog.sumByFeedstock(tons));
  }

  /** Tons given by line, added up under their price keys' names. */
  public static Map<String, Double> byKey(Catalog catalog, double[] tons) {
    return catalog.pricing().named(catalog.pricing().sumByKey(tons));
  }

  /** What the suppliers are paid, less what the tons sold cost them. */
  public static double supplierProfit(Market market, double[] doorPrices, double[] tons) {
    double profit = -market.costOfSales(doorPrices, tons);
    for (int line = 0; line < tons.length; line++) {
      profit += doorPrices[market.catalog().pricing().keyOf(line)] * tons[line];
    }
    return profit;
  }

  /** A blend against each limit, in the buyer's units. One of no tons has a mean of 0. */
  static List<LimitResult> limits(Rows rows, Blend blend) {
    double tons = blend.totalTons();
    var results = new ArrayList<LimitResult>();
    for (Requirement requirement : rows.requirements().limits()) {
      Limit limit = requirement.asLimit();
      Rows.Standing standing = blend.standing(requirement);
      // A limit that is met may be passed by rounding, which among few tons could show.
      double excess = standing.met() ? Math.min(0, standing.excess()) : standing.excess();
      double mean = tons > 0 ? limit.qualityAt(excess / tons) : 0;
      results.add(
          new LimitResult(
              limit.property(),
              limit.side(),
              mean,
              standing.met() ? 0 : Math.abs(mean - limit.value()),
              standing.violations(),
              blend.duals().only(requirement, rows).total()));
    }
    return List.copyOf(results);
  }

  /** The first of the {@link #limits}, beside the energy. */
  static Event.Quality quality(Requirements requirements, Blend blend, List<LimitResult> limits) {
    LimitResult first = limits.get(0);
    return new Event.Quality(
        first.mean(),
        first.excess(),
        first.violations(),
        requirements.energyMmbtu() - blend.energy().excess(),
        blend.missingMmbtu(),
        blend.energy().violations());
  }

  /** The first of the {@link #limits}, and what one MMBtu less asked would save. */
  static Event.ShadowPrices shadowPrices(Rows rows, Blend blend, List<LimitResult> limits) {
    return new Event.ShadowPrices(
        limits.get(0).shadowPrice(),
        blend.duals().only(rows.requirements().energy(), rows).total());
  }

  static List<Event.Declined> declined(Rows rows, double[] offers, Blend blend) {
    Catalog catalog = rows.requirements().catalog();
    List<Requirement> all = rows.requirements().all();
    double[][] charges =
        all.stream()
            .map(one -> blend.duals().only(one, rows).chargePerTon(rows))
            .toArray(double[][]::new);
    var declined = new ArrayList<Event.Declined>();
    for (int line = 0; line < offers.length; line++) {
      if (blend.tons()[line] < offers[line]) {
        var others = new TreeMap<String, Double>();
        for (int other = Requirements.ENERGY + 1; other < charges.length; other++) {
          if (charges[other][line] != 0) {
            others.merge(all.get(other).property(), charges[other][line], Double::sum);
          }
        }
        declined.add(
            new Event.Declined(
                catalog.supplierOf(line).id(),
                catalog.feedstockOf(line).name(),
                offers[line] - blend.tons()[line],
                charges[Requirements.ASH][line],
                0 - charges[Requirements.ENERGY][line],
                others.isEmpty() ? Map.of() : others));
      }
    }
    return declined;
  }
}
