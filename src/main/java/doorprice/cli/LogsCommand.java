package doorprice.cli;

import doorprice.logs.Filter;
import doorprice.logs.FilterParser;
import doorprice.logs.Question;
import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.report.Answer.Format;
import doorprice.support.BadInputException;
import doorprice.support.Keyword;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answer questions about a recorded run. */
@Command(
    name = "logs",
    customSynopsis = "doorprice logs RUN [QUESTION [ARGUMENT]] [OPTIONS]",
    description = {
      "Answer questions about a recorded run, from its folder alone.",
      "",
      "  summary          the run at a glance (the default; with a filter, events)",
      "  events           the events that pass the filters",
      "  timeline AGENT   what one agent did; for a supplier, what it sold too",
      "  round [N]        one round, by feedstock",
      "  why [SUPPLIER]   why suppliers did or did not sell in a round",
      "  suppliers        tons, share and profit by supplier in a round",
      "  diff OTHER_RUN   the first round at which two runs differ",
      "  check            whether the log is whole and its sums add up; exit 2 if not",
      "",
      "round, why and suppliers are about the deal's round unless you name another.",
      ""
    },
    footer = {
      "  doorprice negotiate south-carolina --out logs/first",
      "  doorprice logs logs/first",
      "  doorprice logs logs/first why 45003 --round 12",
      "  doorprice logs logs/first suppliers --format csv > suppliers.csv",
      "  doorprice logs logs/first events --type offer --feedstock pine --rounds 3-9",
      "  doorprice logs logs/first diff logs/second"
    })
final class LogsCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "RUN", description = "A folder that negotiate wrote.")
  private Path folder;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUESTION",
      completionCandidates = Completions.Questions.class,
      description = "One of those above (default: summary).")
  private @Nullable String word;

  @Parameters(index = "2", arity = "0..1", paramLabel = "ARGUMENT", hidden = true)
  private @Nullable String argument;

  @Option(
      names = "--agent",
      paramLabel = "AGENT",
      description =
          "refinery, central, equilibrium, coordinator, or a supplier's id or name. Repeat for"
              + " several.")
  private List<String> agents = new ArrayList<>();

  @Option(
      names = "--feedstock",
      paramLabel = "NAME",
      description = "Only this feedstock. Repeat for several.")
  private List<String> feedstocks = new ArrayList<>();

  @Option(
      names = "--type",
      split = ",",
      paramLabel = "TYPE",
      description = "Only these events, such as prices-posted, offer or purchase.")
  private List<String> types = new ArrayList<>();

  @Option(
      names = {"--rounds", "--round"},
      paramLabel = "RANGE",
      description = "Only these rounds: 7, 3-9, or 3- for all from 3 on.")
  private @Nullable String rounds;

  @Option(
      names = "--format",
      completionCandidates = Completions.Formats.class,
      paramLabel = "FORMAT",
      description = "table (default), csv or json.")
  private @Nullable String format;

  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    Answer output = Answer.in(format(), terminal);
    Question question = question();
    RecordedRun run = RecordedRun.open(folder);
    Filter filter = new FilterParser(run).parse(agents, feedstocks, types, rounds);
    try {
      boolean passed = question.ask(run, filter, argument, output);
      output.finish(null);
      // The note labels reconstructed or synthetic data. The summary has shown it already.
      if (format() == Format.TABLE && question != Question.SUMMARY && !run.note().isEmpty()) {
        terminal.note("note: " + run.note());
      }
      return passed ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    } catch (BadInputException e) {
      output.finish(e.getMessage());
      throw e;
    } catch (Answer.ClosedException e) {
      return ExitStatus.FAILED;
    }
  }

  private Format format() {
    if (format == null) {
      return terminal.wantsJson() ? Format.JSON : Format.TABLE;
    }
    if (terminal.wantsJson() && !format.equals("json")) {
      throw new BadInputException("--json and --format " + format + " conflict; give one of them");
    }
    return Keyword.find(Format.class, format)
        .orElseThrow(() -> new BadInputException("--format is table, csv or json, not " + format));
  }

  /** The question, with its argument folded into the filter that it stands for. */
  private Question question() {
    boolean filtered =
        !agents.isEmpty() || !feedstocks.isEmpty() || !types.isEmpty() || rounds != null;
    Question implied = filtered ? Question.EVENTS : Question.SUMMARY;
    Question question = word == null ? implied : Question.named(word);
    question.admit("--agent", !agents.isEmpty());
    question.admit("--feedstock", !feedstocks.isEmpty());
    question.admit("--type", !types.isEmpty());
    question.admit("--rounds", rounds != null);
    if (argument != null) {
      switch (question) {
        case TIMELINE, WHY -> agents.add(argument);
        case ROUND -> {
          require(rounds == null, "name the round once, as in: round 7");
          rounds = argument;
        }
        default ->
            require(
                question == Question.DIFF,
                word + " takes no argument, but got '" + argument + "'; see the filters in --help");
      }
    }
    return question;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new BadInputException(fault);
    }
  }
}
