package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.replay.RoundRange;
import doorprice.scenario.CampaignPlace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The games, rounds and lines that a question is about, as the user wrote them.
 *
 * @param where conditions on columns
 */
public record RowSelection(
    List<String> agents,
    List<String> feedstocks,
    @Nullable String rounds,
    @Nullable Integer game,
    @Nullable Integer season,
    @Nullable Integer turn,
    @Nullable String buyer,
    List<String> where) {
  /** Whether it is of the game, season, turn and buyer that are named, if any are. */
  public boolean includes(GameFacts facts) {
    return (game == null || game == facts.number()) && includes(facts.place());
  }

  boolean includes(CampaignPlace place) {
    return (season == null || season == place.season())
        && (turn == null || turn.equals(place.turn()))
        && (buyer == null || buyer.equals(place.buyer()));
  }

  /** The rounds named for a ledger or an export; null if none are. */
  public @Nullable RoundRange range() {
    if (rounds == null) {
      return null;
    }
    RoundRange range = RoundRange.parse(rounds);
    range.requireARound();
    return range;
  }
}
