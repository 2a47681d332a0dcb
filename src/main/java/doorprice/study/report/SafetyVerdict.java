package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.report.Estimate;
import doorprice.report.Estimate.Sample;
import doorprice.report.Unit;
import doorprice.study.StudyPlan;
import doorprice.study.report.Tournament.Standing;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers "which policy is safest?". Policies are ordered as in the ranking, but by their mean
 * score against the strategy that is worst for each. The first is called safest only if, for every
 * other policy, that one's worst case is above all of the first's cases by the intervals of paired
 * differences.
 */
final class SafetyVerdict {
  /** A policy's games against one strategy. */
  private record Case(String strategy, Standing standing, Estimate score) {}

  private record Score(Draw draw, double percent) {}

  private final StrategyMatrix matrix;
  private final StudyPlan plan;
  private final Map<String, List<Case>> casesByPolicy = new HashMap<>();
  private final List<Standing> order;

  SafetyVerdict(StrategyMatrix matrix) {
    this.matrix = matrix;
    plan = matrix.overall().results().plan();
    for (MatrixCell cell : matrix.cells()) {
      Standing standing = matrix.standingOf(cell);
      Estimate score = standing.score();
      if (score != null) {
        casesByPolicy
            .computeIfAbsent(cell.policy(), first -> new ArrayList<>())
            .add(new Case(cell.strategy(), standing, score));
      }
    }
    // A match is scored for all its policies or for none, so all have cases or none has.
    order =
        casesByPolicy.isEmpty()
            ? List.of()
            : matrix.overall().ranking().stream()
                .sorted(Tournament.byDealsThen(one -> worstOf(one).score()))
                .toList();
  }

  /** Null unless one is shown to be safer than all the others. */
  @Nullable String safest() {
    return order.size() > 1 && notSeparated(order).isEmpty() ? order.get(0).policy() : null;
  }

  List<String> sentences() {
    var sentences = new ArrayList<String>();
    if (order.isEmpty()) {
      sentences.add("No match has a score, so no policy can be called the safest.");
    } else if (order.size() == 1) {
      sentences.add(
          "Only " + order.get(0).policy() + " played. Its " + describeWorst(order.get(0)) + ".");
    } else {
      sentences.add(among(order, "policy"));
      // An informed policy is told the suppliers' costs, which a real refinery is not.
      List<Standing> blind = order.stream().filter(one -> !one.informed()).toList();
      if (order.get(0).informed() && blind.size() > 1) {
        sentences.add(among(blind, "blind policy"));
      }
    }
    String missed =
        matrix.overall().ranking().stream()
            .filter(one -> one.missedDeals() > 0)
            .map(SafetyVerdict::describeMissed)
            .collect(Collectors.joining(", "));
    if (!missed.isEmpty()) {
      sentences.add(
          Text.format(
              "Some games ended without a deal: %s. Where another policy made one, such a game scores at least %s %%; where none did, it has no score and is in no worst case.",
              missed, Text.whole(Tournament.FORFEIT_PERCENT)));
    }
    return sentences;
  }

  private String among(List<Standing> policies, String noun) {
    Standing first = policies.get(0);
    String name = first.policy() + (first.informed() ? " (informed)" : "");
    List<String> close = notSeparated(policies);
    if (close.isEmpty()) {
      Standing next = policies.get(1);
      return Text.format(
          "The safest %s is %s: its %s. Next is %s, whose %s.",
          noun, name, describeWorst(first), next.policy(), describeWorst(next));
    }
    return Text.format(
        "No %s is shown to be the safest. %s comes first, and its %s; but %s.",
        noun, name, describeWorst(first), whyNotSeparated(first, close));
  }

  private String whyNotSeparated(Standing first, List<String> close) {
    Predicate<String> mayLearn = matrix.overall().results()::mayLearn;
    if (mayLearn.test(first.policy()) || close.stream().allMatch(mayLearn)) {
      return "a policy that may learn is not tested";
    } else if (!matrix.overall().results().learningStrategies().isEmpty()) {
      return "games against a strategy that may learn are not tested";
    }
    boolean oneDraw =
        Stream.concat(Stream.of(first.policy()), close.stream())
            .allMatch(policy -> matrix.overall().standingOf(policy).games().distinctDraws() < 2);
    return oneDraw
        ? "one draw gives no interval"
        : "the draws do not show its worst case to be below that of " + String.join(" or ", close);
  }

  private String describeWorst(Standing policy) {
    Case worst = worstOf(policy);
    Games games = worst.standing().games();
    boolean allHaveRegret = games.values(GameFigures.REGRET).size() == games.size();
    return Text.format(
        "worst mean %s is %s%s, against %s",
        allHaveRegret ? "regret" : "score",
        games.unproved() > 0 ? "at most " : "",
        Unit.PERCENT.show(worst.score()),
        worst.strategy());
  }

  private static String describeMissed(Standing one) {
    return Text.format(
        "%s in %,d of %s", one.policy(), one.missedDeals(), Text.count(one.games().size(), "game"));
  }

  /** The policies after the first that it is not shown to be safer than. */
  private List<String> notSeparated(List<Standing> policies) {
    List<Case> firsts = casesOf(policies.get(0));
    return policies.stream()
        .skip(1)
        .filter(other -> !firsts.stream().allMatch(one -> shownAbove(worstOf(other), one)))
        .map(Standing::policy)
        .toList();
  }

  private boolean shownAbove(Case higher, Case lower) {
    Map<List<Integer>, Score> below = scoresByReplication(lower.standing());
    var differences = new ArrayList<Sample>();
    scoresByReplication(higher.standing())
        .forEach(
            (replication, above) -> {
              Score twin = below.get(replication);
              if (twin != null) {
                double difference = Tournament.difference(above.percent(), twin.percent());
                differences.add(new Sample(above.draw().with(twin.draw()), difference));
              }
            });
    Estimate difference = Estimate.of(differences);
    return difference != null && difference.shownSign() > 0;
  }

  /** By scenario and replication, which games against different strategies share. */
  private Map<List<Integer>, Score> scoresByReplication(Standing standing) {
    var scores = new LinkedHashMap<List<Integer>, Score>();
    Games games = standing.games();
    for (int i = 0; i < games.size(); i++) {
      int game = games.outcomes().get(i).game();
      Double score = standing.scores().percent().get(game);
      if (score != null) {
        scores.put(
            List.of(plan.variantOf(game).scenario(), plan.replicationOf(game)),
            new Score(games.draws().get(i), score));
      }
    }
    return scores;
  }

  private List<Case> casesOf(Standing policy) {
    return Objects.requireNonNull(casesByPolicy.get(policy.policy()));
  }

  private Case worstOf(Standing policy) {
    return Collections.max(casesOf(policy), Comparator.comparingDouble(one -> one.score().mean()));
  }
}
