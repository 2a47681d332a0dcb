package doorprice.cli;

import doorprice.history.GameSource;
import doorprice.history.RowSelection;
import doorprice.logs.LogsRequest;
import doorprice.logs.Question;
import doorprice.report.Answer;
import doorprice.report.Answer.Format;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Keyword;
import doorprice.support.RunFailedException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answer questions about a run or a study. */
@Command(
    name = "logs",
    customSynopsis = "doorprice logs FOLDER [QUESTION [ARGUMENT]] [OPTIONS]",
    description = {
      "Answer questions about a run or a study, from its folder alone.",
      "",
      "  summary          the run at a glance (the default; with a filter, events)",
      "  events           the events that pass the filters",
      "  timeline AGENT   what one agent did; for a supplier, what it sold too",
      "  round [N]        one round, by feedstock",
      "  why [SUPPLIER]   why suppliers did or did not sell in a round",
      "  suppliers        tons, share and profit by supplier in a round",
      "  diff OTHER_RUN   the first round at which two runs differ",
      "  check            whether the log is whole and its sums add up; exit 2 if not",
      "  ledger           tons, costs and profit by line, to group, sort and compare",
      "  export           tidy CSV tables for pandas, R or DuckDB, in --out DIR",
      "",
      "round, why, suppliers and ledger are about the deal unless you name rounds.",
      "For a sweep, tournament or study, summary, ledger and export cover every game,",
      "and the other questions need --game. Games that were not recorded are rebuilt.",
      "For a campaign they cover every season, and the other questions need --season.",
      "Among rivals, those are about the refinery's final purchase unless you name another.",
      ""
    },
    footer = {
      "  doorprice negotiate south-carolina --out logs/first",
      "  doorprice logs logs/first",
      "  doorprice logs logs/first why 45003 --round 12",
      "  doorprice logs logs/first suppliers --format csv > suppliers.csv",
      "  doorprice logs logs/first events --type offer --feedstock pine --rounds 3-9",
      "  doorprice logs logs/first diff logs/second",
      "  doorprice logs logs/first ledger --by supplier --columns margins --sort profit",
      "  doorprice logs logs/first ledger --by feedstock --columns costs --total",
      "  doorprice logs logs/first ledger --rounds 1- --by supplier \\",
      "      --columns activity --where rounds_sold=0",
      "  doorprice logs logs/second ledger --against logs/first --sort profit_change",
      "  doorprice logs logs/cup ledger --across policy --where deals_sold_percent=100",
      "  doorprice logs logs/cup export --out tables"
    })
final class LogsCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "A run that negotiate wrote, or a campaign, sweep, tournament or study.")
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

  @Mixin private LedgerArguments ledger;

  @Option(names = "--out", paramLabel = "DIR", description = "export: a new folder for the tables.")
  private @Nullable Path out;

  @Option(
      names = "--tables",
      split = ",",
      paramLabel = "TABLE",
      completionCandidates = Completions.ExportedTables.class,
      description = "export: only these of games, rounds, prices, offers, ledger and limits.")
  private List<String> tables = new ArrayList<>();

  @Option(names = "--game", paramLabel = "N", description = "Only this game of a study.")
  private @Nullable Integer game;

  @Option(names = "--season", paramLabel = "N", description = "Only this season of a campaign.")
  private @Nullable Integer season;

  @Option(
      names = "--turn",
      paramLabel = "N",
      description = "Among rivals, only this turn of a season; 0 for the final purchases.")
  private @Nullable Integer turn;

  @Option(
      names = "--buyer",
      paramLabel = "NAME",
      description = "Among rivals, only this buyer: refinery, or a rival's name.")
  private @Nullable String buyer;

  @Option(
      names = {"--policy", "--policies"},
      paramLabel = "P",
      description =
          "Your own policy, for a study's games whose moves are not stored. A program is run only if you name it here. Repeat for several.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = {"--strategy", "--strategies"},
      paramLabel = "S",
      description = "Your own strategy, likewise.")
  private List<String> strategies = new ArrayList<>();

  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    Answer output = Answer.in(format(), terminal);
    Question question = question();
    List<Path> folders = Stream.concat(Stream.of(folder), ledger.against().stream()).toList();
    List<GameSource> sources = GameSource.open(folders, policies, strategies, terminal);
    GameSource source = sources.get(0);
    var selection =
        new RowSelection(agents, feedstocks, rounds, game, season, turn, buyer, ledger.where());
    var request = new LogsRequest(selection, types, argument, ledger.options(), out, tables);
    try {
      boolean passed = question.ask(sources, request, output);
      output.finish(null);
      // The note labels reconstructed or synthetic data. A run's summary has shown it already.
      if (format() == Format.TABLE
          && (question != Question.SUMMARY || !source.hasOneRunIn(selection))) {
        source.notes().forEach(note -> terminal.note("note: " + note));
      }
      return passed ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    } catch (BadInputException | RunFailedException | UncheckedIOException e) {
      output.finish(String.valueOf(e.getMessage()));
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
    Question implied =
        !ledger.given().isEmpty() ? Question.LEDGER : filtered ? Question.EVENTS : Question.SUMMARY;
    Question question = word == null ? implied : Question.named(word);
    question.admit("--agent", !agents.isEmpty());
    question.admit("--feedstock", !feedstocks.isEmpty());
    question.admit("--type", !types.isEmpty());
    question.admit("--rounds", rounds != null);
    question.admit("--out", out != null);
    question.admit("--tables", !tables.isEmpty());
    ledger.given().forEach(option -> question.admit(option, true));
    require(
        game == null || ledger.against().isEmpty(),
        "--game and --against do not go together; pick games on both sides with --where");
    if (argument != null) {
      switch (question) {
        case TIMELINE, WHY, LEDGER -> agents.add(argument);
        case EXPORT -> {
          require(out == null, "name the folder once, as in: export --out tables");
          out = Path.of(argument);
        }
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
