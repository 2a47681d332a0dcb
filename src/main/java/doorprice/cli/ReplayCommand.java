package doorprice.cli;

import doorprice.journal.Summary;
import doorprice.scenario.PaymentRule;
import doorprice.study.FirstRelease;
import doorprice.study.GameResult;
import doorprice.study.LoadedPlugin;
import doorprice.study.Repetition;
import doorprice.study.ReplayedGame;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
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
  private static final String OTHER_CAUSES =
      "Does the policy or strategy use a clock or unseeded random numbers, or is this another release? --record keeps games as they are played.";

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the results.")
  private Path study;

  @Parameters(index = "1", paramLabel = "GAME", description = "The game's number in games.csv.")
  private int game;

  @Option(
      names = "--policy",
      paramLabel = "P",
      description =
          "Your own policy, if it played the game. A program is run only if you name it here.")
  private @Nullable String policy;

  @Option(
      names = "--strategy",
      paramLabel = "S",
      description = "Your own strategy, if the game's suppliers followed it.")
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
  public Integer call() throws IOException, InterruptedException {
    if (watch && terminal.wantsJson()) {
      throw new BadInputException("give --watch or --json, not both");
    }
    ReplayedGame replay =
        ReplayedGame.of(
            study,
            game,
            policy == null ? null : LoadedPlugin.policyFromUser(policy),
            strategy == null ? null : LoadedPlugin.strategyFromUser(strategy),
            out);
    GameResult outcome = replay.outcome();
    Repetition repetition = replay.repetition();
    Boolean same = repetition == null ? null : repetition.repeats();
    if (Boolean.FALSE.equals(same)) {
      terminal.warn("the game did not end as it did before. " + likelyCause(replay));
    }
    String note = noteOnSellers(replay);
    if (note != null && terminal.wantsJson()) {
      terminal.note(note);
    }
    String status = outcome.status().word();
    terminal.result(
        new Result(game, replay.run().toString(), outcome.status(), outcome.reason(), same, note),
        () -> {
          terminal.line("Recorded " + replay.description() + ".");
          if (!replay.rule().equals(PaymentRule.DOOR_PRICE)) {
            terminal.line("Rule:   " + replay.rule().describe());
          }
          Text.indentedLines("Ended:  " + status + " (" + outcome.reason() + ")")
              .forEach(terminal::line);
          terminal.line("Run:    " + replay.run());
          if (note != null) {
            terminal.line(note);
          }
        });
    if (!outcome.counts()) {
      return ExitStatus.FAILED;
    }
    CommandLine line = spec.commandLine();
    return watch
        ? Main.run(line.getOut(), line.getErr(), "watch", replay.run().toAbsolutePath().toString())
        : ExitStatus.DONE;
  }

  private static String likelyCause(ReplayedGame replay) {
    if (replay.byEarlierExplorer()) {
      return "The study's game was played by "
          + FirstRelease.EXPLORER_CHANGE
          + ". This run shows today's explorer; resuming the study with --redo-old-games brings its results up to date.";
    }
    return replay.repetition() == Repetition.DIFFERENT_UNDER_NEW_RULE
        ? "The study played it under the earlier rule for who sells, and a policy that looks at what was bought, or searches for the equilibrium, may now post other prices. "
            + OTHER_CAUSES
        : OTHER_CAUSES;
  }

  private static @Nullable String noteOnSellers(ReplayedGame replay) {
    String rule =
        "The study played this game under the earlier rule for who sells among equally cheap purchases, and this run shares them pro rata. The negotiation's prices and costs are the same";
    GameResult stored = replay.stored();
    Summary.Deal before = stored == null ? null : stored.deal();
    Summary.Deal now = replay.outcome().deal();
    if (replay.repetition() == Repetition.OTHER_PURCHASES && before != null && now != null) {
      String check =
          before.risk().passed() == now.risk().passed()
              ? ""
              : now.risk().passed()
                  ? " The deal now passes its risk check."
                  : " The deal now FAILS its risk check.";
      String profit = Text.dollars(now.supplierProfit());
      String storedProfit = Text.dollars(before.supplierProfit());
      String difference =
          profit.equals(storedProfit)
              ? "they make another blend"
              : "suppliers' profit is " + profit + " here, and " + storedProfit + " in the study";
      return rule + ", but the purchases differ: " + difference + "." + check;
    }
    return replay.repetition() == Repetition.SAME_TOTALS
        ? rule
            + ", as are the blend and the suppliers' total profit; each supplier's part may differ."
        : null;
  }
}
