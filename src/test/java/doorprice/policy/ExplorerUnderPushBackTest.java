package doorprice.policy;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.PostedPrices;
import doorprice.game.Purchasing;
import doorprice.game.RoundClock;
import doorprice.game.RoundOffers;
import doorprice.game.Rules;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.strategy.SupplierStrategy;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplorerUnderPushBackTest {
  private static final Scenario MARKET = Markets.of(21, 12, 1);
  private static final Scenario HOLD_OUTS = MARKET.with(Map.of("market.hold-out-chance", "0.5"));
  private static final double TRUTHFUL_COST = cost(play(MARKET));

  private static Negotiation play(Scenario scenario) {
    return play(scenario, negotiation -> 0);
  }

  /** Plays without actors. Every supplier also asks a margin, which may depend on the past. */
  private static Negotiation play(Scenario scenario, ToDoubleFunction<Negotiation> margin) {
    var rules = new Rules(scenario);
    var purchases = new Purchasing(rules, rules.terms());
    var clock = new RoundClock(rules);
    var explorer = new Explorer();
    Negotiation view = purchases.view();
    List<SupplierStrategy> suppliers =
        IntStream.range(0, rules.catalog().suppliers().size())
            .mapToObj(supplier -> SupplierStrategy.of(scenario, supplier))
            .toList();
    while (purchases.limitReached().isEmpty() && explorer.next(view) instanceof Move.Post move) {
      List<Posting> postings = clock.open(PostedPrices.of(move, rules.catalog(), view.round()));
      RoundOffers offers = clock.close(replies(suppliers, postings, margin.applyAsDouble(view)));
      purchases.buy(offers);
    }
    return view;
  }

  private static List<Reply> replies(
      List<SupplierStrategy> suppliers, List<Posting> postings, double margin) {
    var replies = new ArrayList<Reply>();
    for (Posting posting : postings) {
      double[] prices = posting.doorPrices();
      Arrays.setAll(prices, line -> prices[line] - margin);
      replies.add(suppliers.get(replies.size()).answer(posting));
    }
    return replies;
  }

  private static double cost(Negotiation played) {
    return played.best().orElseThrow().cost();
  }

  private static double regretPercent(Negotiation played) {
    return 100 * (cost(played) / TRUTHFUL_COST - 1);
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
    Negotiation played = play(MARKET, past -> Math.max(0, 12 - 0.5 * past.round()));

    assertThat(regretPercent(played)).isLessThan(0.5);
  }

  @Test
  void itPausesUntilMarginsThatGrewWithSalesHaveFallen() {
    Negotiation played = play(MARKET, ExplorerUnderPushBackTest::marginThatFollowsSales);

    assertThat(played.history()).anyMatch(round -> round.cost() == 0);
    assertThat(regretPercent(played)).isLessThan(4);
  }

  private static double marginThatFollowsSales(Negotiation past) {
    double margin = 0;
    for (Round round : past.history()) {
      margin = Math.max(0, margin + (round.cost() > 0 ? 0.4 : -0.4));
    }
    return margin;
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
