package doorprice.cli;

import doorprice.analysis.Answer;
import doorprice.analysis.Filter;
import doorprice.analysis.LogCheck;
import doorprice.analysis.RecordedRun;
import doorprice.analysis.RoundRange;
import doorprice.analysis.RoundReport;
import doorprice.analysis.RunDiff;
import doorprice.analysis.RunSummary;
import doorprice.analysis.SupplierShares;
import doorprice.analysis.Timeline;
import doorprice.analysis.Why;
import doorprice.cli.LogsOutput.Format;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    footerHeading = "%nExamples:%n",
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
      completionCandidates = Words.Questions.class,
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
      completionCandidates = Words.Formats.class,
      paramLabel = "FORMAT",
      description = "table (default), csv or json.")
  private @Nullable String format;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    LogsOutput output = LogsOutput.of(format(), terminal);
    LogsQuestion question = question();
    RecordedRun run = RecordedRun.open(folder);
    Filter filter =
        run.filter(agents, feedstocks, types, rounds == null ? null : RoundRange.parse(rounds));
    try {
      int exit = answer(question, run, filter, output);
      output.finish(null);
      // The summary has the label among its figures; it marks data as reconstructed or synthetic.
      if (format() == Format.TABLE && question != LogsQuestion.SUMMARY && !run.note().isEmpty()) {
        terminal.note("note: " + run.note());
      }
      return exit;
    } catch (BadInputException e) {
      output.finish(e.getMessage());
      throw e;
    } catch (LogsOutput.ClosedException e) {
      return Exit.FAILED;
    }
  }

  private Format format() {
    if (format == null) {
      return terminal.wantsJson() ? Format.JSON : Format.TABLE;
    }
    if (terminal.wantsJson() && !format.equals("json")) {
      throw new BadInputException("--json and --format " + format + " conflict; give one of them");
    }
    return Arrays.stream(Format.values())
        .filter(known -> Text.word(known).equals(format))
        .findFirst()
        .orElseThrow(() -> new BadInputException("--format is table, csv or json, not " + format));
  }

  /** The question, with its argument folded into the filter that it stands for. */
  private LogsQuestion question() {
    boolean filtered =
        !agents.isEmpty() || !feedstocks.isEmpty() || !types.isEmpty() || rounds != null;
    LogsQuestion implied = filtered ? LogsQuestion.EVENTS : LogsQuestion.SUMMARY;
    LogsQuestion question = word == null ? implied : LogsQuestion.named(word);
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
                question == LogsQuestion.DIFF,
                word + " takes no argument, but got '" + argument + "'; see the filters in --help");
      }
    }
    return question;
  }

  private int answer(LogsQuestion question, RecordedRun run, Filter filter, Answer answer) {
    switch (question) {
      case SUMMARY -> RunSummary.answer(run, answer);
      case EVENTS -> Timeline.events(run, filter, answer);
      case TIMELINE -> Timeline.ofAgent(run, filter, answer);
      case ROUND -> RoundReport.answer(run, filter, answer);
      case WHY -> Why.answer(run, filter, answer);
      case SUPPLIERS -> SupplierShares.answer(run, filter, answer);
      case DIFF -> RunDiff.answer(run, otherRun(), filter, answer);
      case CHECK -> {
        return LogCheck.answer(run, answer) ? Exit.DONE : Exit.BAD_INPUT;
      }
    }
    return Exit.DONE;
  }

  private RecordedRun otherRun() {
    if (argument == null) {
      throw new BadInputException("diff needs a second run, as in: logs RUN diff OTHER_RUN");
    }
    return RecordedRun.open(Path.of(argument));
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new BadInputException(fault);
    }
  }
}
