package doorprice.strategy;

import doorprice.market.Catalog;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import java.util.List;

/**
 * Chooses one supplier's offers, round by round. It knows only that supplier's costs. Each
 * negotiation gets an instance of its own, called by one thread at a time.
 */
@FunctionalInterface
public interface SupplierStrategy {
  Reply answer(Posting posting);

  /** The strategy that a scenario's settings give the supplier at this place in its catalog. */
  static SupplierStrategy of(Scenario scenario, int supplier) {
    Catalog catalog = scenario.market().catalog();
    List<SupplyCurve> curves =
        List.copyOf(
            scenario
                .market()
                .curves()
                .subList(catalog.firstLineOf(supplier), catalog.firstLineOf(supplier + 1)));
    return scenario.settings().suppliersPushBack()
        ? new PushBackStrategy(catalog.suppliers().get(supplier).id(), curves, scenario.settings())
        : new TruthfulStrategy(curves);
  }
}
