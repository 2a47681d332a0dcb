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
record SetupView(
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
    List<SupplierRow> suppliers,
    @Nullable Site refinery,
    CensusShapes.Shapes shapes) {

  /**
   * A supplier. Its lines follow those of the one before it.
   *
   * @param tons all that it has
   * @param feedstocks the position of each line's feedstock
   */
  record SupplierRow(
      String id,
      String name,
      double miles,
      @Nullable Site site,
      double tons,
      List<Integer> feedstocks) {}

  static SetupView of(ServedRun folder, String name, Scenario scenario, Event.RunStarted start) {
    Catalog catalog = scenario.market().catalog();
    return new SetupView(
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
        supplierRows(scenario.market()),
        scenario.refinery(),
        CensusShapes.around(catalog.suppliers()));
  }

  private static List<SupplierRow> supplierRows(Market market) {
    Catalog catalog = market.catalog();
    var supplierRows = new ArrayList<SupplierRow>();
    for (Supplier supplier : catalog.suppliers()) {
      var feedstocks = new ArrayList<Integer>();
      double tons = 0;
      int index = supplierRows.size();
      for (int line = catalog.firstLineOf(index); line < catalog.firstLineOf(index + 1); line++) {
        feedstocks.add(catalog.lines().get(line).feedstock());
        tons += market.curves().get(line).maxTons();
      }
      supplierRows.add(
          new SupplierRow(
              supplier.id(), supplier.name(), supplier.miles(), supplier.site(), tons, feedstocks));
    }
    return supplierRows;
  }
}
