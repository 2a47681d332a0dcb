package doorprice.game;

import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.purchase.Blend;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    double profit = -market.deliveredCost(tons);
    for (int line = 0; line < tons.length; line++) {
      profit += doorPrices[market.catalog().pricing().keyOf(line)] * tons[line];
    }
    return profit;
  }

  /** A blend against the requirements, in the buyer's units. */
  public static Event.Quality quality(Requirements requirements, Blend blend) {
    double tons = blend.totalTons();
    double ashOver = tons > 0 ? blend.ash().excess() / tons : -requirements.ashLimitPercent();
    return new Event.Quality(
        requirements.ashLimitPercent() + ashOver,
        blend.ash().met() ? 0 : ashOver,
        blend.ash().violations(),
        requirements.energyMmbtu() - blend.energy().excess(),
        blend.energy().met() ? 0 : blend.energy().excess(),
        blend.energy().violations());
  }

  /** What one more percent-ton of ash allowed, or one MMBtu less asked, would save. */
  public static Event.ShadowPrices shadowPrices(Rows rows, Blend blend) {
    return new Event.ShadowPrices(
        blend.duals().only(Requirement.ASH, rows).total(),
        blend.duals().only(Requirement.ENERGY, rows).total());
  }

  static List<Event.Declined> declined(Rows rows, double[] offers, Blend blend) {
    Catalog catalog = rows.requirements().catalog();
    double[] ash = blend.duals().only(Requirement.ASH, rows).chargePerTon(rows);
    double[] energy = blend.duals().only(Requirement.ENERGY, rows).chargePerTon(rows);
    var declined = new ArrayList<Event.Declined>();
    for (int line = 0; line < offers.length; line++) {
      if (blend.tons()[line] < offers[line]) {
        declined.add(
            new Event.Declined(
                catalog.supplierOf(line).id(),
                catalog.feedstockOf(line).name(),
                offers[line] - blend.tons()[line],
                ash[line],
                0 - energy[line],
                Map.of()));
      }
    }
    return declined;
  }
}
