package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.game.Rules;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RunningExcessTest {
  private static final Scenario LARGE = Markets.of(1, 400, 1).with(Map.of("risk.samples", "7"));

  @Property(seed = "1", tries = 10)
  void followsTheRowsThroughSmallChangesAndHugeOnes(@ForAll long seed) {
    var random = new Random(seed);
    Rows rows = new Rules(LARGE).newRows();
    var running = new RunningExcess(rows);
    double[] tons = LARGE.market().maxTons();
    assertThat(tons).hasSizeGreaterThan(1_000);
    for (int step = 0; step < 80; step++) {
      tons = tons.clone();
      tons[0] = random.nextInt(10) == 0 ? 1e15 : 0;
      for (int changes = random.nextInt(50); changes > 0; changes--) {
        tons[1 + random.nextInt(tons.length - 1)] = random.nextInt(2) * 1e4 * random.nextDouble();
      }
      assertThat(running.at(tons))
          .containsExactly(rows.excess(tons), within(1e-11 * Arrays.stream(tons).sum()));
    }
  }
}
