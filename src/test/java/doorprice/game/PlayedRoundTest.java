package doorprice.game;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.purchase.Blend;
import doorprice.purchase.Duals;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlayedRoundTest {
  private static PlayedRound round(double cost, int ashViolations, double missingMmbtu) {
    var ash = new Rows.Standing(ashViolations, ashViolations, ashViolations == 0, 0);
    var energy = new Rows.Standing(missingMmbtu > 0 ? 1 : 0, missingMmbtu, missingMmbtu == 0, 0);
    return new PlayedRound(
        1,
        new double[0],
        new Blend(new double[0], cost, cost, List.of(ash, energy), Duals.NONE),
        null);
  }

  private static PlayedRound feasible(double cost) {
    return round(cost, 0, 0);
  }

  private static PlayedRound shortBy(Shortfall shortfall) {
    return new PlayedRound(1, new double[0], round(0, 0, 1).blend(), shortfall);
  }

  @Property(seed = "1")
  void aRoundMustBeCheaperByMoreThanABillionthAtAnyScale(
      @ForAll @IntRange(min = -3, max = 15) int exponent) {
    double cost = Math.pow(10, exponent);

    assertThat(feasible(cost * (1 - 1.1e-9)).beats(feasible(cost))).isTrue();
    assertThat(feasible(cost * (1 - 0.9e-9)).beats(feasible(cost))).isFalse();
  }

  @Test
  void ofTwoFreeRoundsTheEarlierStays() {
    assertThat(feasible(0).beats(feasible(0))).isFalse();
  }

  @Test
  void feasibleBeatsShortAndEnergyCountsBeforeAsh() {
    List<PlayedRound> bestFirst =
        List.of(
            feasible(50),
            feasible(90),
            round(4, 1, 0),
            round(3, 2, 0),
            round(2, 5, 10),
            round(0, 0, 20));

    for (int one = 0; one < bestFirst.size(); one++) {
      for (int other = 0; other < bestFirst.size(); other++) {
        assertThat(bestFirst.get(one).beats(bestFirst.get(other)))
            .as("%d against %d", one, other)
            .isEqualTo(one < other);
      }
    }
  }

  @Test
  void offersThatHaveTheEnergyAreLessShortThanAnyThatLackIt() {
    List<PlayedRound> leastFirst =
        List.of(
            shortBy(Shortfall.ofPenalties(100)),
            shortBy(Shortfall.ofAsh(100, 1.1)),
            shortBy(Shortfall.ofAsh(100, 9.0)),
            shortBy(Shortfall.ofEnergy(99, 1)),
            shortBy(Shortfall.ofEnergy(98, 2)));

    for (int one = 0; one < leastFirst.size(); one++) {
      for (int other = 0; other < leastFirst.size(); other++) {
        assertThat(leastFirst.get(one).isLessShortThan(leastFirst.get(other)))
            .as("%d against %d", one, other)
            .isEqualTo(one < other);
      }
    }
  }
}
