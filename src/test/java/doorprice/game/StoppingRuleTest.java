package doorprice.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {

  @Test
  void patienceCountsFromTheBestRound() {
    var rule = new StoppingRule(100, 3);

    assertThat(rule.reasonAfter(7, 5)).isEmpty();
    assertThat(rule.reasonAfter(8, 5)).contains("no better round in the last 3");
  }

  @Test
  void withNoFeasibleRoundOnlyTheLimitStopsTheRounds() {
    var rule = new StoppingRule(10, 3);

    assertThat(rule.reasonAfter(9, 0)).isEmpty();
    assertThat(rule.reasonAfter(10, 0)).contains("negotiation.max-rounds was reached");
    assertThat(rule.lastRound(0)).isEqualTo(10);
  }

  @Property(seed = "1")
  void theLastRoundThatAPolicyIsToldIsTheFirstWithAReasonToStop(
      @ForAll @IntRange(min = 5, max = 12) int maxRounds,
      @ForAll @IntRange(min = 1, max = 12) int patience,
      @ForAll @IntRange(min = 1, max = 5) int bestNumber) {
    var rule = new StoppingRule(maxRounds, patience);

    assertThat(
            IntStream.rangeClosed(bestNumber, 30)
                .filter(rounds -> rule.reasonAfter(rounds, bestNumber).isPresent())
                .findFirst())
        .hasValue(rule.lastRound(bestNumber));
  }
}
