package doorprice.study;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which of its games' warnings a study passes on. All its strategies are given the same parameters,
 * so one that a strategy did not read is a slip only if none of the others read it either.
 */
public final class GameWarnings {
  private static final Pattern UNREAD_PARAMETER =
      Pattern.compile("(strategy\\..+?) (?:may have )?had no effect");

  private final StudyPlan plan;
  private final List<String> strategies;
  private final Map<String, Set<String>> ignoredBy = new HashMap<>();

  /** With these games known so far. */
  public GameWarnings(StudyPlan plan, Collection<GameResult> games) {
    this.plan = plan;
    strategies = plan.untruthfulStrategies();
    games.forEach(this::add);
  }

  void add(GameResult game) {
    String strategy = plan.variantOf(game.game()).strategyName();
    all(game)
        .flatMap(warning -> unreadParameter(warning).stream())
        .forEach(key -> ignoredBy.computeIfAbsent(key, first -> new HashSet<>()).add(strategy));
  }

  /** Those of a game that still stand. */
  public List<String> of(GameResult game) {
    return all(game)
        .filter(warning -> unreadParameter(warning).map(this::ignoredByAll).orElse(true))
        .toList();
  }

  private boolean ignoredByAll(String key) {
    return ignoredBy.getOrDefault(key, Set.of()).containsAll(strategies);
  }

  private static Stream<String> all(GameResult game) {
    return game.summary() == null ? Stream.empty() : game.summary().warnings().stream();
  }

  private static Optional<String> unreadParameter(String warning) {
    Matcher match = UNREAD_PARAMETER.matcher(warning);
    return match.lookingAt() ? Optional.of(match.group(1)) : Optional.empty();
  }
}
