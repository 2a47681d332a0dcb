package doorprice.scenario;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a negotiation stands in its campaign.
 *
 * @param turn of the season, from 1; 0 for the buyer's final purchase, and null if no rival reacts
 */
public record CampaignPlace(int season, String buyer, @Nullable Integer turn) {
  /** The first buyer's name. */
  public static final String REFINERY = "refinery";

  public static final int FINAL_PURCHASE = 0;

  public static CampaignPlace ofSeason(int season) {
    return new CampaignPlace(season, REFINERY, null);
  }

  /** Whether its campaign begins with it. */
  public boolean opensCampaign() {
    return season == 1 && (turn == null || turn == 1);
  }

  /** Whether later turns may still change what the buyer buys. */
  public boolean takesTurn() {
    return turn != null && turn != FINAL_PURCHASE;
  }

  public boolean closesSeason() {
    return turn != null && turn == FINAL_PURCHASE;
  }

  /** The settings that say so. */
  public Map<String, String> overrides() {
    return Map.of(
        Setting.SEASON_NUMBER.key(), Integer.toString(season),
        Setting.BUYER.key(), turn == null ? "" : buyer,
        Setting.TURN.key(), Objects.toString(turn, ""));
  }

  /** As in "season 2, turn 3, mill". */
  public String describe() {
    return "season "
        + season
        + (turn == null
            ? ""
            : (takesTurn() ? ", turn " + turn : ", final purchase") + ", " + buyer);
  }
}
