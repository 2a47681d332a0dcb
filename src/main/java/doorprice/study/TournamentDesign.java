package doorprice.study;

import doorprice.older.OlderStudies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Followers;
import doorprice.scenario.Scenario;
import doorprice.strategy.StrategySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The games of a tournament: by scenario, then by strategy, then by policy, so a match's are
 * together.
 */
public final class TournamentDesign {
  private static final String KIND = "tournament";

  private TournamentDesign() {}

  /** With no strategies, each scenario's suppliers follow the one that its settings name. */
  public static Study of(
      List<Scenario> scenarios,
      List<LoadedPlugin<PolicySource>> policies,
      List<LoadedPlugin<StrategySource>> strategies,
      int replications) {
    var pairings = new ArrayList<Players>();
    if (strategies.isEmpty()) {
      policies.forEach(policy -> pairings.add(new Players(policy, null)));
    } else {
      for (LoadedPlugin<StrategySource> strategy : truthfulFirst(strategies)) {
        policies.forEach(policy -> pairings.add(new Players(policy, strategy)));
      }
    }
    var entries = new ArrayList<Study.Entry>();
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      for (Players players : pairings) {
        entries.add(new Study.Entry(scenario, players, Map.of()));
      }
    }
    return new Study(KIND, scenarios, entries, replications);
  }

  /**
   * The policies of the tournament in this folder, if they were all that some release had built in.
   */
  public static Optional<List<String>> defaultPoliciesOfTournamentIn(Path folder) {
    return StudyFolder.storedPlan(folder)
        .filter(
            plan ->
                plan.kind().equals(KIND) && plan.policies().stream().allMatch(PluginId::builtIn))
        .map(plan -> plan.policies().stream().map(PluginId::name).toList())
        .filter(names -> Collections.indexOfSubList(names, OlderStudies.FIRST_POLICIES) == 0);
  }

  // A gain is measured against the truthful game, so that is played even if it is not listed.
  private static List<LoadedPlugin<StrategySource>> truthfulFirst(
      List<LoadedPlugin<StrategySource>> strategies) {
    LoadedPlugin<StrategySource> truthful = LoadedPlugin.builtInStrategy(Followers.TRUTHFUL);
    return Stream.concat(
            Stream.of(truthful),
            strategies.stream().filter(strategy -> !strategy.id().equals(truthful.id())))
        .toList();
  }
}
