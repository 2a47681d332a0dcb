package doorprice.web;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same throughout a run.
 *
 * @param name the run's folder, without its path
 * @param seed as text, because a browser's numbers cannot hold every long
 * @param ownSamples whether samples.csv stands in for drawn samples
 */
record Setup(
    String id,
    String name,
    String scenario,
    String note,
    String policy,
    boolean informed,
    String seed,
    boolean ownSamples,
    String purchase,
    double energyMmbtu,
    double ashLimitPercent,
    double roundCost,
    boolean pushBack,
    List<String> feedstocks,
    List<Seller> suppliers,
    @Nullable Site refinery,
    CensusShapes.Shapes shapes) {

  /**
   * A supplier. Its lines follow those of the one before it.
   *
   * @param tons all that it has
   * @param feedstocks the position of each line's feedstock
   */
  record Seller(
      String id,
      String name,
      double miles,
      @Nullable Site site,
      double tons,
      List<Integer> feedstocks) {}

  static Setup of(RunFolder folder, String name, Scenario scenario, Event.RunStarted start) {
    Catalog catalog = scenario.market().catalog();
    return new Setup(
        folder.id(),
        String.valueOf(folder.path().getFileName()),
        name,
        scenario.settings().get(Setting.NOTE),
        start.policy(),
        start.informed(),
        Long.toString(start.seed()),
        scenario.samples() != null,
        start.purchase(),
        start.energyMmbtu(),
        start.ashLimitPercent(),
        scenario.settings().get(Setting.ROUND_COST),
        scenario.settings().suppliersPushBack(),
        catalog.feedstockNames(),
        sellers(scenario.market()),
        scenario.refinery(),
        CensusShapes.around(catalog.suppliers()));
  }

  private static List<Seller> sellers(Market market) {
    Catalog catalog = market.catalog();
    var sellers = new ArrayList<Seller>();
    int line = 0;
    for (Supplier supplier : catalog.suppliers()) {
      var feedstocks = new ArrayList<Integer>();
      double tons = 0;
      for (; line < catalog.lines().size() && catalog.supplierOf(line).equals(supplier); line++) {
        feedstocks.add(catalog.lines().get(line).feedstock());
        tons += market.curves().get(line).maxTons();
      }
      sellers.add(
          new Seller(
              supplier.id(), supplier.name(), supplier.miles(), supplier.site(), tons, feedstocks));
    }
    return sellers;
  }
}
