package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.game.Rules;
import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import doorprice.risk.SampleRows;
import doorprice.risk.Sampler;
import doorprice.risk.Samples;
import doorprice.risk.TangentRows;
import doorprice.scenario.Scenario;
import doorprice.support.Vectors;
import doorprice.testing.Markets;
import doorprice.testing.PlainLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;

class ProRataTest {
  private static final List<Map<String, String>> VARIANTS =
      List.of(
          Map.of(),
          // Ash is slack, though it differs by supplier.
          Map.of(
              "refinery.ash-limit-percent",
              "5",
              "quality.ash-varies-by",
              "supplier",
              "quality.heat-varies-by",
              "feedstock"),
          Map.of("quality.ash-varies-by", "feedstock", "quality.heat-varies-by", "feedstock"),
          Map.of("penalty.ash", "3", "penalty.energy", "0.4"),
          Map.of("penalty.ash", "0"),
          Map.of("risk.allowed-ash", "0.2", "penalty.ash", "20", "penalty.energy", "50"));

  /** A round on samples that stay with their lines, however those are named and ordered. */
  private record Round(
      Requirements requirements, Samples samples, Terms terms, double[] prices, double[] offers) {
    static Round of(long seed, int suppliers, Map<String, String> settings) {
      Scenario scenario = Markets.of(seed, suppliers, 1).with(settings);
      var rules = new Rules(scenario);
      double[] prices =
          new Random(seed).doubles(rules.catalog().feedstocks().size(), 60, 200).toArray();
      return new Round(
          rules.requirements(),
          new Sampler(rules.requirements(), seed).draw(60),
          rules.terms(),
          prices,
          scenario.market().offeredTons(prices));
    }

    Rows rows() {
      return new SampleRows(requirements, samples);
    }

    Blend buy() {
      return new RefineryLp(rows(), terms).buy(prices, offers);
    }

    Round withAshLimit(double percent) {
      return new Round(Markets.withAshLimit(requirements, percent), samples, terms, prices, offers);
    }

    /** A limit that rules out buying pro rata and costs nothing, if there is one. */
    Round withAshJustBinding() {
      Blend slack = withAshLimit(50).buy();
      return withAshLimit(
          (50 + slack.standings().get(Requirements.ASH).excess() / slack.totalTons()) * 0.99);
    }
  }

  private static void assertIdsDoNotMatter(Round round, long seed) {
    Catalog catalog = round.requirements.catalog();
    var place = new ArrayList<>(IntStream.range(0, catalog.suppliers().size()).boxed().toList());
    Collections.shuffle(place, new Random(seed));
    List<Integer> order =
        IntStream.range(0, round.offers.length)
            .boxed()
            .sorted(Comparator.comparing(line -> place.get(catalog.lines().get(line).supplier())))
            .toList();
    var renamed =
        new Catalog(
            catalog.feedstocks(),
            catalog.suppliers(),
            order.stream()
                .map(catalog.lines()::get)
                .map(line -> new Line(place.get(line.supplier()), line.feedstock()))
                .toList());
    Requirements asked = round.requirements;
    var other =
        new Round(
            new Requirements(
                renamed,
                new Requirements.Demand(
                    asked.energyMmbtu(), asked.energy().risk(), asked.energy().variesBy()),
                List.of(asked.limits().get(0).asLimit()),
                asked.remedies()),
            new Samples(
                round.samples.count(),
                order.stream()
                    .map(line -> round.samples.ashPercent()[line])
                    .toArray(double[][]::new),
                order.stream()
                    .map(line -> round.samples.heatMmbtu()[line])
                    .toArray(double[][]::new)),
            round.terms,
            round.prices,
            order.stream().mapToDouble(line -> round.offers[line]).toArray());
    // An earlier round leaves the LP with another start, which must not matter either.
    var lp = new RefineryLp(other.rows(), other.terms);
    lp.buy(
        MathArrays.ebeAdd(
            round.prices, new Random(seed).doubles(round.prices.length, 0, 50).toArray()),
        other.offers);

    Blend blend = round.buy();

    assertThat(lp.buy(other.prices, other.offers).tons())
        .containsExactly(
            order.stream().mapToDouble(line -> blend.tons()[line]).toArray(),
            within(1e-6 * round.requirements.typicalTons()));
  }

  @Property(seed = "1", tries = 60)
  void renamingAndReorderingSuppliersChangesNobodysTons(@ForAll long seed) {
    VARIANTS.forEach(settings -> assertIdsDoNotMatter(Round.of(seed, 12, settings), seed));
  }

  @Property(seed = "2", tries = 60)
  void norDoesItWhereAshHasNoPriceAndStillRulesOutEqualShares(@ForAll long seed) {
    Round round = Round.of(seed, 20, VARIANTS.get(1));
    Assume.that(round.buy().feasible());

    assertIdsDoNotMatter(round.withAshJustBinding(), seed);
  }

