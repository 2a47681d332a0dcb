package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.Summary;
import doorprice.support.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RepetitionTest {
  private static GameResult game(@Nullable WhoSells rule, double cost, double profit) {
    Map<String, Object> deal =
        Map.of(
            "cost",
            cost,
            "supplier_profit",
            profit,
            "prices",
            Map.of("pine", 70),
            "blend",
            Map.of("pine", 500),
            "risk",
            Map.of());
    var equilibrium = Summary.Equilibrium.none("undefined", null, "");
    Summary summary =
        Json.MAPPER.convertValue(Map.of("deal", deal, "equilibrium", equilibrium), Summary.class);
    return new GameResult(
        1,
        GameResult.Status.AGREED,
        "",
        false,
        2,
        summary,
        List.of(new GameResult.Improvement(1, cost)),
        rule);
  }

  @Test
  void aGameStoredWithNoRuleRepeatsIfItsCostsDo() {
    GameResult stored = game(null, 60_000, 4_000);

    assertThat(Repetition.of(stored, game(WhoSells.PRO_RATA, 60_000.000001, 4_000)))
        .isEqualTo(Repetition.SAME_TOTALS);
    assertThat(Repetition.of(stored, game(WhoSells.PRO_RATA, 60_000, 5_714)))
        .isEqualTo(Repetition.OTHER_PURCHASES);
    assertThat(Repetition.of(stored, game(WhoSells.PRO_RATA, 60_001, 4_000)).repeats()).isFalse();
  }

  @Test
  void aGameOfTheCurrentRuleMustRepeatExactly() {
    GameResult stored = game(WhoSells.PRO_RATA, 60_000, 4_000);

    assertThat(Repetition.of(stored, game(WhoSells.PRO_RATA, 60_000, 4_000)))
        .isEqualTo(Repetition.SAME);
    assertThat(Repetition.of(stored, game(WhoSells.PRO_RATA, 60_000, 5_714)))
        .isEqualTo(Repetition.DIFFERENT);
  }
}
