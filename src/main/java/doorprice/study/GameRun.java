package doorprice.study;

import doorprice.campaign.StoredCampaign;
import doorprice.older.WhoSells;
import doorprice.scenario.CampaignPlace;
import java.nio.file.Path;
import java.util.List;

/**
 * A study's game as a run, or as a campaign's folder.
 *
 * @param outcome how that run ended
 * @param dealOnly whether the deal's round is the only one in the log that was really played. It is
 *     the last, under whatever number
 * @param caveats how it differs from the stored game, each a phrase that follows the game's name
 */
public record GameRun(
    Path run, GameResult outcome, Origin origin, boolean dealOnly, List<String> caveats) {

  /** A game that is no campaign has one run, whichever season its scenario is of. */
  public Path runOf(CampaignPlace place) {
    return outcome.seasons().isEmpty() ? run : StoredCampaign.runFolder(run, place);
  }

  /** How the run at that place ended. */
  public GameResult outcomeOf(CampaignPlace place) {
    return outcome.seasons().isEmpty()
        ? outcome
        : outcome.seasons().get(outcome.places().indexOf(place));
  }

  /** One that has all the rounds of the stored game. */
  static GameRun agreeing(Path run, GameResult stored, GameResult outcome, Origin origin) {
    return stored.whoSells() == outcome.whoSells()
        ? new GameRun(run, outcome, origin, false, List.of())
        : new GameRun(run, outcome, Origin.REBUILT_PRO_RATA, false, List.of(WhoSells.WHEN_REBUILT));
  }
}
