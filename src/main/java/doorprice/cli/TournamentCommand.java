package doorprice.cli;

import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.StrategySource;
import doorprice.study.LoadedPlugin;
import doorprice.study.Study;
import doorprice.study.StudyScenarios;
import doorprice.study.TournamentDesign;
import doorprice.study.report.PairingsReport;
import doorprice.study.report.TournamentReport;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code doorprice tournament}. */
@Command(
    name = "tournament",
    description = {
      "Rank pricing policies by playing each on the same scenarios and draws.",
      "With rivals who react, each policy plays against each, from both seats."
    },
    footer = {
      "  doorprice tournament south-carolina --policies ladder,shadow-price,explorer",
      "  doorprice tournament south-carolina my-market \\",
      "      --policies MyPolicy.java,explorer --replications 30 --out logs/mine",
      "  doorprice tournament south-carolina --policies ladder,explorer \\",
      "      --strategies truthful,markup,conceder,adaptive",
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
          "Built-in policies or your own, as for negotiate, with commas between them (default: all built in, except fixed).")
  private @Nullable List<String> policies;

  @Option(
      names = "--strategies",
      paramLabel = "S",
      completionCandidates = Completions.Strategies.class,
      description =
          "Suppliers' strategies, built in or your own, with commas between them. Every policy plays against each, which gives a matrix.")
  private List<String> strategies = new ArrayList<>();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Draws of each scenario, which every policy plays (default: 10).")
  private int replications = 10;

  @Mixin private ScenarioOptions settings;
  @Mixin private StudyOptions options;
  @Mixin private CommandTerminal terminal;

  private List<String> strategyNames = List.of();
  private boolean amongRivals;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(
        terminal,
        this::design,
        output -> {
          if (amongRivals) {
            PairingsReport.publish(output);
          } else {
            TournamentReport.publish(output, strategyNames);
          }
        });
  }

  private Study design(StudyScenarios opener) {
    Map<String, String> overrides = settings.overrides();
    if (overrides.containsKey(Setting.POLICY.key())) {
      throw new BadInputException("--set negotiation.policy has no effect here; use --policies");
    }
    if (overrides.containsKey(Setting.STRATEGY.key()) && !strategies.isEmpty()) {
      throw new BadInputException(
          "--set suppliers.strategy has no effect here; add it to --strategies");
    }
    List<Scenario> scenarios =
        scenarioNames.stream().map(name -> opener.open(name, overrides)).toList();
    List<LoadedPlugin<PolicySource>> loadedPolicies =
        load(
            PluginKind.POLICY,
            policies == null ? defaultPolicies() : policies,
            LoadedPlugin::policyFromUser);
    List<LoadedPlugin<StrategySource>> loadedStrategies =
        load(PluginKind.STRATEGY, strategies, LoadedPlugin::strategyFromUser);
    strategyNames = loadedStrategies.stream().map(strategy -> strategy.id().name()).toList();
    amongRivals = scenarios.get(0).settings().rivalsReact();
    return TournamentDesign.of(scenarios, loadedPolicies, loadedStrategies, replications);
  }

  // A tournament must resume with the command that began it, though policies were added since.
  private List<String> defaultPolicies() {
    List<String> names =
        options
            .out()
            .flatMap(TournamentDesign::defaultPoliciesOfTournamentIn)
            .orElseGet(BuiltInPolicies::names);
    if (!names.equals(BuiltInPolicies.names())) {
      terminal.note(
          "The tournament goes on with the policies that it began with: "
              + String.join(", ", names)
              + ".");
    }
    return names;
  }

  private static <S> List<LoadedPlugin<S>> load(
      PluginKind kind, List<String> lists, Function<String, LoadedPlugin<S>> loader) {
    String option = "--" + kind.plural();
    List<String> specs =
        lists.stream().flatMap(list -> PluginList.split(kind, list).stream()).toList();
    if (specs.contains("")) {
      throw new BadInputException(
          option
              + ": a name is empty; write them as in "
              + String.join(",", kind.builtInNames().subList(0, 2)));
    }
    var byName = new LinkedHashMap<String, LoadedPlugin<S>>();
    for (String spec : specs) {
      LoadedPlugin<S> plugin = loader.apply(spec);
      if (byName.put(plugin.id().name(), plugin) != null) {
        throw new BadInputException(
            option + ": two are called '" + plugin.id().name() + "'; drop or rename one");
      }
    }
    return List.copyOf(byName.values());
  }
}
