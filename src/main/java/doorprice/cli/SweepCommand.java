package doorprice.cli;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.study.Entrant;
import doorprice.study.Results;
import doorprice.study.Study;
import doorprice.study.analysis.Remarks;
import doorprice.study.analysis.Sweep;
import doorprice.study.report.SweepReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code doorprice sweep}. */
@Command(
    name = "sweep",
    description = "Play every combination of some settings' values, and report the trends.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice sweep south-carolina --vary risk.samples=50,125,250 \\",
      "      --replications 10",
      "  doorprice sweep south-carolina --vary refinery.ash-limit-percent=0.9,1,1.1 \\",
      "      --vary negotiation.policy=ladder,explorer --out logs/ash",
      "  doorprice sweep tiny --policy MyPolicy.java --vary policy.step=0.5,1,2"
    })
final class SweepCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      description = "A folder, or a bundled scenario's name.")
  private String scenarioName;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=A,B,C",
      description = "A key of scenario.conf and its values. Repeat it for a grid.")
  private List<String> varied;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Games of each combination, each on a seed of its own (default: 1).")
  private int replications = 1;

  @Option(
      names = "--policy",
      paramLabel = "P",
      completionCandidates = Words.Policies.class,
      description = "A built-in policy or your own, as for negotiate (default: the scenario's).")
  private @Nullable String policy;

  @Mixin private ScenarioOptions settings;
  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(terminal, this::design, SweepCommand::publish);
  }

  private Study design() {
    Map<String, String> overrides = settings.overrides();
    var fixed = new HashSet<>(overrides.keySet());
    if (policy != null) {
      fixed.add(Setting.POLICY.key());
    }
    List<Map<String, String>> cells = Grid.of(varied, fixed, replications);
    if (cells.stream().anyMatch(cell -> "use".equals(cell.get(Setting.SAMPLES_FILE.key())))) {
      // Otherwise a scenario that ignores its samples would reach workers without them.
      overrides.put(Setting.SAMPLES_FILE.key(), "use");
    }
    Scenario scenario = Scenarios.open(scenarioName, overrides);
    var loaded = new HashMap<String, Entrant>();
    var entries = new ArrayList<Study.Entry>();
    for (Map<String, String> cell : cells) {
      String typed = policy == null ? cell.get(Setting.POLICY.key()) : policy;
      Entrant entrant =
          typed == null
              ? Entrant.builtIn(scenario.settings().get(Setting.POLICY))
              : loaded.computeIfAbsent(typed, Entrant::fromUser);
      entries.add(new Study.Entry(0, entrant, cell));
    }
    return new Study("sweep", List.of(scenario), entries, replications);
  }

  private static void publish(StudyOutput output) {
    Results results = output.results();
    Sweep sweep = Sweep.of(results);
    var report = new SweepReport(sweep);
    output.add("means", "means.csv", sweep.means());
    output.finish(
        report.html(),
        Remarks.labels(results.plan()),
        Remarks.on(results.plan(), results.outcomes()),
        () -> output.show("Means, with 95 % confidence intervals", report.brief()));
  }
}
