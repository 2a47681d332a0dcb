package doorprice.game;

import doorprice.blend.Blend;
import doorprice.blend.Budget;
import doorprice.blend.CentralLp;
import doorprice.blend.KktSearch;
import doorprice.blend.RelaxationBound;
import doorprice.blend.Terms;
import doorprice.equilibrium.PriceSearch;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.function.BiFunction;

/** The paper's two ways to the equilibrium, reported like our own. */
public final class PaperMethods {
  private PaperMethods() {}

  /** The single-level model. It is always the take-all game, whatever the scenario's mode. */
  public static Summary.Equilibrium kkt(Rules rules, Market market, Budget budget) {
    return ifFeasible(
        rules,
        market,
        (rows, linear) -> {
          KktSearch.Result result = KktSearch.solve(market, rows, linear, budget);
          KktSearch.Choice choice = result.choice().orElse(null);

          if (choice == null) {
            return result.proved()
                ? Summary.Equilibrium.none("infeasible", null, BestPrices.INFEASIBLE)
                : Summary.Equilibrium.none(
                    budget.limitName(), result.bound(), BestPrices.NOT_FOUND);
          }
          return BestPrices.describe(
              rules,
              market,
              result.proved() ? "optimal" : budget.limitName(),
              new PriceSearch.Best(choice.prices(), choice.tons(), choice.cost()),
              result.bound());
        });
  }

  /** A bound alone. Its status is optimal when the relaxation, not the game, has been solved. */
  public static Summary.Equilibrium relaxation(Rules rules, Market market, Budget budget) {
    return ifFeasible(
        rules,
        market,
        (rows, linear) -> {
          RelaxationBound.Result result = RelaxationBound.solve(market, rows, linear, budget);
          return Summary.Equilibrium.none(
              result.solved() ? "optimal" : budget.limitName(),
              result.bound(),
              "The relaxation gives a bound and no prices. "
                  + (result.solved()
                      ? "It is solved: more time would not raise it."
                      : "More time may raise it."));
        });
  }

  private static Summary.Equilibrium ifFeasible(
      Rules rules, Market market, BiFunction<Rows, Blend, Summary.Equilibrium> method) {
    return BestPrices.undefined(rules)
        .orElseGet(
            () -> {
              Rows rows = rules.newRows();
              Blend linear = new CentralLp(market, rows).solve(Terms.strict(PurchaseMode.PARTIAL));
              return linear.feasible()
                  ? method.apply(rows, linear)
                  : Summary.Equilibrium.none("infeasible", null, BestPrices.INFEASIBLE);
            });
  }
}
