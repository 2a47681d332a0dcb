package doorprice.study;

import doorprice.older.OlderStudies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Followers;
import doorprice.scenario.Rival;
import doorprice.scenario.Scenario;
import doorprice.scenario.Settings;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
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
    if (scenarios.stream().map(scenario -> scenario.settings().rivalsReact()).distinct().count()
        > 1) {
      throw new BadInputException(
          "rivals react in some of these scenarios and not in others, so their scores cannot be compared; play two tournaments");
    }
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
        entries.addAll(seatings(scenario, scenarios.get(scenario).settings(), players, policies));
      }
    }
    return new Study(KIND, scenarios, entries, replications);
  }

  /**
   * Against rivals who react, a policy meets each policy in their seats, which gets the same
   * parameters.
   */
  private static List<Study.Entry> seatings(
      int scenario, Settings settings, Players players, List<LoadedPlugin<PolicySource>> policies) {
    if (!settings.rivalsReact()) {
      return List.of(new Study.Entry(scenario, players, Map.of()));
    }
    var entries = new ArrayList<Study.Entry>();
    for (LoadedPlugin<PolicySource> other : policies) {
      var seated = new LinkedHashMap<String, String>();
      for (Rival rival : settings.reactingRivals()) {
        seated.put(rival.policyKey(), other.id().name());
        settings
            .policyParameters()
            .forEach((name, value) -> seated.put(rival.parameterKey(name), value));
      }
      entries.add(
          new Study.Entry(
              scenario, new Players(players.policy(), players.strategy(), other), seated));
    }
    return entries;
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
