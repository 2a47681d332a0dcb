package doorprice.study.report;

import doorprice.study.StudyPlan;
import java.util.List;
import java.util.stream.Stream;

/** Whether a report has confidence intervals, and how it says so. */
enum Intervals {
  GIVEN("with 95 % confidence intervals"),
  ONE_REPLICATION("with no confidence intervals, as there is one replication"),
  ONE_DRAW("with no confidence intervals, as no replication differs from another");

  private final String phrase;

  Intervals(String phrase) {
    this.phrase = phrase;
  }

  static Intervals of(StudyPlan plan, Stream<Games> groups) {
    if (groups.anyMatch(Games::hasIntervals)) {
      return GIVEN;
    }
    return plan.replications() == 1 ? ONE_REPLICATION : ONE_DRAW;
  }

  /** The heading of a table of means. */
  String heading(String subject) {
    return subject + ", " + phrase;
  }

  String footnote() {
    return this == GIVEN
        ? "A figure after \u00b1, a whisker or a bracket is a 95 % confidence interval unless it says otherwise."
        : "Means are given " + phrase + ".";
  }

  /** For the top of a page, where only their absence needs saying. */
  List<String> notices() {
    return this == GIVEN ? List.of() : List.of(footnote());
  }
}
