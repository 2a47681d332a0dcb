package doorprice.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.GivenParameters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Supplier A of tiny has 400 t of pine from $50, and all its 600 t from $80. */
class BuiltInStrategiesTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");

  private static final class Follower {
    private final SupplierState state = new SupplierState(TINY, 0, line -> null);
    private final StrategyCalls calls;
    private final GivenParameters parameters;
    private int round;

    Follower(String strategy, Map<String, String> parameters) {
      calls = new StrategyCalls(BuiltInStrategies.find(strategy).orElseThrow(), strategy);
      this.parameters = new GivenParameters("strategy", parameters);
    }

    /** Its offer at the price, of which the refinery then takes a share. */
    double offerAt(double price, double shareBought) {
      var posting = new Posting(++round, 0, new double[] {price});
      double[] chosen = calls.offers(List.of(state.turn(posting, parameters))).get(0);
      double tons = state.reply(posting, chosen).tons()[0];
      state.take(new Award(new double[] {tons * shareBought}, false));
      return tons;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "truthful, 49.99, 0",
    "truthful, 50, 400",
    "markup, 52.99, 0",
    "markup, 53, 400",
    "markup, 82.99, 400",
    "markup, 83, 600",
    "conceder, 59.99, 0",
    "conceder, 60, 400",
    "adaptive, 50, 400"
  })
  void theFirstOfferIsTheBestAtThePriceLessTheMargin(String strategy, double price, double tons) {
    assertThat(new Follower(strategy, Map.of()).offerAt(price, 1)).isEqualTo(tons);
  }

  @Test
  void aConcedersMarginFallsEvenlyToZeroAndStaysThere() {
    var exact = new Follower("conceder", Map.of("margin", "8", "rounds", "4"));
    var under = new Follower("conceder", Map.of("margin", "8", "rounds", "4"));

    for (double margin : new double[] {8, 6, 4, 2, 0, 0}) {
      assertThat(exact.offerAt(50 + margin, 1)).isEqualTo(400);
      assertThat(under.offerAt(49.99 + margin, 1)).isZero();
    }
  }

  @Test
  void anAdaptiveMarginRisesAfterAWholeSaleAndFallsAfterNone() {
    var line = new Follower("adaptive", Map.of("step", "1"));

    assertThat(line.offerAt(50, 0)).as("margin 0").isEqualTo(400);
    assertThat(line.offerAt(49.5, 0)).as("never below 0").isZero();
    assertThat(line.offerAt(50, 1)).as("still 0").isEqualTo(400);
    assertThat(line.offerAt(51, 1)).as("1").isEqualTo(400);
    assertThat(line.offerAt(52, 0.5)).as("2").isEqualTo(400);
    assertThat(line.offerAt(51.5, 0)).as("a part sold leaves it at 2").isZero();
    assertThat(line.offerAt(51, 0)).as("no offer is no sale, so 1").isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource({
    "markup, margin, -1",
    "markup, margin, much",
    "conceder, rounds, 0",
    "adaptive, step, 1e10"
  })
  void aParameterOutOfRangeIsBadInput(String strategy, String name, String value) {
    assertThatThrownBy(() -> new Follower(strategy, Map.of(name, value)).offerAt(50, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("strategy." + name);
  }
}
