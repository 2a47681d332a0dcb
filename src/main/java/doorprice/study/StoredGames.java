package doorprice.study;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A study's results so far. A game that was played again counts by its last result. */
final class StoredGames {
  private final Map<Integer, GameResult> latest = new TreeMap<>();
  private final Set<Integer> onceFailed = new HashSet<>();

  /** Results must be added in the order in which they were stored. */
  void add(GameResult result) {
    latest.put(result.game(), result);
    if (result.pluginFailed()) {
      onceFailed.add(result.game());
    }
  }

  @Nullable GameResult of(int game) {
    return latest.get(game);
  }

  /** The games whose policy or strategy failed, but which were played out at a later attempt. */
  List<Integer> playedOutAfterFailing() {
    return latest.values().stream()
        .filter(result -> result.summary() != null)
        .map(GameResult::game)
        .filter(onceFailed::contains)
        .toList();
  }
}
