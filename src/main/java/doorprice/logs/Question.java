package doorprice.logs;

import doorprice.check.LogCheck;
import doorprice.export.Export;
import doorprice.history.GameSource;
import doorprice.ledger.Ledger;
import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.support.BadInputException;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What {@code logs} can be asked, and the options that bear on each question. */
public enum Question {
  SUMMARY(),
  EVENTS("--agent", "--feedstock", "--type", "--rounds"),
  TIMELINE("--agent", "--feedstock", "--type", "--rounds"),
  ROUND("--agent", "--feedstock", "--rounds"),
  WHY("--agent", "--feedstock", "--rounds"),
  SUPPLIERS("--agent", "--feedstock", "--rounds"),
  DIFF("--agent", "--feedstock", "--type", "--rounds"),
  CHECK(),
  LEDGER(
      "--agent",
      "--feedstock",
      "--rounds",
      "--by",
      "--across",
      "--against",
      "--where",
      "--sort",
      "--limit",
      "--columns",
      "--total"),
  EXPORT("--rounds", "--where", "--out", "--tables");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> options;

  Question(String... options) {
    this.options = List.of(options);
  }

  public static Question named(String word) {
    List<String> words = Arrays.stream(values()).map(Text::word).toList();
    String advice = "write logs RUN and then one of " + String.join(", ", words);
    return Keyword.find(Question.class, word)
        .orElseThrow(() -> new BadInputException("'" + word + "' is not a question; " + advice));
  }

  /** Refuses an option that would have no effect. */
  public void admit(String option, boolean given) {
    if (given && !options.contains(option)) {
      Question other =
          Stream.of(values()).filter(one -> one.options.contains(option)).findFirst().orElseThrow();
      throw new BadInputException(
          option + " does not apply to " + Text.word(this) + "; try it with " + Text.word(other));
    }
  }

  /**
   * Answers about the first source, and returns false only if a check failed. A second is a
   * ledger's base.
   */
  public boolean ask(List<GameSource> sources, LogsRequest request, Answer answer)
      throws InterruptedException {
    GameSource source = sources.get(0);
    source.require(request.selection());
    if (this == LEDGER) {
      Ledger.answer(sources, request.selection(), request.ledger(), answer);
    } else if (this == EXPORT) {
      Export.answer(source, request.selection(), request.out(), request.tables(), answer);
    } else if (this == SUMMARY && !source.hasOneRunIn(request.selection())) {
      GameList.answer(source, request.selection(), answer);
    } else {
      return source.askRun(request.selection(), answer::warn, run -> ask(run, request, answer));
    }
    return true;
  }

  private boolean ask(RecordedRun run, LogsRequest request, Answer answer) {
    Filter filter = Filter.parse(run, request.selection(), request.types());
    switch (this) {
      case SUMMARY -> RunSummary.answer(run, answer);
      case EVENTS -> Timeline.events(run, filter, answer);
      case TIMELINE -> Timeline.ofAgent(run, filter, answer);
      case ROUND -> RoundReport.answer(run, filter, answer);
      case WHY -> Why.answer(run, filter, answer);
      case SUPPLIERS -> SupplierShares.answer(run, filter, answer);
      case DIFF -> RunDiff.answer(run, request.argument(), filter, answer);
      case CHECK -> {
        return LogCheck.answer(run, answer);
      }
      case LEDGER, EXPORT -> throw new IllegalStateException(this + " is not about one run");
    }
    return true;
  }
}
