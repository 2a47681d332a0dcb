package doorprice.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.RunFailedException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RisingPricesTest {
  private static Summary play(String zones, List<Map<String, Double>> moves) {
    Scenario scenario =
        Scenarios.readBundled("tiny")
            .with(Map.of("negotiation.prices", "rising", "pricing.zones", zones));
    BlindPolicy policy =
        talks ->
            talks.pricesMayFall() || talks.round() > moves.size()
                ? Move.stop("done")
                : Move.post(moves.get(talks.round() - 1));
    try (Simulator simulator = Simulator.start()) {
      return simulator.play(scenario, new PolicySource("list", () -> policy));
    }
  }

  @Test
  void pricesMayRiseOrStay() {
    assertThat(
            play("none", List.of(Map.of("pine", 70.0), Map.of("pine", 70.0, "residue", 45.0)))
                .deal()
                .round())
        .isEqualTo(2);
  }

  @Test
  void aPolicyThatLowersOrDropsAPriceLoses() {
    assertThatThrownBy(() -> play("none", List.of(Map.of("pine", 70.0), Map.of("residue", 45.0))))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(
            "policy posted, in round 2", "a lower price for pine, 0.0 after 70.0");
  }

  @Test
  void eachZoneCountsByItself() {
    assertThatThrownBy(
            () -> play("120", List.of(Map.of("residue@2", 45.0), Map.of("residue", 44.0))))
        .hasMessageContaining("a lower price for residue@2");
  }
}
