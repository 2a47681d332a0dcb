package doorprice.game;

import static doorprice.game.TinyRounds.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.purchase.Blend;
import doorprice.purchase.Duals;
import doorprice.purchase.Penalties;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PenaltySearchTest {
  private static final Rules RULES = new Rules(TINY.with(Map.of("risk.method", "penalty-search")));

  private final PenaltySearch search = new PenaltySearch(RULES, TINY.market());

  private static Blend blend(double cost, boolean ashMet, boolean energyMet) {
    var ash = new Rows.Standing(ashMet ? 0 : 2, 0, ashMet, 0);
    var energy = new Rows.Standing(energyMet ? 0 : 2, 0, energyMet, 0);
    return new Blend(new double[0], cost, cost, List.of(ash, energy), Duals.NONE);
  }

  @Property(seed = "1", tries = 50)
  void itFindsTheLeastPenaltiesThatMeetBothShares(
      @ForAll @IntRange(min = -30, max = 30) int ashExponent,
      @ForAll @IntRange(min = -30, max = 10) int energyExponent) {
    var least =
        new Penalties(Math.pow(10, ashExponent / 10.0), Math.pow(10, energyExponent / 10.0));
    var search = new PenaltySearch(RULES, TINY.market());
    search.run(
        Agents.CENTRAL,
        terms -> {
          Penalties tried = terms.penalties();
          double cost = 100 + Math.log(tried.ash()) + Math.log(tried.energy());
          // With too low an energy penalty nothing is bought, which meets every ash row.
          boolean buys = tried.energy() >= least.energy();
          return blend(cost, !buys || tried.ash() >= least.ash(), buys);
        },
        Blend::cost,
        probe -> {});

    assertThat(search.result().ash()).isBetween(least.ash(), 1.02 * least.ash());
    assertThat(search.result().energy()).isBetween(least.energy(), 1.02 * least.energy());
  }

  @Property(seed = "2", tries = 50)
  void itReturnsTheCheapestProbeThatMetBothSharesAndNotTheLast(@ForAll long seed) {
    var random = new Random(seed);
    var search = new PenaltySearch(RULES, TINY.market());
    var probes = new ArrayList<Event.Probe>();
    Blend kept =
        search.run(
            Agents.CENTRAL,
            terms -> blend(random.nextDouble(), probes.isEmpty() || random.nextBoolean(), true),
            Blend::cost,
            probes::add);
    Event.Probe cheapest =
        probes.stream()
            .filter(Event.Probe::met)
            .min(Comparator.comparing(Event.Probe::cost))
            .orElseThrow();

    assertThat(kept.cost()).isEqualTo(cheapest.cost());
    assertThat(search.result())
        .isEqualTo(new Penalties(cheapest.ashPenalty(), cheapest.energyPenalty()));
  }

  @Test
  void ifNoProbeMeetsTheSharesTheFirstIsKeptAndNoPenaltyFalls() {
    Penalties start = search.next().orElseThrow();
    var probes = new ArrayList<Event.Probe>();
    Blend kept =
        search.run(
            Agents.CENTRAL,
            terms -> blend(100 - probes.size(), false, false),
            Blend::cost,
            probes::add);

    assertThat(kept.cost()).isEqualTo(100);
    assertThat(probes)
        .hasSizeGreaterThan(1)
        .allMatch(probe -> !probe.met() && probe.cost() == null);
    assertThat(search.result().ash()).isGreaterThanOrEqualTo(start.ash());
    assertThat(search.result().energy()).isGreaterThanOrEqualTo(start.energy());
    assertThat(search.next()).isEmpty();
  }

  @Test
  void aNegotiationSearchesOnlyUnderThatMethodAndPartialPurchases() {
    var takeAll = Map.of("risk.method", "penalty-search", "negotiation.purchase", "take-all");

    assertThat(PenaltySearch.appliesToNegotiation(RULES)).isTrue();
    assertThat(PenaltySearch.appliesToNegotiation(new Rules(TINY))).isFalse();
    assertThat(PenaltySearch.appliesToNegotiation(new Rules(TINY.with(takeAll)))).isFalse();
  }
}
