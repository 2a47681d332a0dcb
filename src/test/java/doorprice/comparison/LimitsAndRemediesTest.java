package doorprice.comparison;

import static doorprice.comparison.PaymentRulePropertiesTest.proved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.game.Quote;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.market.ValueRange;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.LimitedMarkets;
import doorprice.testing.Markets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsAndRemediesTest {
  private static final Budget UNLIMITED = Budget.ofWork(Double.POSITIVE_INFINITY);
  private static final List<PaymentRule> RULES =
      List.of(
          PaymentRule.DOOR_PRICE,
          new PaymentRule(0.5, "50"),
          new PaymentRule(0, "none", 20, 0.5),
          // Docks this large exceed the handling, so that with tipping fees a bill can be negative.
          new PaymentRule(0.3, "none", 150, 0.2));

  private static Summary.Central central(Scenario scenario) {
    return ExactSolution.solveCentral(new Rules(scenario), scenario.market(), UNLIMITED);
  }

  private static Scenario extended(Map<String, String> settings) {
    return Scenarios.read(Cases.own("extended"), settings);
  }

  @Test
  void theReferenceCostsAreMet() throws IOException {
    int compared = 0;
    for (JsonNode expected :
        Json.MAPPER.readTree(Cases.own("extended/values.json").toFile()).get("solve")) {
      var settings = new HashMap<String, String>();
      expected
          .get("settings")
          .properties()
          .forEach(one -> settings.put(one.getKey(), one.getValue().asText()));
      Scenario scenario = extended(settings);
      assertThat(proved(scenario).cost())
          .isCloseTo(expected.get("equilibrium").asDouble(), withinPercentage(1e-4));
      if (expected.has("central")) {
        assertThat(central(scenario).cost())
            .isCloseTo(expected.get("central").asDouble(), withinPercentage(1e-4));
      }
      compared++;
    }
    assertThat(compared).isEqualTo(9);
  }

  @Property(seed = "1", tries = 120)
  void theSearchEqualsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int rule,
      @ForAll PurchaseMode mode,
      @ForAll boolean fees) {
    Scenario market = Markets.withTippingFees(Markets.small(seed), fees ? 90 : 0);
    market =
        LimitedMarkets.withGivenSamples(
            LimitedMarkets.withLimits(market, seed, Math.floorMod(seed, 5)), seed);
    Scenario atDoor =
        mode == PurchaseMode.PARTIAL
            ? LimitedMarkets.withRemedies(market, seed)
            : market.with(Map.of("negotiation.purchase", Text.word(mode)));
    var everyPriceList = new BruteForce(atDoor, RULES.get(rule));
    Assume.that(everyPriceList.size() <= (mode == PurchaseMode.PARTIAL ? 200 : 20_000));
    double least = everyPriceList.leastBill();

    Double found = proved(atDoor.with(RULES.get(rule).overrides())).cost();

    assertThat(Objects.requireNonNullElse(found, Double.POSITIVE_INFINITY))
        .isCloseTo(least, within(Double.isFinite(least) ? 1e-6 * (1 + Math.abs(least)) : 0));
  }

  @Property(seed = "2", tries = 16)
  void aQuoteAtTheBestPricesCostsTheSameAndNoLessThanASingleOwnerPays(
      @ForAll long seed, @ForAll boolean exact) {
    Scenario scenario =
        LimitedMarkets.withRemedies(
                LimitedMarkets.withLimits(Markets.of(seed, 6, 1), seed, 3), seed)
            .with(Map.of("risk.method", exact ? "exact" : "all-samples"));
    Summary.Equilibrium best = proved(scenario);
    Summary.Central central = central(scenario);
    assertThat(central.cost() == null).isEqualTo(best.cost() == null);
    Assume.that(best.cost() != null);
    var rules = new Rules(scenario);

    Quote quote =
        Quote.of(rules, scenario.market(), rules.catalog().pricing().inKeyOrder(best.prices()));
    Double relaxed =
        PaperMethods.solve(
                ExactSolution.Method.RELAXATION, rules, scenario.market(), Budget.ofWork(8))
            .bound();

    assertThat(quote.cost()).isCloseTo(best.cost(), withinPercentage(2e-4));
    assertThat(central.bound())
        .isBetween(central.linearBound() * (1 - 2e-6), best.cost() * (1 + 1e-6));
    assertThat(relaxed).isBetween(central.linearBound() * (1 - 4e-6), best.cost() * (1 + 1e-6));
  }

  @Property(seed = "3", tries = 40)
  void withABackupNoRoundIsShortAtAnyPrice(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 6) int exponent) {
    Scenario scenario =
        LimitedMarkets.withLimits(Markets.of(seed, 6, 1), seed, 4)
            .with(
                Map.of(
                    "refinery.backup-price",
                    "1e" + exponent,
                    "penalty.energy",
                    "0",
                    "penalty.ash",
                    "0"));
    var rules = new Rules(scenario);
    double[] prices =
        new Random(seed).doubles(rules.catalog().feedstocks().size(), 0, 120).toArray();

    Quote quote = Quote.of(rules, scenario.market(), prices);

    double bill = rules.requirements().remedies().costOf(quote);
    for (var feedstock : rules.catalog().feedstocks()) {
      bill +=
          (quote.prices().get(feedstock.name()) + feedstock.handlingCost())
              * quote.boughtTons().get(feedstock.name());
    }
    assertThat(quote.cost()).isCloseTo(bill, withinPercentage(1e-6));
    assertThat(quote.limits()).allMatch(limit -> limit.violations() == 0);
  }

  @Test
  void aFreeBackupLeavesNothingToBuy() {
    Summary.Equilibrium best = proved(extended(Map.of("refinery.backup-price", "0")));

    assertThat(best.cost()).isZero();
    assertThat(best.purchases()).isEmpty();
    assertThat(best.backupMmbtu()).isEqualTo(1_500_000);
    assertThat(best.risk().passed()).isTrue();
    assertThat(
            central(extended(Map.of("refinery.backup-price", "0", "risk.method", "exact")))
                .proved())
        .isTrue();
  }

  @Test
  void withNoRemedyNoAmountsAreGiven() {
    Remedies.Use use = proved(extended(Map.of()));

    assertThat(Json.line(use)).doesNotContain("backup_mmbtu", "cleaned_percent_tons");
  }

  @Test
  void theExactMethodMeetsEachLimitAtItsOwnRisk() {
    Scenario scenario =
        extended(
            Map.of(
                "risk.method", "exact",
                "limits.moisture.max", "38",
                "limits.moisture.risk", "0.05",
                "limits.moisture.varies-by", "feedstock"));

    Summary.LimitRisk moisture = proved(scenario).risk().limits().get(1);

    assertThat(moisture.side()).isEqualTo(Limit.Side.MAX);
    assertThat(moisture.risk()).isBetween(0.044, 0.05);
  }

  @Test
  void aPlanThatNoLimitAllowsSaysWhichAndByHowMuch() {
    Summary.Central none =
        central(extended(Map.of("limits.carbohydrate.min", "64", "limits.moisture.max", "5")));

    assertThat(none.note())
        .startsWith("The carbohydrate limit of 64 cannot be met")
        .contains("too little");
  }

  @Test
  void aBackupDoesNotHideALimitThatCannotBeMet() {
    Scenario cheap = extended(Map.of("refinery.backup-price", "1"));

    assertThat(central(cheap).note()).isEmpty();
    assertThat(central(cheap.with(Map.of("limits.moisture.max", "5"))).note())
        .startsWith(
            "Without the backup there would be no plan. The moisture limit of 5.000 % cannot");
  }

  /** A missing-value code, say, on a feedstock that is not worth buying. */
  @ParameterizedTest
  @CsvSource({"1e4, exact", "1e7, exact", "1e7, all-samples"})
  void anExtremeFeedstockLoosensNoLimit(double extreme, String method) {
    var costs = new ArrayList<Double>();
    for (double msw : new double[] {1, extreme}) {
      Scenario given = Scenarios.open("south-carolina", Map.of());
      Catalog catalog = given.market().catalog();
      List<Feedstock> feedstocks =
          catalog.feedstocks().stream()
              .map(
                  one -> {
                    double mercury = one.name().equals("msw") ? msw : one.meanAshPercent() / 50;
                    return one.with(
                        one.labResults(),
                        Map.of("mercury", new ValueRange(mercury, null, mercury)));
                  })
              .toList();
      var market =
          new Market(
              new Catalog(feedstocks, catalog.suppliers(), catalog.lines()),
              given.market().curves());
      Settings settings =
          given
              .settings()
              .with(
                  Map.of(
                      "limits.mercury.max",
                      "0.015",
                      "risk.method",
                      method,
                      "risk.check-samples",
                      "100"));
      var rules = new Rules(new Scenario("mercury", settings, market, null, null, List.of()));

      Quote quote = Quote.of(rules, market, new double[] {200, 200, 70, 70, 70, 70, 300});

      assertThat(quote.limits().get(1).shadowPrice()).isPositive();
      costs.add(quote.cost());
    }
    assertThat(costs.get(1)).isCloseTo(costs.get(0), withinPercentage(1e-4));
  }

  @Test
  void theKktModelRefusesRemedies() {
    Scenario scenario = extended(Map.of("refinery.cleaning-price", "1"));

    assertThatThrownBy(
            () ->
                PaperMethods.solve(
                    ExactSolution.Method.KKT, new Rules(scenario), scenario.market(), UNLIMITED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("refinery.cleaning-price");
  }
}
