package doorprice.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.campaign.Campaign;
import doorprice.comparison.CampaignTotals;
import doorprice.comparison.PlayedSeason;
import doorprice.journal.Summary;
import doorprice.older.WhoSells;
import doorprice.scenario.Settings;
import doorprice.support.Added;
import doorprice.support.Keyword;
import java.util.List;
import java.util.Optional;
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
 * @param seasons those that a campaign began, each as a game; the other figures are then totals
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
    @Added(1) @JsonInclude(JsonInclude.Include.NON_EMPTY) List<GameResult> seasons) {

  public GameResult {
    seasons = seasons == null ? List.of() : seasons;
  }

  /** One season of a campaign on these settings; empty unless it was played out. */
  public Optional<PlayedSeason> season(int number, Settings settings) {
    return number > seasons.size()
        ? Optional.empty()
        : seasons.get(number - 1).asSeason(number, settings);
  }

  private Optional<PlayedSeason> asSeason(int number, Settings settings) {
    return Optional.ofNullable(summary)
        .map(played -> PlayedSeason.stored(number, played, settings));
  }

  /** The seasons of a campaign, or else itself. */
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
        seasons);
  }

  /** A campaign on these settings, which ends with its first season that was not played out. */
  static GameResult ofCampaign(Job job, Settings settings, List<GameResult> seasons) {
    GameResult last = seasons.get(seasons.size() - 1);
    if (last.summary == null) {
      return new GameResult(
          last.game,
          last.status,
          Campaign.inSeason(last.reason, seasons.size()),
          last.informed,
          seasons.stream().mapToInt(GameResult::rounds).sum(),
          null,
          List.of(),
          null,
          0,
          seasons);
    }
    List<PlayedSeason> played =
        IntStream.rangeClosed(1, seasons.size())
            .mapToObj(number -> seasons.get(number - 1).asSeason(number, settings).orElseThrow())
            .toList();
    return finished(job, CampaignTotals.of(played), List.of(), seasons);
  }

  /** A game that was not played to its end. */
  static GameResult unfinished(
      int game, Status status, String reason, boolean informed, int rounds) {
    return new GameResult(
        game, status, reason, informed, rounds, null, List.of(), null, 0, List.of());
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
