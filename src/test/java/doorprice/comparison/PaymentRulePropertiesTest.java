package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.central.CentralLp;
import doorprice.equilibrium.CertificateChecker;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.replay.LineIndex;
import doorprice.risk.Rows;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.Markets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PaymentRulePropertiesTest {
  private static final double SLACK = 1 + 1e-6;
  private static final Budget UNLIMITED = Budget.ofWork(Double.POSITIVE_INFINITY);

  @Provide
  Arbitrary<PaymentRule> rules() {
    return Combinators.combine(shares(), Arbitraries.of("none", "50", "50/100", "supplier"))
        .as(PaymentRule::new);
  }

  @Provide
  Arbitrary<Double> shares() {
    return Arbitraries.of(0.0, 0.3, 0.5, 1.0);
  }

  /** The best prices, whose certificate has been checked. */
  static Summary.Equilibrium proved(Scenario scenario) {
    var rules = new Rules(scenario);
    Summary.Equilibrium best =
        ExactSolution.solveEquilibrium(
            ExactSolution.Method.CUTS,
            rules,
            scenario.market(),
            UNLIMITED,
            proof ->
                assertThat(
                        CertificateChecker.flaw(
                            proof, scenario.market(), rules.newRows(), rules.terms().purchase()))
                    .isEmpty());
    assertThat(best.status()).isIn("optimal", "infeasible");
    return best;
  }

  private static double bill(Scenario scenario, PaymentRule rule) {
    return Objects.requireNonNullElse(
        proved(scenario.with(rule.overrides())).cost(), Double.POSITIVE_INFINITY);
  }

  private static Scenario buying(Scenario scenario, PurchaseMode mode) {
    return scenario.with(Map.of("negotiation.purchase", Text.word(mode)));
  }

  @Property(seed = "1", tries = 150)
  void theSearchEqualsBruteForce(
      @ForAll long seed,
      @ForAll("rules") PaymentRule rule,
      @ForAll PurchaseMode mode,
      @ForAll boolean fees) {
    Scenario atDoor = buying(Markets.withTippingFees(Markets.small(seed), fees ? 40 : 0), mode);
    var everyPriceList = new BruteForce(atDoor, rule);
    Assume.that(everyPriceList.size() <= (mode == PurchaseMode.PARTIAL ? 300 : 20_000));
    double least = everyPriceList.leastBill();

    assertThat(bill(atDoor, rule)).isBetween(least / SLACK - 1e-6, least * SLACK + 1e-6);
  }

  // These have too many price lists for the search to try in turn, so it has to branch.
  @Test
  void theSearchEqualsBruteForceWhereItMustBranch() {
    var rule = new PaymentRule(0.5, "75");
    List<Scenario> markets =
        LongStream.range(0, 300)
            .mapToObj(
                seed ->
                    buying(Markets.of(seed, 4, 1), PurchaseMode.TAKE_ALL)
                        .with(Map.of("risk.samples", "10")))
            .filter(atDoor -> Math.abs(new BruteForce(atDoor, rule).size() - 80_000) < 55_000)
            .limit(8)
            .toList();

    assertThat(markets).hasSize(8);
    for (Scenario atDoor : markets) {
      double least = new BruteForce(atDoor, rule).leastBill();
      assertThat(bill(atDoor, rule)).isBetween(least / SLACK, least * SLACK);
    }
  }

  @Property(seed = "2", tries = 40)
  void finerZonesNeverCostMoreAndNoneBeatASingleOwner(
      @ForAll long seed, @ForAll("shares") double share, @ForAll boolean exact) {
    Scenario scenario =
        Markets.of(seed, 5, 1).with(Map.of("risk.method", exact ? "exact" : "all-samples"));
    Summary.Central central =
        ExactSolution.solveCentral(new Rules(scenario), scenario.market(), UNLIMITED);
    Assume.that(central.cost() != null);

    double below = central.bound();
    for (String zones : List.of("supplier", "50/100", "100", "none")) {
      var rule = new PaymentRule(share, zones);
      Scenario underRule = scenario.with(rule.overrides());
      Summary.Equilibrium best =
          ExactSolution.solveEquilibrium(
              ExactSolution.Method.CUTS,
              new Rules(underRule),
              underRule.market(),
              Budget.ofWork(300),
              proof -> {});
      assertThat(best.cost() * SLACK * SLACK).as(zones).isGreaterThanOrEqualTo(below);
      below = Math.max(below, best.bound());
    }
  }

  @Property(seed = "3", tries = 20)
  void noRuleChangesTheCentralPlanOrTheDraws(@ForAll long seed, @ForAll("rules") PaymentRule rule) {
    Scenario atDoor = Markets.of(seed, 6, 1);
    Scenario underRule = atDoor.with(rule.overrides());

    assertThat(ExactSolution.solveCentral(new Rules(underRule), underRule.market(), UNLIMITED))
        .isEqualTo(ExactSolution.solveCentral(new Rules(atDoor), atDoor.market(), UNLIMITED));
  }

  @Property(seed = "4", tries = 50)
  void theDefaultsGiveThePapersMarketBack(@ForAll long seed, @ForAll("rules") PaymentRule rule) {
    Scenario atDoor = Markets.small(seed);
    Scenario underRule = atDoor.with(rule.overrides());
    var rebuilt =
        new Scenario("copy", underRule.settings(), underRule.market(), null, null, List.of());

    assertThat(underRule.with(PaymentRule.DOOR_PRICE.overrides())).isEqualTo(atDoor);
    assertThat(underRule.market().atDoorPrices()).isEqualTo(atDoor.market());
    assertThat(rebuilt).isEqualTo(underRule);
  }

  @Property(seed = "5", tries = 40)
  void whatTheRefineryPaysAboveTheChainsCostIsProfit(
      @ForAll long seed, @ForAll("rules") PaymentRule rule) {
    Scenario atDoor = Markets.of(seed, 4, 1);
    Summary.Equilibrium best = proved(atDoor.with(rule.overrides()));
    Assume.that(best.cost() != null);
    double[] tons = new LineIndex(atDoor.market().catalog()).tonsByLine(best.purchases());

    assertThat(best.cost() - best.supplierProfit())
        .isCloseTo(
            CentralLp.recost(atDoor.market(), new Rules(atDoor).newRows(), tons),
            withinPercentage(1e-6));
  }

  @Property(seed = "6", tries = 60)
  void thePapersMethodsAgreeUnderEveryRule(@ForAll long seed, @ForAll("rules") PaymentRule rule) {
    Scenario scenario = Markets.small(seed).with(rule.overrides());
    var rules = new Rules(scenario);
    double takeAll = bill(buying(scenario, PurchaseMode.TAKE_ALL), rule);
    Assume.that(Double.isFinite(takeAll));
    Summary.Equilibrium kkt =
        PaperMethods.solve(ExactSolution.Method.KKT, rules, scenario.market(), UNLIMITED);

    assertThat(kkt.cost())
        .isBetween(kkt.note().contains("split a tie") ? 0 : takeAll / SLACK, takeAll * SLACK);
    assertThat(
            PaperMethods.solve(
                    ExactSolution.Method.RELAXATION, rules, scenario.market(), Budget.ofWork(20))
                .bound())
        .isLessThanOrEqualTo(bill(scenario, rule) * SLACK);
  }

  @Property(seed = "7", tries = 15)
  void underTheExactMethodAPurchaseCostsWhatItsDualsProve(
      @ForAll long seed, @ForAll("rules") PaymentRule rule) {
    Scenario scenario =
        Markets.of(seed, 12, 1).with(rule.overrides()).with(Map.of("risk.method", "exact"));
    Catalog catalog = scenario.market().catalog();
    Rows rows = new Rules(scenario).newRows();
    double[] prices = new Random(seed).doubles(catalog.pricing().keys().size(), 90, 130).toArray();
    double[] offers = scenario.market().offersAt(prices);
    Blend blend = new RefineryLp(rows, Terms.strict(PurchaseMode.PARTIAL)).buy(prices, offers);
    Assume.that(blend.feasible());

    double[] charge = blend.duals().chargePerTon(rows);
    double bound = blend.duals().demandValue(rows);
    double bill = 0;
    for (int line = 0; line < offers.length; line++) {
      double perTon = prices[catalog.pricing().keyOf(line)] + catalog.costAbovePrice(line);
      bound += Math.min(0, perTon + charge[line]) * offers[line];
      bill += perTon * blend.tons()[line];
    }
    assertThat(blend.cost())
        .isCloseTo(bill, withinPercentage(1e-6))
        .isCloseTo(bound, withinPercentage(1e-4));
  }

  @Test
  void underTakeAllManyZonesStillGetGoodPricesQuickly() {
    Scenario scenario =
        Scenarios.open(
            "south-carolina",
            Map.of("pricing.zones", "supplier", "negotiation.purchase", "take-all"));

    Summary.Equilibrium best =
        EquilibriumSearch.run(
            new Rules(scenario), scenario.market(), Budget.ofWork(1_000), search -> {});

    assertThat(best.status()).isEqualTo("work-limit");
    assertThat(best.cost()).isBetween(best.bound(), 1.03 * best.bound());
  }
}
