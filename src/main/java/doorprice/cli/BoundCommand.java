package doorprice.cli;

import doorprice.comparison.StatisticalBound;
import doorprice.report.terminal.BoundReport;
import doorprice.risk.OrderStatistic;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Text;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bound",
    description = "Give a statistical lower bound on the cost of truly meeting the risks.",
    footer = {
      "  doorprice bound south-carolina",
      "  doorprice bound south-carolina --set risk.ash=0.1 --problems 2000 --json"
    })
final class BoundCommand implements Callable<Integer> {
  private static final int MOST = 1_000_000;

  @Option(
      names = "--problems",
      paramLabel = "M",
      description = "Sample problems to solve. Default: 500.")
  private int problems = 500;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples in each problem. Default: chosen by a pilot run.")
  private @Nullable Integer samples;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    if (problems < 1 || problems > MOST || (samples != null && (samples < 1 || samples > 10_000))) {
      throw new BadInputException(
          "--problems must be from 1 to 1,000,000, and --samples from 1 to 10,000");
    }
    Scenario scenario = source.openWithoutRounds(terminal);
    var bound = new StatisticalBound(scenario);
    terminal.progress("choosing the number of samples");
    OrderStatistic design =
        bound.design(problems, samples == null ? OptionalInt.empty() : OptionalInt.of(samples));
    terminal.progress(
        Text.format("solving %,d problems of %,d samples", problems, design.samples()));
    double central = bound.central(design).bound();
    double equilibrium = Math.max(central, bound.equilibrium(design).bound());
    var report = BoundReport.of(scenario, design, central, equilibrium);
    terminal.computed(report, () -> report.print(terminal, scenario));
    return Double.isFinite(central) ? ExitStatus.DONE : ExitStatus.NO_DEAL;
  }
}
