package doorprice.cli;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.journal.Summary;
import doorprice.report.terminal.DealReport;
import doorprice.report.terminal.RoundTicker;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.support.Cleanup;
import doorprice.support.ExitStatus;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = NegotiateCommand.NAME,
    description = "Play a negotiation, record it, and compare the deal with the equilibrium.",
    footer = {
      "  doorprice negotiate south-carolina",
      "  doorprice negotiate south-carolina --policy explorer --seed 7",
      "  doorprice negotiate south-carolina --strategy markup --set strategy.margin=5",
      "  doorprice negotiate my-market --set risk.method=exact --out run1 --json"
    })
final class NegotiateCommand implements Callable<Integer> {
  static final String NAME = "negotiate";

  @Mixin private PlayerOptions players;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder for the run. Default: a new one under logs/.")
  private @Nullable Path out;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    CompletableFuture<Simulator> starting = BackgroundStart.simulator();
    try (var alsoOnInterrupt = new Cleanup(() -> starting.join().close())) {
      return negotiate(starting);
    }
  }

  private int negotiate(CompletableFuture<Simulator> starting) {
    GameRequest request = players.load(source, terminal).refinery();
    Scenario scenario = request.scenario();
    scenario.requireOneNegotiation();
    Seasons.unusedSettings(
            scenario.settings(), "negotiate plays a normal year, and campaign plays the seasons")
        .forEach(terminal::warn);
    Path folder = out == null ? SafeFiles.newFolder(Path.of("logs"), scenario.name()) : out;
    Observer observer = terminal.wantsJson() ? Observer.NONE : new RoundTicker(terminal);

    Summary summary = request.start(starting.join(), folder, observer).await();

    summary.warnings().stream().skip(scenario.warnings().size()).forEach(terminal::warn);
    terminal.result(summary, () -> new DealReport(terminal, scenario).print(summary));
    return summary.deal() == null ? ExitStatus.NO_DEAL : ExitStatus.DONE;
  }
}
