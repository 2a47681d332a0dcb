package doorprice.columns;

import doorprice.journal.Summary;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a game without its rounds. A run on its own is game 1. A campaign has these
 * facts for each of its negotiations.
 *
 * @param scenario null for a run whose summary is missing
 * @param varied a sweep's settings for this game, by key
 * @param dealRound null with no deal; in a run that has not ended, the best round so far
 */
public record GameFacts(
    int number,
    @Nullable String scenario,
    String policy,
    int replication,
    Settings settings,
    Map<String, Object> varied,
    String status,
    @Nullable String stopReason,
    int rounds,
    @Nullable Integer dealRound,
    @Nullable Summary summary) {

  public String strategy() {
    return settings.get(Setting.STRATEGY);
  }

  public CampaignPlace place() {
    return settings.place();
  }

  /**
   * Equal for the lines of one negotiation, and of one season's final purchases, which add up. It
   * is never 0.
   */
  public long negotiation() {
    return (long) number << Integer.SIZE
        | settings.season() << Short.SIZE
        | settings.find(Setting.TURN).orElse(0);
  }

  long seed() {
    return settings.get(Setting.SEED);
  }
}
