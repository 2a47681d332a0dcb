package doorprice.cli;

import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.List;

/** What {@code logs} can be asked, and the filters that bear on each question. */
enum LogsQuestion {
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

  LogsQuestion(String... filters) {
    this.filters = List.of(filters);
  }

  static LogsQuestion named(String word) {
    List<String> words = Arrays.stream(values()).map(Text::word).toList();
    if (!words.contains(word)) {
      throw new BadInputException(
          Text.format(
              "'%s' is not a question; write logs RUN and then one of %s",
              word, String.join(", ", words)));
    }
    return values()[words.indexOf(word)];
  }

  /** Refuses a filter that would have no effect. */
  void admit(String filter, boolean given) {
    if (given && !filters.contains(filter)) {
      throw new BadInputException(
          filter + " does not apply to " + Text.word(this) + "; try it with events");
    }
  }
}
