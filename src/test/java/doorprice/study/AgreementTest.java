package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.Summary;
import doorprice.older.WhoSells;
import doorprice.support.Json;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static GameResult game(WhoSells rule, double cost, double profit) {
    Map<String, Object> deal =
        Map.of(
            "cost",
            cost,
            "tons",
            500,
            "supplier_profit",
            profit,
            "prices",
            Map.of("pine", 70),
            "blend",
            Map.of("pine", 500));
    Summary summary =
        Json.MAPPER.convertValue(Map.of("deal", deal, "comparison", Map.of()), Summary.class);
    return new GameResult(
        1,
        GameResult.Status.AGREED,
        "",
        false,
        2,
        summary,
        List.of(new GameResult.Improvement(1, cost)),
        rule,
        1);
  }

  @Test
  void aGameOfTheEarlierRuleAgreesIfItsCostsDo() {
    GameResult stored = game(WhoSells.SOLVER_CHOICE, 60_000, 4_000);

    assertThat(Agreement.ofGames(stored, game(WhoSells.PRO_RATA, 60_000.000001, 4_000))).isTrue();
    assertThat(Agreement.ofGames(stored, game(WhoSells.PRO_RATA, 60_000, 5_714))).isTrue();
    assertThat(Agreement.ofGames(stored, game(WhoSells.PRO_RATA, 60_001, 4_000))).isFalse();
  }

  @Test
  void aGameOfTheCurrentRuleMustHaveItsProfitToo() {
    GameResult stored = game(WhoSells.PRO_RATA, 60_000, 4_000);

    assertThat(Agreement.ofGames(stored, game(WhoSells.PRO_RATA, 60_000, 4_000))).isTrue();
    assertThat(Agreement.ofGames(stored, game(WhoSells.PRO_RATA, 60_000, 5_714))).isFalse();
    // As the record of a game that was since played again.
    assertThat(Agreement.ofGames(stored, game(WhoSells.SOLVER_CHOICE, 60_000, 4_000))).isFalse();
  }

  @Property(seed = "27")
  void roundingIsAcceptedAndMoreIsNot(
      @ForAll @IntRange(min = 1, max = 12) int digits,
      @ForAll @IntRange(min = 5, max = 15) int place,
      @ForAll boolean above) {
    double cost = 1.2345 * Math.pow(10, digits);
    double off = (above ? 2 : -2) * Math.pow(10, -place);

    assertThat(
            Agreement.ofGames(
                game(WhoSells.PRO_RATA, cost, 0),
                game(WhoSells.PRO_RATA, cost * (1 + off), cost * off / 10)))
        .isEqualTo(place > 6);
  }
}
