package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LineHistoryTest {
  @Property(seed = "1")
  void givesBackEveryRoundAndKeepsOnlyTheChanges(@ForAll List<@IntRange(max = 3) Integer> states) {
    var history = new LineHistory();
    int changes = 0;
    for (int round = 1; round <= states.size(); round++) {
      int state = states.get(round - 1);
      history.record(round, state / 2, state % 2, Outcome.PLAIN);
      changes += state == (round == 1 ? 0 : states.get(round - 2)) ? 0 : 1;
    }

    assertThat(history.changes().rounds()).hasSize(changes);
    for (int round = 1; round <= states.size(); round++) {
      assertThat(2 * history.offeredIn(round) + history.boughtIn(round))
          .isEqualTo(states.get(round - 1).floatValue());
    }
  }
}
