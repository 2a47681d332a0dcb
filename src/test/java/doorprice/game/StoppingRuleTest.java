package doorprice.game;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.policy.Round;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {
  private static Round numbered(int number) {
    return new Round(
        number, Map.of(), Map.of(), Map.of(), true, 1, 0, 0, 0, 0, Map.of(), null, null, Map.of());
  }

  @Test
  void patienceCountsFromTheBestRound() {
    var rule = new StoppingRule(100, 3);

    assertThat(rule.reasonAfter(7, numbered(5))).isEmpty();
    assertThat(rule.reasonAfter(8, numbered(5))).contains("no better round in the last 3");
  }

  @Test
  void withNoFeasibleRoundOnlyTheLimitStopsTheRounds() {
    var rule = new StoppingRule(10, 3);

    assertThat(rule.reasonAfter(9, null)).isEmpty();
    assertThat(rule.reasonAfter(10, null)).contains("negotiation.max-rounds was reached");
    assertThat(rule.lastRound(null)).isEqualTo(10);
  }

  @Property(seed = "1")
  void theLastRoundThatAPolicyIsToldIsTheFirstWithAReasonToStop(
      @ForAll @IntRange(min = 5, max = 12) int maxRounds,
      @ForAll @IntRange(min = 1, max = 12) int patience,
      @ForAll @IntRange(min = 1, max = 5) int bestNumber) {
    var rule = new StoppingRule(maxRounds, patience);
    Round best = numbered(bestNumber);

    assertThat(
            IntStream.rangeClosed(bestNumber, 30)
                .filter(rounds -> rule.reasonAfter(rounds, best).isPresent())
                .findFirst())
        .hasValue(rule.lastRound(best));
  }
}
