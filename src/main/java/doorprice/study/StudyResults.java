package doorprice.study;

import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A plan and how each of its games ended.
 *
 * @param outcomes in the order of the games' numbers
 * @param warnings about the scenarios and settings, and about how the games were played
 * @param learnersGames by the name of each policy that may learn, its games in the order in which
 *     they ended
 * @param learningStrategies the names of the strategies that may learn
 */
public record StudyResults(
    StudyPlan plan,
    List<GameResult> outcomes,
    List<String> warnings,
    Map<String, List<GameResult>> learnersGames,
    List<String> learningStrategies) {
  /** Whether the policy's games may depend on those that it played before. */
  public boolean mayLearn(String policy) {
    return learnersGames.containsKey(policy);
  }

  /** The same, for either side of a variant. */
  public boolean mayLearn(StudyPlan.Variant variant) {
    return mayLearn(variant.policy().name()) || learningStrategies.contains(variant.strategyName());
  }

  public GameResult outcome(int variant, int replication) {
    return outcomes.get(plan.game(variant, replication) - 1);
  }

  /** A variant's replications, in order. */
  public List<GameResult> of(int variant) {
    return IntStream.rangeClosed(1, plan.replications())
        .mapToObj(replication -> outcome(variant, replication))
        .toList();
  }

  /** The games that have no result through no fault of their policy or strategy. */
  public List<GameResult> errors() {
    return outcomes.stream().filter(outcome -> !outcome.counts()).toList();
  }

  /** Whether every game has a result, and at least one was played to its end. */
  public boolean complete() {
    return errors().isEmpty() && outcomes.stream().anyMatch(outcome -> outcome.summary() != null);
  }

  /** A game in words, as in "game 7 (tiny, ladder, risk.samples=50, replication 2)". */
  public static String describe(StudyPlan plan, int game) {
    return Text.format(
        "game %d (%s, replication %d)",
        game, describeVariant(plan, game), plan.replicationOf(game));
  }

  /** What a game shares with its replications, as in "tiny, ladder, risk.samples=50". */
  public static String describeVariant(StudyPlan plan, int game) {
    StudyPlan.Variant variant = plan.variantOf(game);
    var parts = new ArrayList<>(List.of(plan.scenarioOf(game).name(), variant.players()));
    variant.settings().forEach((key, value) -> parts.add(key + "=" + value));
    return String.join(", ", parts);
  }
}
