package doorprice.policy;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.testing.Cases;
import doorprice.testing.LimitedMarkets;
import doorprice.testing.Markets;
import doorprice.testing.SeenEvents;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInPoliciesTest {
  private static final Simulator SIMULATOR = Simulator.start();

  @AfterAll
  static void stop() {
    SIMULATOR.close();
  }

  private static Summary play(Scenario scenario, String policy) {
    return SIMULATOR.play(scenario, BuiltInPolicies.find(policy).orElseThrow());
  }

  /** The policies were tuned on seeds below 1,000. */
  private static List<Summary> onFreshMarkets(String policy) {
    return LongStream.range(5_000, 5_018)
        .parallel()
        .mapToObj(seed -> play(Markets.of(seed, 15, Math.pow(30, seed % 6 - 2)), policy))
        .filter(run -> run.equilibrium().cost() != null)
        .toList();
  }

  private static double mean(List<Summary> runs, ToDoubleFunction<Summary> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }

  @Test
  void theExplorerFindsTheBestPricesBlindAtAnyScale() {
    List<Summary> runs = onFreshMarkets("explorer");

    assertThat(runs)
        .hasSizeGreaterThan(12)
        .allMatch(run -> !run.informed() && run.rounds() <= 30 && run.regretPercent() <= 0.2);
    assertThat(mean(runs, Summary::regretPercent)).isLessThan(0.05);
    assertThat(runs).anyMatch(run -> run.rounds() < 25);
  }

  /**
   * A round with no offers is then feasible, and must not pass for a deal or use up the patience.
   */
  @ParameterizedTest
  @ValueSource(strings = {"fixed-step", "percent-raise", "shadow-price", "ascent", "explorer"})
  void aBackupThatIsTooDearIsNotTheDeal(String policy) {
    Scenario tiny = Scenarios.open("tiny", Map.of("policy.start", "5"));

    Summary.Deal deal = play(tiny.with(Map.of("refinery.backup-price", "100")), policy).deal();

    assertThat(deal.backupMmbtu()).isZero();
    assertThat(deal.cost()).isLessThan(1.2 * play(tiny, policy).deal().cost());
  }

  @Test
  void theExplorerDoesAsWellWithLimitsAndRemedies() {
    List<Summary> runs =
        LongStream.range(5_000, 5_008)
            .mapToObj(
                seed ->
                    LimitedMarkets.withRemedies(
                        LimitedMarkets.withLimits(Markets.of(seed, 10, 1), seed, 2), seed))
            .map(market -> play(market, "explorer"))
            .filter(run -> run.equilibrium().cost() != null)
            .toList();

    assertThat(runs).hasSizeGreaterThan(5);
    assertThat(mean(runs, Summary::regretPercent)).isLessThan(0.05);
  }

  @Test
  void theExplorerPostsItsBestBeforeTheRoundsRunOut() {
    Summary run =
        play(Scenarios.read(Cases.own("small"), Map.of("negotiation.max-rounds", "8")), "explorer");

    assertThat(run.regretPercent()).isLessThan(3);
  }

  /**
   * On 15 it can split one indivisible jump for ever; on 4 hopeful supply runs out of ideas early.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 15})
  void underTakeAllTheExplorerKeepsLooking(int seed) {
    Scenario market = seed == 4 ? Markets.of(4, 46, 150) : Markets.of(15, 5, 7);

    assertThat(
            play(market.with(Map.of("negotiation.purchase", "take-all")), "explorer")
                .comparison()
                .regretLowPercent())
        .isLessThan(1);
  }

  @Test
  void shadowPriceBeatsTheLadderInFewerRounds() {
    List<Summary> shadow = onFreshMarkets("shadow-price");
    List<Summary> ladder = onFreshMarkets("ladder");

    assertThat(mean(shadow, Summary::regretPercent))
        .isLessThan(mean(ladder, Summary::regretPercent));
    assertThat(mean(shadow, Summary::rounds)).isLessThan(mean(ladder, Summary::rounds));
  }

  @Test
  void theEquilibriumPolicyNeedsOneRound() {
    assertThat(onFreshMarkets("equilibrium"))
        .isNotEmpty()
        .allMatch(run -> run.informed() && run.rounds() == 1 && run.regretPercent() < 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ladder", "fixed-step", "percent-raise", "shadow-price"})
  void theseOnlyEverRaisePrices(String policy) {
    var observer = new SeenEvents();
    Summary run =
        SIMULATOR
            .play(
                Scenarios.read(Cases.own("small"), Map.of()),
                BuiltInPolicies.find(policy).orElseThrow(),
                null,
                observer)
            .await();

    List<Map<String, Double>> posted = observer.prices();
    assertThat(run.status()).isEqualTo("agreed");
    posted
        .get(0)
        .keySet()
        .forEach(
            feedstock ->
                assertThat(posted.stream().map(prices -> prices.get(feedstock)).toList())
                    .isSorted());
  }

  @Test
  void everyPolicyGivesUpOnAMarketWithNoBlend() {
    for (String policy : BuiltInPolicies.names()) {
      Summary run = play(Scenarios.read(Cases.own("too-much-ash"), Map.of()), policy);

      assertThat(run.status()).isEqualTo("no-agreement");
      assertThat(run.rounds()).as(policy).isLessThan(1_000);
    }
  }
}
