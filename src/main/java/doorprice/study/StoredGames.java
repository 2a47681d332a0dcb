package doorprice.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A study's results so far. A game that was played again counts by its last result. */
final class StoredGames {
  private final Map<Integer, GameResult> latest = new LinkedHashMap<>();
  private final Set<Integer> onceFailed = new HashSet<>();

  /** Results must be added in the order in which they were stored. */
  void add(GameResult result) {
    latest.remove(result.game());
    latest.put(result.game(), result);
    if (result.pluginFailed()) {
      onceFailed.add(result.game());
    }
  }

  @Nullable GameResult of(int game) {
    return latest.get(game);
  }

  /** As {@link StudyResults#learnersGames}. A game that was played again takes its last place. */
  Map<String, List<GameResult>> ofLearnersIn(Study study) {
    var byPolicy = new TreeMap<String, List<GameResult>>();
    for (GameResult result : latest.values()) {
      // A damaged line may have any number.
      if (result.game() >= 1 && result.game() <= study.plan().games()) {
        LoadedPlugin<?> policy = study.playersOf(result.game()).policy();
        if (study.mayLearn(policy)) {
          byPolicy.computeIfAbsent(policy.id().name(), first -> new ArrayList<>()).add(result);
        }
      }
    }
    return byPolicy;
  }

  /** The games whose policy or strategy failed, but which were played out at a later attempt. */
  List<Integer> playedOutAfterFailing() {
    return latest.values().stream()
        .filter(result -> result.summary() != null)
        .map(GameResult::game)
        .filter(onceFailed::contains)
        .sorted()
        .toList();
  }
}
