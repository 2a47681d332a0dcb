package doorprice.game;

import doorprice.policy.Round;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When the rounds end, whatever the policy wants. {@code best} is null until one is feasible. */
record StoppingRule(int maxRounds, int patience) {
  static StoppingRule of(Settings settings) {
    return new StoppingRule(settings.get(Setting.MAX_ROUNDS), settings.get(Setting.PATIENCE));
  }

  /** The last round that will be played, unless a better one comes first. */
  int lastRound(@Nullable Round best) {
    return best == null ? maxRounds : Math.min(maxRounds, best.number() + patience);
  }

  /** Why no round may follow those played, if none may. */
  Optional<String> reasonAfter(int rounds, @Nullable Round best) {
    if (best != null && rounds - best.number() >= patience) {
      return Optional.of("no better round in the last " + patience);
    }
    return Optional.of("negotiation.max-rounds was reached").filter(reason -> rounds >= maxRounds);
  }
}
