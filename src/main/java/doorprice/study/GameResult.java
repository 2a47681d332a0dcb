package doorprice.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.campaign.Campaign;
import doorprice.comparison.CampaignTotals;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.SeasonEnd;
import doorprice.journal.Summary;
import doorprice.older.WhoSells;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Settings;
import doorprice.support.Added;
import doorprice.support.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one game ended: a line of games.jsonl. Nothing in it depends on where or when it was played,
 * but only on the build.
 *
 * @param reason why the game stopped or failed
 * @param summary without its lists of purchases; null unless the game was played to its end
 * @param improvements each round that became the best so far
 * @param whoSells null unless the game was played to its end
 * @param policyRevision from {@link PolicyRevisions}; 0 unless the game was played to its end
 * @param seasons the negotiations that a campaign began, each as a game; the other figures are then
 *     the refinery's totals
 * @param place of one of those, if rivals react
 * @param end of one of those, if it ends a buyer's season among rivals
 */
public record GameResult(
    int game,
    Status status,
    String reason,
    boolean informed,
    int rounds,
    @Nullable Summary summary,
    List<Improvement> improvements,
    @Nullable WhoSells whoSells,
    int policyRevision,
    @Added(1) @JsonInclude(JsonInclude.Include.NON_EMPTY) List<GameResult> seasons,
    @Added(2) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CampaignPlace place,
    @Added(2) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SeasonEnd end) {

  public GameResult {
    seasons = seasons == null ? List.of() : seasons;
  }

  /** The same negotiation, as one of a campaign's, which had these settings. */
  GameResult at(Settings settings, @Nullable SeasonEnd its) {
    CampaignPlace own = settings.place();
    int revision =
        summary == null || own.buyer().equals(CampaignPlace.REFINERY)
            ? policyRevision
            : PolicyRevisions.ofName(summary.policy());
    return new GameResult(
        game,
        status,
        reason,
        informed,
        rounds,
        summary,
        improvements,
        whoSells,
        revision,
        seasons,
        own.turn() == null ? null : own,
        its);
  }

  /** Where each of a campaign's negotiations stands. */
  public List<CampaignPlace> places() {
    return placesOf(seasons);
  }

  private static List<CampaignPlace> placesOf(List<GameResult> negotiations) {
    return IntStream.range(0, negotiations.size())
        .mapToObj(
            i ->
                Objects.requireNonNullElse(
                    negotiations.get(i).place, CampaignPlace.ofSeason(i + 1)))
        .toList();
  }

  /** The negotiations that were played out, in a campaign on these settings. */
  public List<PlayedRun> played(Settings settings) {
    return playedOf(seasons, settings);
  }

  private static List<PlayedRun> playedOf(List<GameResult> negotiations, Settings settings) {
    var played = new ArrayList<PlayedRun>();
    List<CampaignPlace> places = placesOf(negotiations);
    for (GameResult one : negotiations) {
      if (one.summary != null) {
        played.add(PlayedRun.stored(places.get(played.size()), one.summary, settings, one.end));
      }
    }
    return played;
  }

  /** The negotiations of a campaign, or else itself. */
  public List<GameResult> negotiations() {
    return seasons.isEmpty() ? List.of(this) : seasons;
  }

  static GameResult finished(
      Job job, Summary summary, List<Improvement> improvements, List<GameResult> seasons) {
    return new GameResult(
        job.game(),
        summary.deal() == null ? Status.NO_AGREEMENT : Status.AGREED,
        summary.stopReason(),
        summary.informed(),
        summary.rounds(),
        summary,
        improvements,
        WhoSells.PRO_RATA,
        PolicyRevisions.of(job.policy()),
        seasons,
        null,
        null);
  }

  /**
   * A campaign on these settings, which ends with its first negotiation that was not played out.
   */
  static GameResult ofCampaign(Job job, Settings settings, List<GameResult> seasons) {
    GameResult last = seasons.get(seasons.size() - 1);
    if (last.summary == null) {
      return new GameResult(
          last.game,
          last.status,
          Campaign.at(placesOf(seasons).get(seasons.size() - 1), last.reason),
          last.informed,
          seasons.stream().mapToInt(GameResult::rounds).sum(),
          null,
          List.of(),
          null,
          0,
          seasons,
          null,
          null);
    }
    List<PlayedRun> played =
        playedOf(seasons, settings).stream()
            .filter(run -> run.place().buyer().equals(CampaignPlace.REFINERY))
            .toList();
    return finished(job, CampaignTotals.of(played), List.of(), seasons);
  }

  /** A game that was not played to its end. */
  static GameResult unfinished(
      int game, Status status, String reason, boolean informed, int rounds) {
    return new GameResult(
        game, status, reason, informed, rounds, null, List.of(), null, 0, List.of(), null, null);
  }

  /** Whether its sellers were chosen by a rule that games no longer follow. */
  boolean followsEarlierRule() {
    return whoSells == WhoSells.SOLVER_CHOICE;
  }

  /** The first four are results. The others are never stored, so a resumed study tries again. */
  public enum Status implements Keyword {
    AGREED,
    NO_AGREEMENT,
    POLICY_FAILED,
    STRATEGY_FAILED,
    /** Something other than the policy or the strategy failed. */
    ERROR,
    BAD_INPUT
  }

  /** A round and its cost. */
  public record Improvement(int round, double cost) {}

  public Summary.@Nullable Deal deal() {
    return summary == null ? null : summary.deal();
  }

  /** Whether the game has a result, be it a deal, no deal or either side's failure. */
  public boolean counts() {
    return status != Status.ERROR && status != Status.BAD_INPUT;
  }

  /** Whether its policy or its strategy failed. */
  boolean pluginFailed() {
    return status == Status.POLICY_FAILED || status == Status.STRATEGY_FAILED;
  }

  /** Whether the result says something about the policy, which a strategy's failure does not. */
  public boolean judgesPolicy() {
    return counts() && status != Status.STRATEGY_FAILED;
  }
}
