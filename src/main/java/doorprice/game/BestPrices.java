package doorprice.game;

import doorprice.blend.Budget;
import doorprice.blend.Penalties;
import doorprice.blend.RefineryLp;
import doorprice.equilibrium.Certificate;
import doorprice.equilibrium.Equilibrium;
import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.journal.Summary;
import doorprice.market.Market;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario's equilibrium as it is reported, and the search behind it if there was one. */
public record BestPrices(Summary.Equilibrium summary, @Nullable Equilibrium search) {

  static final String INFEASIBLE = "No door prices give a feasible blend.";
  static final String NOT_FOUND = "No feasible prices were found within the limit.";

  /** Searches, unless the scenario's terms leave the equilibrium undefined. */
  public static BestPrices of(Rules rules, Market market, Budget budget) {
    Optional<Summary.Equilibrium> undefined = undefined(rules);
    if (undefined.isPresent()) {
      return new BestPrices(undefined.get(), null);
    }
    var problem =
        new PriceProblem(LevelTable.of(market), rules.newRows(), rules.terms().purchase());
    Equilibrium search = PriceSearch.solve(problem, PriceSearch.GAP, budget);
    PriceSearch.Best best = search.best().orElse(null);
    String status = search.proved() ? "optimal" : budget.limitName();
    if (best == null) {
      return new BestPrices(
          search.proved()
              ? Summary.Equilibrium.none("infeasible", null, INFEASIBLE)
              : Summary.Equilibrium.none(status, search.bound(), NOT_FOUND),
          search);
    }
    if (!rules.terms().penalties().equals(Penalties.HARD) && !isBought(rules, market, best)) {
      String why =
          "The fixed penalties are too low: at the best prices the refinery would rather fall short."
              + " It is then playing another game, so there is no equilibrium to compare with.";
      return new BestPrices(Summary.Equilibrium.none("undefined", null, why), null);
    }
    return new BestPrices(describe(rules, market, status, best, search.bound()), search);
  }

  /** The reason that these terms have no equilibrium, whatever the market. */
  public static Optional<Summary.Equilibrium> undefined(Rules rules) {
    String why =
        "Samples may be violated, and penalties choose which, so each negotiation solves a problem of"
            + " its own: the equilibrium and the regret are undefined. risk.method = exact has both.";
    return rules.terms().allowsViolations()
        ? Optional.of(Summary.Equilibrium.none("undefined", null, why))
        : Optional.empty();
  }

  private static boolean isBought(Rules rules, Market market, PriceSearch.Best best) {
    var lp = new RefineryLp(rules.newRows(), rules.terms());
    return lp.buy(best.prices(), market.offeredTons(best.prices())).feasible();
  }

  /** Prices found by any method, with their purchase checked on fresh samples. */
  public static Summary.Equilibrium describe(
      Rules rules, Market market, String status, PriceSearch.Best best, double bound) {
    boolean pushedBack = rules.settings().suppliersPushBack();
    return new Summary.Equilibrium(
        status,
        best.cost(),
        bound,
        market.catalog().named(best.prices()),
        Arrays.stream(best.tons()).sum(),
        Accounts.supplierProfit(market, best.prices(), best.tons()),
        Accounts.byFeedstock(market.catalog(), best.tons()),
        Accounts.lots(market.catalog(), best.tons()),
        rules.check(best.tons()),
        pushedBack
            ? "This is the equilibrium of the same market with no push-back, so regret includes what the push-back costs."
            : "");
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(search).flatMap(Equilibrium::certificate);
  }
}
