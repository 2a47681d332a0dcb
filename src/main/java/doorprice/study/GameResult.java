package doorprice.study;

import doorprice.journal.Summary;
import doorprice.older.WhoSells;
import doorprice.support.Keyword;
import java.util.List;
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
    int policyRevision) {

  /** A game that was not played to its end. */
  static GameResult unfinished(
      int game, Status status, String reason, boolean informed, int rounds) {
    return new GameResult(game, status, reason, informed, rounds, null, List.of(), null, 0);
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
