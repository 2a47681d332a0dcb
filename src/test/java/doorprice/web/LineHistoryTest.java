package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.replay.OfferReason;
import doorprice.replay.SaleReason;
import doorprice.support.Json;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LineHistoryTest {
  @Property(seed = "1")
  void givesBackEveryRoundAndKeepsOnlyTheChanges(@ForAll List<@IntRange(max = 3) Integer> states) {
    var history = new LineHistory();
    int changes = 0;
    for (int round = 1; round <= states.size(); round++) {
      int state = states.get(round - 1);
      history.add(new LineHistory.Entry(round, state / 2, state % 2, null, SaleReason.SOLD_ALL));
      changes += round > 1 && state == states.get(round - 2) ? 0 : 1;
    }

    assertThat(history.columns().get("rounds")).hasSize(changes);
    for (int round = 1; round <= states.size(); round++) {
      assertThat(2 * history.in(round).offered() + history.in(round).bought())
          .isEqualTo(states.get(round - 1).floatValue());
    }
  }

  @Test
  void aSecretCopyShowsNeitherTheCurvesReasonsNorWhenTheyChanged() {
    var history = new LineHistory();
    history.add(
        new LineHistory.Entry(1, 5, 5, OfferReason.LARGER_BRACKET_LOSES, SaleReason.SOLD_ALL));
    history.add(
        new LineHistory.Entry(2, 5, 5, OfferReason.SMALLER_BRACKET_PAYS_MORE, SaleReason.SOLD_ALL));
    history.add(new LineHistory.Entry(3, 5, 5, OfferReason.HOLDING_OUT, SaleReason.SOLD_ALL));
    history.add(new LineHistory.Entry(4, 0, 0, OfferReason.ABSENT, SaleReason.NO_OFFER));

    assertThat(Json.line(history.copy(true)))
        .contains(
            "\"rounds\":[1,4]",
            "\"offer_reasons\":[null,\"absent\"]",
            "\"outcomes\":[\"plain\",\"absent\"]");
  }
}
