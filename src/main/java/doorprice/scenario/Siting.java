package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A market with its refinery placed.
 *
 * @param byPosition the ids of the suppliers whose miles come from their position
 */
record Siting(Market market, @Nullable Site refinery, Set<String> byPosition) {
  /** Places the refinery where the settings say, or at the best site, and prices the haulage. */
  static Siting of(Market market, Set<String> byPosition, Settings settings) {
    Site refinery =
        settings.isSet(Setting.REFINERY_LAT)
            ? new Site(settings.get(Setting.REFINERY_LAT), settings.get(Setting.REFINERY_LON))
            : bestSite(market);
    if (byPosition.isEmpty()) {
      return new Siting(market, refinery, byPosition);
    }
    double roadFactor = settings.get(Setting.ROAD_FACTOR);
    var suppliers = new ArrayList<Supplier>();
    for (Supplier supplier : market.catalog().suppliers()) {
      suppliers.add(
          byPosition.contains(supplier.id()) ? measured(supplier, refinery, roadFactor) : supplier);
    }
    return new Siting(hauledFrom(suppliers, market), refinery, byPosition);
  }

  /** The same tables for a rival's plant, under its own settings. */
  Siting of(Rival rival, RivalMiles stated, Settings own) {
    var suppliers = new ArrayList<Supplier>();
    for (Supplier one : market.catalog().suppliers()) {
      suppliers.add(
          new Supplier(
              one.id(), one.name(), stated.of(rival.name(), suppliers.size()), one.site()));
    }
    return of(hauledFrom(suppliers, market), withoutMiles(suppliers), own);
  }

  private static Market hauledFrom(List<Supplier> suppliers, Market market) {
    var catalog = new Catalog(market.catalog().feedstocks(), suppliers, market.catalog().lines());
    var curves = new ArrayList<SupplyCurve>();
    for (int line = 0; line < catalog.lines().size(); line++) {
      double haulage = catalog.feedstockOf(line).haulage(catalog.supplierOf(line).miles());
      curves.add(new SupplyCurve(market.curves().get(line).brackets(), haulage));
    }
    return new Market(catalog, curves);
  }

  /** The ids of the suppliers whose miles are NaN, and so are still to come from their position. */
  static Set<String> withoutMiles(List<Supplier> suppliers) {
    return suppliers.stream()
        .filter(supplier -> Double.isNaN(supplier.miles()))
        .map(Supplier::id)
        .collect(Collectors.toSet());
  }

  /** The siting under other settings than those it was made with. */
  Siting after(Settings before, Settings changed) {
    boolean stays = changed.agreeOn(before, List.of(Setting.REFINERY_LAT, Setting.REFINERY_LON));
    boolean sameRoads =
        byPosition.isEmpty() || changed.agreeOn(before, List.of(Setting.ROAD_FACTOR));
    return stays && sameRoads ? this : of(market, byPosition, changed);
  }

  /** The same siting, with other properties and lab results for the same feedstocks. */
  Siting with(List<Feedstock> feedstocks) {
    Catalog before = market.catalog();
    if (feedstocks.equals(before.feedstocks())) {
      return this;
    }
    var catalog = new Catalog(feedstocks, before.suppliers(), before.lines());
    return new Siting(new Market(catalog, market.curves()), refinery, byPosition);
  }

  private static Supplier measured(Supplier supplier, @Nullable Site refinery, double roadFactor) {
    Site site = supplier.site();
    if (site == null || refinery == null) {
      throw new BadInputException(
          ("suppliers.csv: supplier " + supplier.id() + " has no miles, and no supplier with ")
              + "tons has a position to place the refinery by; set refinery.lat and refinery.lon");
    }
    return new Supplier(supplier.id(), supplier.name(), roadFactor * site.milesTo(refinery), site);
  }

  private static @Nullable Site bestSite(Market market) {
    List<Supplier> suppliers = market.catalog().suppliers();
    double[] tons = new double[suppliers.size()];
    for (int line = 0; line < market.curves().size(); line++) {
      tons[market.catalog().lines().get(line).supplier()] += market.curves().get(line).maxTons();
    }
    var sites = new ArrayList<Site>();
    var weights = new ArrayList<Double>();
    for (int supplier = 0; supplier < tons.length; supplier++) {
      Site site = suppliers.get(supplier).site();
      if (site != null && tons[supplier] > 0) {
        sites.add(site);
        weights.add(tons[supplier]);
      }
    }
    return sites.isEmpty() ? null : BestSite.of(sites, weights);
  }
}
