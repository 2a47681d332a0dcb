package doorprice.comparison;

import doorprice.equilibrium.FixedPriceSearch;
import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to post one list in all seasons: the best in hindsight, or that of the normal year.
 */
public record Yardsticks(PostedList fixed, PostedList normalYear) {
  /** Empty if rivals react, as no fixed list then has a market of its own. */
  public static Optional<Yardsticks> unlessRivalsReact(Seasons seasons) {
    return seasons.normalYear().settings().rivalsReact()
        ? Optional.empty()
        : Optional.of(of(seasons));
  }

  /** The search may spend {@code equilibrium.work-limit} for each season. */
  public static Yardsticks of(Seasons seasons) {
    Scenario normal = seasons.normalYear();
    var rules = new Rules(normal);
    return solve(
        seasons,
        rules,
        new ReferenceSolutions(normal).search(rules),
        LevelTable.byPriceKey(normal.market()));
  }

  /** The same for prices in whole cents, with the normal year's sheet. */
  public static Yardsticks inCents(Seasons seasons, Summary.Equilibrium sheet) {
    Scenario normal = seasons.normalYear();
    return solve(seasons, new Rules(normal), sheet, LevelTable.inCents(normal.market()));
  }

  private static Yardsticks solve(
      Seasons seasons, Rules rules, Summary.Equilibrium normalYear, LevelTable levels) {
    Market market = seasons.normalYear().market();
    List<double[]> factors =
        IntStream.rangeClosed(1, seasons.count()).mapToObj(seasons::factors).toList();
    double[] normalPrices = market.catalog().pricing().inKeyOrder(normalYear.prices());
    Budget budget =
        Budget.ofWork((double) seasons.count() * rules.settings().get(Setting.EQUILIBRIUM_WORK));
    FixedPriceSearch.FixedList best =
        FixedPriceSearch.solve(
            new PriceProblem(levels, rules.newRows(), PurchaseMode.PARTIAL),
            factors,
            normalPrices,
            budget);
    return new Yardsticks(
        quoted(
            rules,
            market,
            factors,
            best.prices(),
            SearchStatus.of(best.proved(), budget).word(),
            best.bound()),
        quoted(rules, market, factors, normalPrices, normalYear.status(), null));
  }

  private static PostedList quoted(
      Rules rules,
      Market market,
      List<double[]> factors,
      double[] prices,
      String status,
      @Nullable Double bound) {
    var lp = new RefineryLp(rules.newRows(), rules.terms());
    double[] offers = market.offersAt(prices);
    var costs = new ArrayList<SeasonCost>();
    for (double[] season : factors) {
      Blend blend = lp.buy(prices, MathArrays.ebeMultiply(offers, season));
      costs.add(SeasonCost.of(blend.cost(), rules.requirements().named(blend.remedies())));
    }
    double total = costs.stream().mapToDouble(SeasonCost::cost).sum();
    return new PostedList(
        status,
        total,
        bound == null ? null : Math.min(bound, total),
        market.catalog().pricing().named(prices),
        costs);
  }
}
