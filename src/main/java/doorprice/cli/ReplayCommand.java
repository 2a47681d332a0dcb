package doorprice.cli;

import doorprice.study.GameResult;
import doorprice.study.LoadedPolicy;
import doorprice.study.ReplayedGame;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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
      "  doorprice replay logs/mine 18 --policy MyPolicy.java --out logs/game-18"
    })
final class ReplayCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the results.")
  private Path study;

  @Parameters(index = "1", paramLabel = "GAME", description = "The game's number in games.csv.")
  private int game;

  @Option(
      names = "--policy",
      paramLabel = "P",
      description = "Your own policy, if it played the game: a folder alone never runs a program.")
  private @Nullable String policy;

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
      int game, String run, GameResult.Status status, String reason, @Nullable Boolean same) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (watch && terminal.wantsJson()) {
      throw new BadInputException("give --watch or --json, not both");
    }
    ReplayedGame replay =
        ReplayedGame.of(study, game, policy == null ? null : LoadedPolicy.fromUser(policy), out);
    GameResult outcome = replay.outcome();
    if (Boolean.FALSE.equals(replay.same())) {
      terminal.warn(
          "the game did not end as it did before. Does the policy use a clock or unseeded random"
              + " numbers, or is this another release? --record keeps games as they are played.");
    }
    String status = outcome.status().word();
    terminal.result(
        new Result(
            game, replay.run().toString(), outcome.status(), outcome.reason(), replay.same()),
        () -> {
          terminal.line("Recorded " + replay.description() + ".");
          Text.indentedLines("Ended:  " + status + " (" + outcome.reason() + ")")
              .forEach(terminal::line);
          terminal.line("Run:    " + replay.run());
        });
    if (!outcome.counts()) {
      return ExitStatus.FAILED;
    }
    CommandLine line = spec.commandLine();
    return watch
        ? Main.run(line.getOut(), line.getErr(), "watch", replay.run().toAbsolutePath().toString())
        : ExitStatus.DONE;
  }
}
