package doorprice.cli;

import doorprice.scenario.PaymentRule;
import doorprice.study.GameResult;
import doorprice.study.GameRun;
import doorprice.study.Rebuilder;
import doorprice.study.StoredStudy;
import doorprice.study.StudyResults;
import doorprice.study.UsersPlugins;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code doorprice replay}. */
@Command(
    name = "replay",
    description = "Record one game of a sweep, tournament or study as a run, to watch or query.",
    footer = {
      "  doorprice replay logs/mine 17 --watch",
      "  doorprice replay logs/mine 18 --out logs/game-18"
    })
final class ReplayCommand implements Callable<Integer> {

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the results.")
  private Path study;

  @Parameters(index = "1", paramLabel = "GAME", description = "The game's number in games.csv.")
  private int game;

  @Option(
      names = "--policy",
      paramLabel = "P",
      description =
          "Your own policy, for a game whose moves are not stored. A program is run only if you name it here.")
  private @Nullable String policy;

  @Option(names = "--strategy", paramLabel = "S", description = "Your own strategy, likewise.")
  private @Nullable String strategy;

  @Option(
      names = "--out",
      paramLabel = "RUN",
      description = "A new folder for the run (default: DIR/runs/game-GAME).")
  private @Nullable Path out;

  @Option(names = "--watch", description = "Then serve the run's page, as watch does.")
  private boolean watch;

  @Mixin private CommandTerminal terminal;
  @Spec private CommandSpec spec;

  /** What --json prints. */
  record Result(
      int game,
      String run,
      GameResult.Status status,
      String reason,
      @Nullable Boolean same,
      @Nullable String note) {}

  @Override
  public Integer call() throws InterruptedException {
    if (watch && terminal.wantsJson()) {
      throw new BadInputException("give --watch or --json, not both");
    }
    StoredStudy stored = StoredStudy.open(study);
    stored.plan().requireGame(game, study);
    var plugins =
        new UsersPlugins(
            List.of(stored.plan().variantOf(game)),
            Stream.ofNullable(policy).toList(),
            Stream.ofNullable(strategy).toList());
    GameRun replay = Rebuilder.keep(stored, plugins, game, out);
    GameResult outcome = replay.outcome();
    List<String> notes =
        replay.caveats().stream().map(caveat -> "game " + game + ": " + caveat).toList();
    notes.forEach(terminal::warn);
    PaymentRule rule = PaymentRule.of(stored.settingsOf(game));
    terminal.result(
        new Result(
            game,
            replay.run().toString(),
            outcome.status(),
            outcome.reason(),
            stored.result(game) == null ? null : replay.origin().isWholeGame(),
            notes.isEmpty() ? null : String.join("; ", notes)),
        () -> {
          terminal.line("Recorded " + StudyResults.describe(stored.plan(), game) + ".");
          if (!rule.equals(PaymentRule.DOOR_PRICE)) {
            terminal.line("Rule:   " + rule.describe());
          }
          Text.indentedLines("Ended:  " + outcome.status().word() + " (" + outcome.reason() + ")")
              .forEach(terminal::line);
          terminal.line("Run:    " + replay.run());
        });

    CommandLine line = spec.commandLine();
    return watch
        ? Main.run(line.getOut(), line.getErr(), "watch", replay.run().toAbsolutePath().toString())
        : ExitStatus.DONE;
  }
}
