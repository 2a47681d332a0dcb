package doorprice.comparison;

import doorprice.equilibrium.Equilibrium;
import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.BlendFigures;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.risk.Remedies;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.PaymentRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the price search on a scenario, and reports what it found. */
final class EquilibriumSearch {
  private EquilibriumSearch() {}

  /**
   * Searches, unless the scenario's terms leave the equilibrium undefined. The listener gets a
   * search that found prices.
   */
  static Summary.Equilibrium run(
      Rules rules, Market market, Budget budget, Consumer<Equilibrium> onPrices) {
    Optional<Summary.Equilibrium> undefined = undefined(rules);
    if (undefined.isPresent()) {
      return undefined.get();
    }
    var problem =
        new PriceProblem(LevelTable.byPriceKey(market), rules.newRows(), rules.terms().purchase());
    var refinery = new RefineryLp(rules.newRows(), Terms.strict(problem.purchase()));
    Equilibrium ended = PriceSearch.solve(problem, PriceSearch.GAP, budget);
    SolveStatus asEnded = SearchStatus.of(ended.proved(), budget);
    Equilibrium search = ended.purchasedBy(refinery);
    SolveStatus status = search.proved() ? SolveStatus.OPTIMAL : asEnded;
    PriceSearch.Best best = search.best().orElse(null);
    if (best == null) {
      return withoutPrices(rules, status, search.bound());
    }
    if (!rules.terms().penalties().equals(Penalties.HARD)
        && !purchaseAt(rules, market, best.prices()).feasible()) {
      return notBought(rules, search.bound());
    }
    onPrices.accept(search);
    return describe(rules, market, status, best, search.bound(), "");
  }

  /** The result of a search that found no prices. If it is complete, there are none. */
  static Summary.Equilibrium withoutPrices(Rules rules, SolveStatus search, double bound) {
    String price = PaymentRule.of(rules.settings()).priceName();
    return search == SolveStatus.OPTIMAL
        ? Summary.Equilibrium.none(
            SolveStatus.INFEASIBLE.word(), null, "No " + price + "s give a feasible blend.")
        : Summary.Equilibrium.none(
            search.word(), bound, "The search stopped before it found feasible prices.");
  }

  /** The reason that these terms have no equilibrium, whatever the market. */
  static Optional<Summary.Equilibrium> undefined(Rules rules) {
    // A replay compares this note with the stored one, so the accepted risks do not change it.
    String why =
        "Samples may be violated, and penalties choose which, so each negotiation solves a problem of"
            + " its own: the equilibrium and the regret are undefined. "
            + (ExactMethod.suits(rules.catalog())
                ? "risk.method = exact has both."
                : "risk.method = all-samples has both, if risk.allowed-ash and risk.allowed-energy are 0.");
    return rules.terms().allowsViolations()
        ? Optional.of(Summary.Equilibrium.none(SolveStatus.UNDEFINED.word(), null, why))
        : Optional.empty();
  }

  /** What the refinery buys at prices by key, on the scenario's own terms. */
  static Blend purchaseAt(Rules rules, Market market, double[] prices) {
    return new RefineryLp(rules.newRows(), rules.terms()).buy(prices, market.offersAt(prices));
  }

  /** The result of a search at whose prices the refinery's own purchase is short. */
  static Summary.Equilibrium notBought(Rules rules, double bound) {
    String why =
        "The fixed penalties are too low: at the best prices the refinery would rather fall short."
            + " It is then playing another game, so there is no equilibrium to compare with.";
    return rules.terms().penalties().equals(Penalties.HARD)
        ? withoutPrices(rules, SolveStatus.PRECISION_LIMIT, bound)
        : Summary.Equilibrium.none(SolveStatus.UNDEFINED.word(), null, why);
  }

  /** Prices found by any method, with their purchase checked on fresh samples. */
  static Summary.Equilibrium describe(
      Rules rules,
      Market market,
      SolveStatus status,
      PriceSearch.Best best,
      double bound,
      String note) {
    var notes = new ArrayList<>(List.of(note));
    if (rules.settings().suppliersPushBack()) {
      notes.add(
          "This is the equilibrium of the same market with no push-back, so regret includes what the push-back costs.");
    }
    if (best.cost() <= 0) {
      notes.add(
          (best.cost() < 0 ? "The equilibrium costs less than $0" : "The best prices cost $0")
              + ", so there is no regret: a percentage needs a positive base.");
    }
    double[] remedies = rules.remediesFor(best.tons());
    Remedies.Use used = rules.requirements().named(remedies);
    return new Summary.Equilibrium(
        status.word(),
        best.cost(),
        bound,
        market.catalog().pricing().named(best.prices()),
        Arrays.stream(best.tons()).sum(),
        BlendFigures.supplierProfit(market, best.prices(), best.tons()),
        BlendFigures.byFeedstock(market.catalog(), best.tons()),
        BlendFigures.lots(market.catalog(), best.tons()),
        rules.check(best.tons(), remedies),
        String.join(" ", notes).strip(),
        used.backupMmbtu(),
        used.cleanedPercentTons());
  }
}
