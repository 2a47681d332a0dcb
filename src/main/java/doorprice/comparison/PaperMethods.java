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
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's single-level (KKT) model and its relaxation bound, reported like our own search. */
final class PaperMethods {
  private PaperMethods() {}

  /** Both methods start from the central linear model's blend, which bounds every bill. */
  static Summary.Equilibrium solve(
      ExactSolution.Method method, Rules rules, Market market, Budget budget) {
    if (method == ExactSolution.Method.KKT && rules.requirements().remedies().any()) {
      throw new BadInputException(
          Text.format(
              "--method kkt plays take-all, which cannot have %s or %s; use --method cuts",
              Setting.BACKUP_PRICE.key(), Setting.CLEANING_PRICE.key()));
    }
    if (rules.settings().hasRivals()) {
      throw new BadInputException(
          "--method " + method.word() + " is for a refinery with no rivals; use --method cuts");
    }
    Optional<Summary.Equilibrium> undefined = EquilibriumSearch.undefined(rules);
    if (undefined.isPresent()) {
      return undefined.get();
    }
    Rows rows = rules.newRows();
    Blend linear = new CentralLp(market, rows).solve(Terms.strict(PurchaseMode.PARTIAL));
    if (!linear.feasible()) {
      return EquilibriumSearch.withoutPrices(rules, SolveStatus.OPTIMAL, 0);
    }
    return method == ExactSolution.Method.KKT
        ? report(KktSearch.solve(market, rows, linear, budget), rules, market, budget)
        : report(RelaxationBound.solve(market, rows, linear, budget), budget);
  }

  /** The single-level model. It is always the take-all game, whatever the scenario's mode. */
  private static Summary.Equilibrium report(
      KktSearch.Result result, Rules rules, Market market, Budget budget) {
    SolveStatus status = SearchStatus.of(result.proved(), budget);
    KktSearch.Choice choice = result.choice().orElse(null);
    if (choice == null) {
      return EquilibriumSearch.withoutPrices(rules, status, result.bound());
    }
    var best = new PriceSearch.Best(choice.prices(), choice.tons(), choice.cost());
    return EquilibriumSearch.describe(
        rules, market, status, best, result.bound(), splitTies(market, best));
  }

  /**
   * A note if the model let the refinery choose at a tie, as the game does not; otherwise empty.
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
  private static Summary.Equilibrium report(RelaxationBound.Result result, Budget budget) {
    return Summary.Equilibrium.none(
        SearchStatus.of(result.solved(), budget).word(),
        result.bound(),
        "The relaxation gives a bound and no prices."
            + (result.solved() ? " It is solved: more time would not raise it." : ""));
  }
}
