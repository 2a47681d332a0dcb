package doorprice.policy;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplorerUnderPushBackTest {
  private static final Scenario MARKET = Markets.of(21, 12, 1);
  private static final Scenario HOLD_OUTS = MARKET.with(Map.of("market.hold-out-chance", "0.5"));
  private static final Simulator SIMULATOR = Simulator.startForMatches();
  private static double truthfulCost;

  @BeforeAll
  static void playTruthfully() {
    truthfulCost = cost(play(MARKET));
  }

  @AfterAll
  static void stop() {
    SIMULATOR.close();
  }

  /** The rounds as the explorer saw them. */
  private static Negotiation play(Scenario scenario) {
    var explorer = new Explorer(null, Map.of());
    var seen = new AtomicReference<Negotiation>();
    BlindPolicy watched =
        talks -> {
          seen.set(talks);
          return explorer.next(talks);
        };
    SIMULATOR.play(scenario, new PolicySource("explorer", () -> watched));
    return seen.get();
  }

  private static Scenario against(String strategy, Scenario market) {
    return market.with(Map.of("suppliers.strategy", strategy));
  }

  private static double cost(Negotiation played) {
    return played.best().orElseThrow().cost();
  }

  private static double regretPercent(Negotiation played) {
    return 100 * (cost(played) / truthfulCost - 1);
  }

  @Property(seed = "1", tries = 200)
  void truthfulSuppliersNeverLookContradictory(@ForAll long seed, @ForAll boolean tippingFees) {
    List<SupplyCurve> curves =
        Markets.withTippingFees(Markets.small(seed), tippingFees ? 60 : 0).market().curves();
    // Prices that sit exactly on ties, each of them twice, in any order.
    var prices = new ArrayList<>(List.of(0.0, 1e6));
    curves.forEach(curve -> curve.steps().forEach(step -> prices.add(Math.abs(step.doorPrice()))));
    prices.addAll(List.copyOf(prices));
    Collections.shuffle(prices, new Random(seed));
    var supply = new ObservedSupply(IntStream.range(0, curves.size()).toArray());

    for (double price : prices) {
      supply.add(price, curves.stream().mapToDouble(line -> line.offerAt(price).tons()).toArray());
    }

    assertThat(supply.isContradictory()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"60, 90, true", "40, 110, true", "50, 90, true", "50, 110, true", "40, 90, false"})
  void lessAtNoLowerAPriceIsAContradiction(double price, double tons, boolean contradictory) {
    var supply = new ObservedSupply(new int[] {0});
    supply.add(50, new double[] {100});
    supply.add(price, new double[] {tons});

    assertThat(supply.isContradictory()).isEqualTo(contradictory);
  }

  @ParameterizedTest
  @CsvSource({"market.hold-out-chance, 0.5", "market.absent-chance, 0.1"})
  void itTakesMoreRoundsAndComesCloseToTheTruthfulDeal(String setting, String chance) {
    Negotiation played = play(MARKET.with(Map.of(setting, chance)));

    assertThat(played.history()).hasSizeBetween(31, 60);
    assertThat(regretPercent(played)).isLessThan(1);
  }

  @Test
  void aFixedMarginIsNoContradiction() {
    assertThat(play(MARKET.with(Map.of("market.min-margin", "3"))).history())
        .hasSizeLessThanOrEqualTo(30);
  }

  @Test
  void itRetestsPricesThatSuppliersRefusedLongAgo() {
    Negotiation played = play(against("conceder", MARKET));

    assertThat(regretPercent(played)).isLessThan(0.5);
  }

  @Test
  void itPausesUntilMarginsThatGrewWithSalesHaveFallen() {
    Negotiation played = play(against("adaptive", MARKET));

    assertThat(played.history()).anyMatch(round -> round.cost() == 0);
    assertThat(regretPercent(played)).isLessThan(4);
  }

  @Test
  void itRechecksADealThatIsFarDearerThanHaulageSuggests() {
    Scenario cheap = Markets.of(21, 12, 0.001);

    assertThat(cost(play(against("conceder", cheap)))).isLessThan(1.2 * cost(play(cheap)));
  }

  @ParameterizedTest
  @CsvSource({"policy.rounds", "negotiation.max-rounds"})
  void itSecuresADealWithinALimitOnRounds(String limit) {
    Negotiation played = play(HOLD_OUTS.with(Map.of(limit, "20")));

    assertThat(played.history()).hasSizeLessThanOrEqualTo(20);
    assertThat(regretPercent(played)).isLessThan(5);
  }

  @ParameterizedTest
  @CsvSource({"pricing.zones, 80", "negotiation.purchase, take-all"})
  void itCopesUnderOtherRules(String setting, String value) {
    Map<String, String> rule = Map.of(setting, value);

    assertThat(cost(play(HOLD_OUTS.with(rule)))).isLessThan(1.03 * cost(play(MARKET.with(rule))));
  }

  @Test
  void itEndsWhenEverySupplierLeaves() {
    assertThat(play(MARKET.with(Map.of("market.leave-chance", "0.5"))).history())
        .hasSizeLessThanOrEqualTo(60);
  }

  @Test
  void itsDrawsRepeat() {
    assertThat(play(HOLD_OUTS).history()).isEqualTo(play(HOLD_OUTS).history());
  }
}
