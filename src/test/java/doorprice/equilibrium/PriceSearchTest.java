package doorprice.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.comparison.ExactSolution;
import doorprice.comparison.ExactSolution.Method;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Bracket;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.market.SupplyCurve;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PriceSearchTest {
  static Equilibrium solve(Scenario scenario, PurchaseMode mode) {
    var problem =
        new PriceProblem(LevelTable.of(scenario.market()), new Rules(scenario).newRows(), mode);
    return PriceSearch.solve(problem, PriceSearch.GAP, Budget.ofWork(Double.POSITIVE_INFINITY));
  }

  private static double costOf(Equilibrium found) {
    assertThat(found.proved()).isTrue();
    return found.best().map(PriceSearch.Best::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private static double bruteForce(
      Scenario scenario, RefineryLp lp, double[] prices, int feedstock) {
    if (feedstock == prices.length) {
      Blend blend = lp.buy(prices, scenario.market().offeredTons(prices));
      return blend.feasible() ? blend.cost() : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (double level : LevelTable.of(scenario.market()).levelPrices(feedstock)) {
      prices[feedstock] = level;
      least = Math.min(least, bruteForce(scenario, lp, prices, feedstock + 1));
    }
    return least;
  }

  /** With so many samples, most steps check only the rows that have mattered before. */
  @Property(seed = "29", tries = 8)
  void manySamplesChangeNoProof(@ForAll long seed, @ForAll PurchaseMode mode) {
    assertEqualsBruteForce(Markets.small(seed).with(Map.of("risk.samples", "1500")), mode);
  }

  private static void assertEqualsBruteForce(Scenario scenario, PurchaseMode mode) {
    Rows rows = new Rules(scenario).newRows();
    double[] prices = new double[scenario.market().catalog().feedstocks().size()];
    double least = bruteForce(scenario, new RefineryLp(rows, Terms.strict(mode)), prices, 0);
    Equilibrium found = solve(scenario, mode);

    assertThat(costOf(found)).isBetween(least * (1 - 1e-7), least * (1 + 1e-6));
    assertThat(found.bound()).isLessThanOrEqualTo(least);
    found
        .certificate()
        .ifPresent(
            proof ->
                assertThat(CertificateChecker.flaw(proof, scenario.market(), rows, mode))
                    .isEmpty());
  }

  @Property(seed = "1", tries = 120)
  void equalsBruteForceOverAllLevels(@ForAll long seed, @ForAll PurchaseMode mode) {
    assertEqualsBruteForce(Markets.small(seed), mode);
    assertEqualsBruteForce(Markets.withTippingFees(Markets.small(seed), 60), mode);
  }

  // These have too many combinations for the search to list, so it has to branch.
  @Test
  void equalsBruteForceWhereItMustBranch() {
    LongStream.range(0, 200)
        .mapToObj(seed -> Markets.of(seed, 4, 1).with(Map.of("risk.samples", "10")))
        .filter(
            scenario ->
                Math.abs(Box.whole(LevelTable.of(scenario.market())).combinations() - 2_000)
                    < 1_500)
        .limit(8)
        .forEach(scenario -> assertEqualsBruteForce(scenario, PurchaseMode.PARTIAL));
  }

  @Property(seed = "6", tries = 150)
  void stopsAnywhereWithABoundThatHolds(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll @IntRange(min = 1, max = 12) int work) {
    Scenario scenario = Markets.of(seed, 4, 1);
    Rows rows = new Rules(scenario).newRows();
    var problem = new PriceProblem(LevelTable.of(scenario.market()), rows, mode);
    Equilibrium cut = PriceSearch.solve(problem, PriceSearch.GAP, Budget.ofWork(work));

    assertThat(cut.bound()).isLessThanOrEqualTo(costOf(solve(scenario, mode)));
    assertThat(
            cut.certificate()
                .flatMap(proof -> CertificateChecker.flaw(proof, scenario.market(), rows, mode)))
        .isEmpty();
  }

  @Test
  void aSpentBudgetJudgesNoFurtherPrices() {
    long leftOpen =
        LongStream.range(0, 40)
            .mapToObj(Markets::small)
            .filter(scenario -> Box.whole(LevelTable.of(scenario.market())).combinations() <= 8)
            .map(
                scenario ->
                    new PriceProblem(
                        LevelTable.of(scenario.market()),
                        new Rules(scenario).newRows(),
                        PurchaseMode.PARTIAL))
            .map(problem -> PriceSearch.solve(problem, PriceSearch.GAP, Budget.ofWork(0)))
            .filter(found -> found.best().isPresent() && !found.proved())
            .count();

    assertThat(leftOpen).isPositive();
  }

  @Property(seed = "2", tries = 200)
  void theKktModelAgreesWithTakeAll(@ForAll long seed) {
    Scenario scenario = Markets.small(seed);
    double takeAll = costOf(solve(scenario, PurchaseMode.TAKE_ALL));
    Summary.Equilibrium kkt =
        solve(
            Method.KKT,
            new Rules(scenario),
            scenario.market(),
            Budget.ofWork(Double.POSITIVE_INFINITY));
    double cost = Objects.requireNonNullElse(kkt.cost(), Double.POSITIVE_INFINITY);

    // Where two lines tie at one price, the model may pick for each, and so undercut.
    assertThat(kkt.status()).isIn("optimal", "infeasible");
    assertThat(cost < takeAll * (1 - 1e-6) && !kkt.note().contains("split a tie")).isFalse();
    assertThat(cost)
        .isBetween(
            hasCoincidingTies(scenario.market()) ? 0 : takeAll * (1 - 1e-6), takeAll * (1 + 1e-6));
  }

  private static boolean hasCoincidingTies(Market market) {
    LevelTable table = LevelTable.of(market);
    return IntStream.range(0, table.keys())
        .anyMatch(
            own ->
                Arrays.stream(table.levelPrices(own))
                    .anyMatch(price -> ties(market, own, price) > 1));
  }

  /** How many brackets earn as much as a smaller one, or as nothing, where that is the most. */
  private static long ties(Market market, int feedstock, double price) {
    return IntStream.range(0, market.curves().size())
        .filter(line -> market.catalog().lines().get(line).feedstock() == feedstock)
        .mapToObj(market.curves()::get)
        .mapToLong(
            curve ->
                DoubleStream.concat(
                            DoubleStream.of(0),
                            IntStream.rangeClosed(1, curve.brackets().size())
                                .mapToDouble(bracket -> curve.offerOf(bracket, price).profit()))
                        .filter(profit -> profit > curve.offerAt(price).profit() - 1e-4)
                        .count()
                    - 1)
        .sum();
  }

  @Property(seed = "3", tries = 40)
  void theChainOfBoundsHolds(@ForAll long seed) {
    Scenario scenario = Markets.small(seed);
    var rules = new Rules(scenario);
    Summary.Central central =
        ExactSolution.solveCentral(
            rules, scenario.market(), Budget.ofWork(Double.POSITIVE_INFINITY));
    double partial = costOf(solve(scenario, PurchaseMode.PARTIAL));
    assertThat(central.cost() != null).isEqualTo(Double.isFinite(partial));
    Assume.that(central.cost() != null);

    double relaxed = solve(Method.RELAXATION, rules, scenario.market(), Budget.ofWork(60)).bound();
    double slack = 1 + 1e-6;
    assertThat(central.linearBound()).isLessThanOrEqualTo(central.bound() * slack);
    assertThat(central.cost())
        .isBetween(central.bound(), Math.min(partial, central.recostedCost()) * slack);
    assertThat(relaxed).isBetween(central.linearBound() / slack, partial * slack);
    assertThat(partial).isLessThanOrEqualTo(costOf(solve(scenario, PurchaseMode.TAKE_ALL)) * slack);
  }

  @Property(seed = "4", tries = 40)
  void everySupplierIsAtItsOwnOptimum(@ForAll long seed, @ForAll PurchaseMode mode) {
    Scenario scenario = Markets.of(seed, 4, 1);
    PriceSearch.Best best = solve(scenario, mode).best().orElse(null);
    Assume.that(best != null);

    Market market = scenario.market();
    for (int line = 0; line < best.tons().length; line++) {
      SupplyCurve curve = market.curves().get(line);
      double net =
          best.prices()[market.catalog().lines().get(line).feedstock()] + 1e-9 - curve.haulage();
      Bracket wanted =
          Stream.concat(Stream.of(new Bracket(0, 0)), curve.brackets().stream())
              .max(
                  Comparator.comparingDouble(
                      bracket -> (net - bracket.farmgateCost()) * bracket.tons() + 0.0))
              .orElseThrow();
      assertThat(best.tons()[line])
          .isBetween(
              mode == PurchaseMode.TAKE_ALL ? wanted.tons() * (1 - 1e-9) : 0,
              wanted.tons() * (1 + 1e-9));
    }
  }

  @Property(seed = "5", tries = 25)
  void noRandomPricesBeatIt(@ForAll long seed) {
    Scenario scenario = Markets.of(seed, 10, 1);
    Equilibrium found = solve(scenario, PurchaseMode.PARTIAL);
    Assume.that(found.best().isPresent());

    var lp = new RefineryLp(new Rules(scenario).newRows(), Terms.strict(PurchaseMode.PARTIAL));
    var random = new Random(seed);
    for (int trial = 0; trial < 60; trial++) {
      double[] prices = found.best().get().prices().clone();
      prices[random.nextInt(prices.length)] *= Math.exp(0.05 * random.nextGaussian());
      prices[random.nextInt(prices.length)] += random.nextDouble(trial + 0.1);
      Blend blend = lp.buy(prices, scenario.market().offeredTons(prices));
      assertThat(!blend.feasible() || blend.cost() >= found.bound()).isTrue();
    }
  }

  private static Summary.Equilibrium solve(
      Method method, Rules rules, Market market, Budget budget) {
    return ExactSolution.solveEquilibrium(method, rules, market, budget, certificate -> {});
  }
}
