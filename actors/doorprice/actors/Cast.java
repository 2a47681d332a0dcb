package doorprice.actors;

import doorprice.game.CentralPlanning;
import doorprice.game.Rules;
import doorprice.game.Seller;
import doorprice.game.SupplierDesk;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import java.util.List;
import java.util.concurrent.Callable;

/** What the actors that know costs will do. Tests swap in ones that fail. */
record Cast(
    List<Seller> sellers,
    Callable<CentralPlanning> central,
    Callable<Summary.Equilibrium> equilibrium) {

  static Cast of(Scenario scenario, Rules rules, Yardsticks yardsticks) {
    return new Cast(
        SupplierDesk.allOf(scenario),
        () -> yardsticks.central(rules),
        () -> yardsticks.equilibrium(rules));
  }
}
