package doorprice.cli;

import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.study.LoadedPolicy;
import doorprice.study.Study;
import doorprice.study.StudyScenarios;
import doorprice.study.report.TournamentReport;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code doorprice tournament}. */
@Command(
    name = "tournament",
    description = "Rank pricing policies by playing each on the same scenarios and draws.",
    footer = {
      "  doorprice tournament south-carolina --policies ladder,shadow-price,explorer",
      "  doorprice tournament south-carolina my-market \\",
      "      --policies MyPolicy.java,explorer --replications 30 --out logs/mine",
      "  doorprice tournament south-carolina --replications 200 --listen 127.0.0.1"
    })
final class TournamentCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Completions.BundledScenarios.class,
      arity = "1..*",
      description = "Folders, or bundled scenarios' names.")
  private List<String> scenarioNames;

  @Option(
      names = "--policies",
      paramLabel = "P",
      completionCandidates = Completions.Policies.class,
      description =
          "Built-in policies or your own, as for negotiate, with commas between them (default: all built in).")
  private @Nullable List<String> policies;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Draws of each scenario, which every policy plays (default: 10).")
  private int replications = 10;

  @Mixin private ScenarioOptions settings;
  @Mixin private StudyOptions options;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(terminal, this::design, TournamentReport::publish);
  }

  private Study design(StudyScenarios opener) {
    Map<String, String> overrides = settings.overrides();
    if (overrides.containsKey(Setting.POLICY.key())) {
      throw new BadInputException("--set negotiation.policy has no effect here; use --policies");
    }
    List<Scenario> scenarios =
        scenarioNames.stream().map(name -> opener.open(name, overrides)).toList();
    List<LoadedPolicy> loadedPolicies = loadedPolicies();
    var entries = new ArrayList<Study.Entry>();
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      for (LoadedPolicy loadedPolicy : loadedPolicies) {
        entries.add(new Study.Entry(scenario, loadedPolicy, Map.of()));
      }
    }
    return new Study("tournament", scenarios, entries, replications);
  }

  private List<LoadedPolicy> loadedPolicies() {
    var loadedPolicies = new ArrayList<LoadedPolicy>();
    var names = new HashSet<String>();
    List<String> specs =
        policies == null
            ? BuiltInPolicies.names()
            : policies.stream()
                .flatMap(list -> PluginList.split(PluginKind.POLICY, list).stream())
                .toList();
    if (specs.contains("")) {
      throw new BadInputException("--policies: a name is empty; write them as in ladder,explorer");
    }
    for (String spec : specs) {
      LoadedPolicy loadedPolicy = LoadedPolicy.fromUser(spec);
      if (!names.add(loadedPolicy.id().name())) {
        throw new BadInputException(
            "--policies: two are called '" + loadedPolicy.id().name() + "'; drop or rename one");
      }
      loadedPolicies.add(loadedPolicy);
    }

    return loadedPolicies;
  }
}
