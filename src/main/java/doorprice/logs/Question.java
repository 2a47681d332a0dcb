package doorprice.logs;

import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.support.BadInputException;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code logs} can be asked, and the filters that bear on each question. */
public enum Question {
  SUMMARY(),
  EVENTS("--agent", "--feedstock", "--type", "--rounds"),
  TIMELINE("--agent", "--feedstock", "--type", "--rounds"),
  ROUND("--agent", "--feedstock", "--rounds"),
  WHY("--agent", "--feedstock", "--rounds"),
  SUPPLIERS("--agent", "--feedstock", "--rounds"),
  DIFF("--agent", "--feedstock", "--type", "--rounds"),
  CHECK();

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> filters;

  Question(String... filters) {
    this.filters = List.of(filters);
  }

  public static Question named(String word) {
    List<String> words = Arrays.stream(values()).map(Text::word).toList();
    return Keyword.find(Question.class, word)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.format(
                        "'%s' is not a question; write logs RUN and then one of %s",
                        word, String.join(", ", words))));
  }

  /** Refuses a filter that would have no effect. */
  public void admit(String filter, boolean given) {
    if (given && !filters.contains(filter)) {
      throw new BadInputException(
          filter + " does not apply to " + Text.word(this) + "; try it with events");
    }
  }

  /**
   * Answers, and returns false only if a check failed. {@code other} is the second run of a diff.
   */
  public boolean ask(RecordedRun run, Filter filter, @Nullable String other, Answer answer) {
    switch (this) {
      case SUMMARY -> RunSummary.answer(run, answer);
      case EVENTS -> Timeline.events(run, filter, answer);
      case TIMELINE -> Timeline.ofAgent(run, filter, answer);
      case ROUND -> RoundReport.answer(run, filter, answer);
      case WHY -> Why.answer(run, filter, answer);
      case SUPPLIERS -> SupplierShares.answer(run, filter, answer);
      case DIFF -> RunDiff.answer(run, other, filter, answer);
      case CHECK -> {
        return LogCheck.answer(run, answer);
      }
    }
    return true;
  }
}
