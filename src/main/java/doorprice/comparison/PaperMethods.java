package doorprice.comparison;

import doorprice.central.CentralLp;
import doorprice.central.KktSearch;
import doorprice.central.RelaxationBound;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.Terms;
import doorprice.risk.Rows;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The paper's single-level (KKT) model and its relaxation bound, reported like our own search. */
final class PaperMethods {
  private PaperMethods() {}

  /** The single-level model. It is always the take-all game, whatever the scenario's mode. */
  static Summary.Equilibrium kkt(Rules rules, Market market, Budget budget) {
    return ifFeasible(
        rules,
        market,
        (rows, linear) -> {
          KktSearch.Result result = KktSearch.solve(market, rows, linear, budget);
          SolveStatus status = SolveStatus.ofSearch(result.proved(), budget.limitsTime());
          return result
              .choice()
              .map(choice -> new PriceSearch.Best(choice.prices(), choice.tons(), choice.cost()))
              .map(
                  best ->
                      EquilibriumSearch.describe(
                          rules, market, status, best, result.bound(), splitTies(market, best)))
              .orElseGet(() -> EquilibriumSearch.withoutPrices(rules, status, result.bound()));
        });
  }

  /**
   * The model lets the refinery choose at a tie, which the game does not. Empty if it made no use
   * of that.
   */
  private static String splitTies(Market market, PriceSearch.Best best) {
    double[] offers = market.offersAt(best.prices());
    long lines =
        IntStream.range(0, offers.length).filter(line -> best.tons()[line] != offers[line]).count();
    return lines == 0
        ? ""
        : Text.format(
            "The KKT model split a tie. On %s the supplier earns the same with fewer tons, and this model lets the refinery choose."
                + " In the game a tie goes to the larger offer, so these prices draw %s, and the equilibrium may cost more: --method cuts finds it.",
            Text.count(lines, "line"), Text.tons(Arrays.stream(offers).sum()));
  }

  /** A bound alone. Its status is optimal when the relaxation, not the game, has been solved. */
  static Summary.Equilibrium relaxation(Rules rules, Market market, Budget budget) {
    return ifFeasible(
        rules,
        market,
        (rows, linear) -> {
          RelaxationBound.Result result = RelaxationBound.solve(market, rows, linear, budget);
          return Summary.Equilibrium.none(
              SolveStatus.ofSearch(result.solved(), budget.limitsTime()).word(),
              result.bound(),
              "The relaxation gives a bound and no prices. "
                  + (result.solved()
                      ? "It is solved: more time would not raise it."
                      : "More time may raise it."));
        });
  }

  private static Summary.Equilibrium ifFeasible(
      Rules rules, Market market, BiFunction<Rows, Blend, Summary.Equilibrium> method) {
    return EquilibriumSearch.undefined(rules)
        .orElseGet(
            () -> {
              Rows rows = rules.newRows();
              Blend linear = new CentralLp(market, rows).solve(Terms.strict(PurchaseMode.PARTIAL));
              return linear.feasible()
                  ? method.apply(rows, linear)
                  : EquilibriumSearch.withoutPrices(rules, SolveStatus.OPTIMAL, 0);
            });
  }
}
