package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.game.Quote;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.LimitedMarkets;
import doorprice.testing.Markets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceSheetTest {
  private static final List<PaymentRule> RULES =
      List.of(
          PaymentRule.DOOR_PRICE,
          new PaymentRule(0.3, "none", 0, 0),
          new PaymentRule(0, "50", 0, 0));

  private static Summary.Equilibrium sheetOf(Scenario scenario, double work) {
    return PriceSheet.of(new Rules(scenario), scenario.market(), Budget.ofWork(work));
  }

  @Test
  void theReferenceCostIsMet() throws IOException {
    JsonNode expected = Json.MAPPER.readTree(Cases.own("extended/values.json").toFile());

    JsonNode solved = Cli.run("solve", Cases.own("extended"), "--no-certificate", "--json").json();

    assertThat(solved.at("/sheet/cost").asDouble())
        .isCloseTo(expected.requiredAt("/solve/0/sheet").asDouble(), withinPercentage(1e-4));
  }

  @Property(seed = "1", tries = 120)
  void itIsTheCheapestListInCents(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int rule,
      @ForAll PurchaseMode mode,
      @ForAll boolean fees) {
    Scenario market = Markets.withTippingFees(Markets.small(seed), fees ? 60 : 0);
    Scenario atDoor =
        mode == PurchaseMode.PARTIAL
            ? LimitedMarkets.withRemedies(market, seed)
            : market.with(Map.of("negotiation.purchase", Text.word(mode)));
    var everyList =
        new BruteForce(atDoor, RULES.get(rule), level -> Math.ceil(100 * level - 1e-8) / 100);
    Assume.that(everyList.size() <= (mode == PurchaseMode.PARTIAL ? 200 : 20_000));
    double least = everyList.leastBill();

    Double found = sheetOf(atDoor.with(RULES.get(rule).overrides()), 1e9).cost();

    assertThat(Objects.requireNonNullElse(found, Double.POSITIVE_INFINITY))
        .isCloseTo(least, within(Double.isFinite(least) ? 1e-6 * (1 + Math.abs(least)) : 0));
  }

  // In a market of cheap tons, many levels fall within one cent.
  @Property(seed = "2", tries = 40)
  void aQuoteGivesItsCostWhichIsWithinACentOfTheEquilibrium(
      @ForAll long seed, @ForAll boolean cheap, @ForAll @IntRange(max = 2) int rule) {
    Scenario scenario = Markets.of(seed, 6, cheap ? 0.01 : 1).with(RULES.get(rule).overrides());
    Summary.Equilibrium best = PaymentRulePropertiesTest.proved(scenario);
    Assume.that(best.cost() != null);

    Summary.Equilibrium sheet = sheetOf(scenario, 1e9);

    double[] prices = scenario.market().catalog().pricing().inKeyOrder(sheet.prices());
    Quote quote = Quote.of(new Rules(scenario), scenario.market(), prices);
    assertThat(sheet.proved()).isTrue();
    assertThat(quote.cost()).isEqualTo(sheet.cost());
    assertThat(sheet.cost())
        .isBetween(best.bound(), (best.cost() + 0.01 * best.tons()) * (1 + 1e-6));
    sheet
        .prices()
        .forEach(
            (key, price) -> {
              assertThat(price).isEqualTo(Double.valueOf(Text.format("%.2f", price)));
              assertThat(price > 0).isEqualTo(quote.boughtTonsByKey().get(key) > 0);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed=1", "risk.method=exact", "negotiation.purchase=take-all"})
  void solvePrintsItAndQuoteAgrees(String setting) {
    List<Object> solve =
        new ArrayList<>(
            List.of("solve", "south-carolina-forest", "--set", setting, "--no-certificate"));
    String printed = Cli.run(solve.toArray()).out();
    solve.add("--json");
    JsonNode sheet = Cli.run(solve.toArray()).json().get("sheet");
    var quote =
        new ArrayList<Object>(
            List.of("quote", "south-carolina-forest", "--set", setting, "--json"));

    for (Map.Entry<String, JsonNode> price : sheet.get("prices").properties()) {
      quote.add("--price=" + price.getKey() + "=" + price.getValue());
      assertThat(printed)
          .containsPattern(
              Text.format("%s +\\$%.2f ", price.getKey(), price.getValue().asDouble()));
    }

    assertThat(printed).contains("Sheet: " + Text.dollars(sheet.get("cost").asDouble()));
    assertThat(Cli.run(quote.toArray()).json().get("cost")).isEqualTo(sheet.get("cost"));
  }

  @Test
  void anUnprovedOneIsNoDearerThanTheEquilibriumRoundedUp() {
    Scenario scenario = Scenarios.readBundled("south-carolina");
    Summary.Equilibrium hurried = sheetOf(scenario, 0);
    Summary.Equilibrium best = PaymentRulePropertiesTest.proved(scenario);
    double roundedUp = best.cost() + 0.01 * best.tons();
    assertThat(hurried.cost()).isGreaterThan(roundedUp);

    Summary.Equilibrium sheet =
        PriceSheet.knowing(best, hurried, new Rules(scenario), scenario.market());

    assertThat(sheet.proved()).isFalse();
    assertThat(sheet.cost()).isLessThan(roundedUp);
    assertThat(sheet.bound()).isEqualTo(best.bound());
  }
}
