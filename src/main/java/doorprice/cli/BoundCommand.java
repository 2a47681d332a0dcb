package doorprice.cli;

import doorprice.game.StatisticalBound;
import doorprice.risk.OrderStatistic;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bound",
    description =
        "Bound from below, with a stated confidence, the cost of truly meeting the risks.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice bound south-carolina",
      "  doorprice bound south-carolina --set risk.ash=0.1 --problems 2000 --json"
    })
final class BoundCommand implements Callable<Integer> {
  private static final int MOST = 1_000_000;

  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      description = "A scenario's folder, or a bundled one's name.")
  private String source;

  @Option(
      names = "--problems",
      paramLabel = "M",
      description = "Sample problems to solve. Default: 500.")
  private int problems = 500;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples in each. Default: chosen by a pilot run.")
  private @Nullable Integer samples;

  @Mixin private ScenarioOptions options;
  @Mixin private Terminal terminal;

  /** The bounds are null when, with that confidence, no purchase meets the risks. */
  record Bounds(
      String status,
      double confidence,
      int samples,
      int problems,
      int rank,
      @Nullable Double centralBound,
      @Nullable Double equilibriumBound) {}

  @Override
  public Integer call() {
    if (problems < 1 || problems > MOST || (samples != null && (samples < 1 || samples > 10_000))) {
      throw new BadInputException(
          "--problems must be from 1 to 1,000,000, and --samples from 1 to 10,000");
    }
    Scenario scenario = Scenarios.open(source, options.overrides());
    terminal.warnWithoutRounds(scenario);
    var bound = new StatisticalBound(scenario);
    terminal.progress("choosing the number of samples");
    OrderStatistic design =
        bound.design(problems, samples == null ? OptionalInt.empty() : OptionalInt.of(samples));
    terminal.progress(
        Text.format("solving %,d problems of %,d samples", problems, design.samples()));
    double central = bound.central(design).bound();
    double equilibrium = Math.max(central, bound.equilibrium(design).bound());
    var bounds =
        new Bounds(
            Double.isFinite(central) ? "bounded" : "infeasible",
            scenario.settings().get(Setting.CONFIDENCE),
            design.samples(),
            problems,
            design.rank(),
            Double.isFinite(central) ? central : null,
            Double.isFinite(equilibrium) ? equilibrium : null);
    terminal.result(bounds, () -> report(scenario, bounds));
    return Double.isFinite(central) ? Exit.DONE : Exit.NO_DEAL;
  }

  private void report(Scenario scenario, Bounds bounds) {
    var findings = new Findings(terminal, scenario);
    findings.heading("statistical lower bounds");
    terminal.line(
        Text.format(
            "With %.0f %% confidence each, truly meeting the risks costs",
            100 * bounds.confidence()));
    terminal.line("  a single owner:     " + atLeast(bounds.centralBound()));
    terminal.line("  at any door prices: " + atLeast(bounds.equilibriumBound()));
    findings.paragraph(
        Text.format(
            "Of M = %,d problems with N = %,d drawn samples each, ranked from the cheapest, the bound is the cost at rank T = %,d."
                + " More --problems tighten them; solve --set risk.method=exact gives a cost to compare.",
            bounds.problems(), bounds.samples(), bounds.rank()));
  }

  private static String atLeast(@Nullable Double bound) {
    return bound == null ? "no purchase meets them" : "at least " + Text.dollars(bound);
  }
}
