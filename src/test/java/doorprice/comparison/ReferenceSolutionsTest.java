package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import doorprice.game.Rules;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReferenceSolutionsTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");

  private final ReferenceSolutions.Recent recent = new ReferenceSolutions.Recent();

  @Test
  void areSharedOnlyByGamesThatDifferInPolicyAlone() {
    ReferenceSolutions first = recent.of(TINY);

    assertThat(recent.of(TINY.with(Map.of("negotiation.policy", "explorer", "policy.rounds", "9"))))
        .isSameAs(first);
    assertThat(recent.of(TINY.with(Map.of("seed", "2")))).isNotSameAs(first);
    assertThat(recent.of(TINY.with(Map.of("negotiation.purchase", "take-all")))).isNotSameAs(first);
  }

  @Test
  void aCancelledGameLeavesTheSearchToTheNext() throws InterruptedException {
    ReferenceSolutions shared = recent.of(TINY);
    var rules = new Rules(TINY);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> shared.central(rules)).isInstanceOf(InterruptedException.class);

    assertThat(shared.central(rules).summary().status()).isEqualTo("optimal");
    assertThat(shared.equilibrium(rules).cost()).isCloseTo(60_000, within(1e-6));
    assertThat(shared.equilibrium(rules)).isSameAs(shared.equilibrium(rules));
  }
}
