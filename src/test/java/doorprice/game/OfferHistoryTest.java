package doorprice.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OfferHistoryTest {
  @Property(seed = "1")
  void everyRoundReadsBackAsItWasAdded(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int rounds) {
    var random = new Random(seed);
    var history = new OfferHistory(5);
    var added = new ArrayList<double[]>();
    for (int round = 0; round < rounds; round++) {
      added.add(random.ints(5, 0, 3).asDoubleStream().toArray());
      history.add(added.get(round).clone());
    }

    for (int round = 1; round <= rounds; round++) {
      Arrays.fill(history.in(round), -1);
      assertThat(history.in(round)).as("unharmed by a reader").isEqualTo(added.get(round - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aRoundThatWasNotPlayedIsRefused(int round) {
    var history = new OfferHistory(1);
    history.add(new double[] {1});

    assertThatIllegalArgumentException()
        .isThrownBy(() -> history.in(round))
        .withMessage("round " + round + " has not been played");
  }
}