  @Property(seed = "3", tries = 40)
  void withAshSlackEveryOfferOfAFeedstockSellsTheSameShare(
      @ForAll long seed, @ForAll boolean exact) {
    Round round = Round.of(seed, 12, VARIANTS.get(1));
    Rows rows = exact ? new TangentRows(round.requirements) : round.rows();
    Catalog catalog = round.requirements.catalog();

    double[] tons = new RefineryLp(rows, round.terms).buy(round.prices, round.offers).tons();

    double[] shares =
        MathArrays.ebeDivide(catalog.sumByFeedstock(tons), catalog.sumByFeedstock(round.offers));
    for (int line = 0; line < tons.length; line++) {
      if (round.offers[line] > 0) {
        assertThat(tons[line] / round.offers[line])
            .isCloseTo(shares[catalog.lines().get(line).feedstock()], within(1e-9));
      }
    }
  }

  /**
   * A convex sum is least at a point if no cheapest purchase lies downhill of it, which an LP can
   * tell.
   */
  @Property(seed = "4", tries = 60)
  void noEquallyCheapPurchaseHasASmallerSumOfSquares(@ForAll long seed) {
    Round slack = Round.of(seed, 10, VARIANTS.get(1));
    Assume.that(slack.buy().feasible());
    Round round = slack.withAshJustBinding();
    Blend blend = round.buy();
    Assume.that(blend.feasible());
    double[] slope = new double[round.offers.length];
    Arrays.setAll(
        slope, line -> round.offers[line] > 0 ? blend.tons()[line] / round.offers[line] : 0);
    var plain = new PlainLp(round.rows());

    assertThat(blend.cost())
        .isCloseTo(
            plain.objective(round.prices, round.offers, Penalties.HARD), withinPercentage(1e-6));
    assertThat(plain.leastAtCost(slope, blend.cost() * (1 + 1e-10), round.prices, round.offers))
        .isCloseTo(Vectors.dot(slope, blend.tons()), withinPercentage(1e-2));
  }

  /** At the shadow price, a remedy is exactly as cheap as the last tons, so its amount may move. */
  @Property(seed = "6", tries = 40)
  void aTieWithARemedyIsSettledByTheSumOfSquaresToo(@ForAll long seed, @ForAll boolean backup) {
    Round without = Round.of(seed, 8, Map.of());
    Blend before = without.buy();
    Requirement remedied =
        without.requirements.all().get(backup ? Requirements.ENERGY : Requirements.ASH);
    double price = before.duals().only(remedied, without.rows()).total();
    Assume.that(before.feasible() && price > 0);
    Round round =
        Round.of(
            seed,
            8,
            Map.of(
                backup ? "refinery.backup-price" : "refinery.cleaning-price",
                Double.toString(price)));

    Blend blend = round.buy();

    double[] slope = new double[round.offers.length];
    Arrays.setAll(
        slope, line -> round.offers[line] > 0 ? blend.tons()[line] / round.offers[line] : 0);
    assertThat(blend.cost()).isCloseTo(before.cost(), withinPercentage(1e-6));
    assertThat(
            new PlainLp(round.rows())
                .leastAtCost(slope, blend.cost() * (1 + 1e-10), round.prices, round.offers))
        .isCloseTo(Vectors.dot(slope, blend.tons()), within(1e-4 * before.totalTons()));
    assertIdsDoNotMatter(round, seed);
  }

  @Property(seed = "5", tries = 20)
  void theExactMethodMovesTowardsEqualSharesOnlyAsFarAsTheRiskAllows(@ForAll long seed) {
    Round round = Round.of(seed, 12, VARIANTS.get(1));
    Rows slack = new TangentRows(round.requirements);
    Blend shares = new RefineryLp(slack, round.terms).buy(round.prices, round.offers);
    double[] safest = slack.safest(shares.tons(), round.offers);
    double safestExcess = slack.standing(round.requirements.limits().get(0), safest, 0).excess();
    Assume.that(
        shares.feasible()
            && shares.standings().get(Requirements.ASH).excess() - safestExcess
                > 1e-4 * shares.totalTons());
    Rows between =
        slack.with(
            Markets.withAshLimit(
                slack.requirements(),
                5
                    + (shares.standings().get(Requirements.ASH).excess() + safestExcess)
                        / 2
                        / shares.totalTons()));

    Blend blend = new RefineryLp(between, round.terms).buy(round.prices, round.offers);

    assertThat(blend.feasible()).isTrue();
    assertThat(blend.cost()).isCloseTo(shares.cost(), withinPercentage(1e-4));
    assertThat(blend.standings().get(Requirements.ASH).excess() / blend.totalTons())
        .isCloseTo(0, within(1e-5));
  }
}
