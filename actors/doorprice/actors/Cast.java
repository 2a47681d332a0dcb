package doorprice.actors;

import doorprice.blend.Budget;
import doorprice.game.BestPrices;
import doorprice.game.CentralPlanning;
import doorprice.game.Rules;
import doorprice.game.Seller;
import doorprice.game.SupplierDesk;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.List;
import java.util.concurrent.Callable;

/** What the actors that know costs will do. Tests swap in ones that fail. */
record Cast(
    List<Seller> sellers,
    Callable<CentralPlanning> central,
    Callable<Summary.Equilibrium> equilibrium) {

  /** The central search may spend this much on narrowing a gap that is already small enough. */
  private static final double SPARE_WORK = 50;

  // Limits on work, not on time, so that the same run gives the same answers on any machine.
  static Cast of(Scenario scenario, Rules rules) {
    int work = scenario.settings().get(Setting.EQUILIBRIUM_WORK);
    return new Cast(
        SupplierDesk.allOf(scenario),
        () -> CentralPlanning.of(rules, scenario.market(), Budget.ofWork(work), SPARE_WORK),
        () -> BestPrices.of(rules, scenario.market(), Budget.ofWork(work)).summary());
  }
}
