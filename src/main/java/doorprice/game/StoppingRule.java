package doorprice.game;

import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.Optional;

/**
 * When the rounds end, whatever the policy wants. Patience counts from a round, {@code since}: the
 * best, or if that came before any offer, as it can with a backup, the first that had one. It is 0
 * until both have been played.
 */
record StoppingRule(int maxRounds, int patience) {
  static StoppingRule of(Settings settings) {
    return new StoppingRule(settings.get(Setting.MAX_ROUNDS), settings.get(Setting.PATIENCE));
  }

  /** The last round that will be played, unless a better one comes first. */
  int lastRound(int since) {
    return since == 0 ? maxRounds : Math.min(maxRounds, since + patience);
  }

  /** Why no round may follow those played, if none may. */
  Optional<String> reasonAfter(int rounds, int since) {
    if (since > 0 && rounds - since >= patience) {
      return Optional.of("no better round in the last " + patience);
    }
    return Optional.of("negotiation.max-rounds was reached").filter(reason -> rounds >= maxRounds);
  }
}
