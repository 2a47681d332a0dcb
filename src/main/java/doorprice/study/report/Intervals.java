package doorprice.study.report;

import doorprice.study.StudyPlan;
import java.util.List;

/** Whether a report has confidence intervals, and how it says so. */
enum Intervals {
  GIVEN("with 95 % confidence intervals"),
  ONE_REPLICATION("with no confidence intervals, as there is one replication"),
  LEARNING("with no confidence intervals, as the games are not independent"),
  ONE_DRAW("with no confidence intervals, as no replication differs from another");

  private final String phrase;

  Intervals(String phrase) {
    this.phrase = phrase;
  }

  static Intervals of(StudyPlan plan, List<Games> groups) {
    if (groups.stream().anyMatch(games -> games.distinctDraws() > 1)) {
      return GIVEN;
    }
    if (plan.replications() == 1) {
      return ONE_REPLICATION;
    }
    return groups.stream().anyMatch(Games::mayLearn) ? LEARNING : ONE_DRAW;
  }

  /** The heading of a table of means. */
  String heading(String subject) {
    return subject + ", " + phrase;
  }

  String footnote() {
    return this == GIVEN
        ? "A figure after \u00b1, a whisker or a bracket is a 95 % confidence interval unless it says otherwise:"
            + " Student's t for a mean, and Wilson's for a share of deals."
        : "Means are given " + phrase + ".";
  }

  /** For the top of a page, where only their absence needs saying. */
  List<String> notices() {
    return this == GIVEN ? List.of() : List.of(footnote());
  }

  /** Why some of these groups have wider intervals than their number of games suggests, or none. */
  List<String> notesOnRepeats(StudyPlan plan, List<Games> groups) {
    boolean repeats =
        groups.stream()
            .anyMatch(
                games -> !games.mayLearn() && games.distinctDraws() < replications(plan, games));
    return this == GIVEN && repeats
        ? List.of(
            "Some games are identical. They count once in intervals and tests, so a mean of nothing but identical games has no interval.")
        : List.of();
  }

  private static long replications(StudyPlan plan, Games games) {
    return games.outcomes().stream()
        .map(game -> List.of(plan.scenarioOf(game.game()), plan.replicationOf(game.game())))
        .distinct()
        .count();
  }
}
