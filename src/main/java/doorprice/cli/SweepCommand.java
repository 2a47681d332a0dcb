package doorprice.cli;

import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.StrategySource;
import doorprice.study.LoadedPlugin;
import doorprice.study.Players;
import doorprice.study.Study;
import doorprice.study.StudyScenarios;
import doorprice.study.SweepGrid;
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

/** {@code doorprice sweep}. */
@Command(
    name = "sweep",
    description = "Play every combination of some settings' values, and report the trends.",
    footer = {
      "  doorprice sweep south-carolina --vary risk.samples=50,125,250 \\",
      "      --replications 10",
      "  doorprice sweep south-carolina --vary refinery.ash-limit-percent=0.9,1,1.1 \\",
      "      --vary negotiation.policy=ladder,explorer --out logs/ash",
      "  doorprice sweep tiny --policy MyPolicy.java --vary policy.step=0.5,1,2",
      "  doorprice sweep south-carolina --strategy markup --vary strategy.margin=1,3,5"
    })
final class SweepCommand implements Callable<Integer> {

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
      completionCandidates = Completions.Policies.class,
      description = "A built-in policy or your own, as for negotiate (default: the scenario's).")
  private @Nullable String policy;

  @Mixin private StrategyOption strategy;
  @Mixin private ScenarioArgument source;
  @Mixin private StudyOptions options;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(terminal, this::design, SweepReport::publish);
  }

  private Study design(StudyScenarios scenarios) {
    Map<String, String> overrides = source.overrides();
    var fixed = new HashSet<>(overrides.keySet());
    if (policy != null) {
      fixed.add(Setting.POLICY.key());
    }
    if (strategy.spec() != null) {
      fixed.add(Setting.STRATEGY.key());
    }
    List<Map<String, String>> cells = SweepGrid.of(varied, fixed, replications);
    if (cells.stream().anyMatch(cell -> "use".equals(cell.get(Setting.SAMPLES_FILE.key())))) {
      // Otherwise a scenario that ignores its samples would reach workers without them.
      overrides.put(Setting.SAMPLES_FILE.key(), "use");
    }
    // A limit whose risk is given would be refused without the value that is varied.
    cells.get(0).entrySet().stream()
        .filter(one -> one.getKey().startsWith("limits."))
        .forEach(one -> overrides.put(one.getKey(), one.getValue()));
    Scenario scenario = scenarios.open(source.name(), overrides);
    return new Study("sweep", List.of(scenario), entries(scenario, cells), replications);
  }

  // What --vary gives was typed on the command line, so it may name the user's code.
  private List<Study.Entry> entries(Scenario scenario, List<Map<String, String>> cells) {
    var policies = new HashMap<String, LoadedPlugin<PolicySource>>();
    var strategies = new HashMap<String, LoadedPlugin<StrategySource>>();
    var entries = new ArrayList<Study.Entry>();
    for (Map<String, String> cell : cells) {
      String typedPolicy = cell.getOrDefault(Setting.POLICY.key(), policy);
      String typedStrategy = cell.getOrDefault(Setting.STRATEGY.key(), strategy.spec());
      var players =
          new Players(
              typedPolicy == null
                  ? LoadedPlugin.builtInPolicy(scenario.settings().get(Setting.POLICY))
                  : policies.computeIfAbsent(typedPolicy, LoadedPlugin::policyFromUser),
              typedStrategy == null
                  ? null
                  : strategies.computeIfAbsent(typedStrategy, LoadedPlugin::strategyFromUser));
      entries.add(new Study.Entry(0, players, cell));
    }
    return entries;
  }
}
