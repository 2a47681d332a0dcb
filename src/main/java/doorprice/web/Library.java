package doorprice.web;

import doorprice.campaign.StoredCampaign;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.InformedPolicy;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import doorprice.replay.RecordedRun;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scenarios, policies, strategies and runs that a server was given. It serves nothing else. */
final class Library {
  private static final int MAX_RUNS_LISTED = 500;
  // A study keeps its games a few folders down.
  private static final int STUDY_DEPTH = 5;

  private record Listed(String stamp, Listing.RunRow row) {}

  private final Path logs;
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
  private final Map<String, PolicySource> ownPolicies = new LinkedHashMap<>();
  private final Map<String, Listing.PolicyRow> policyRows = new LinkedHashMap<>();
  private final Map<String, StrategySource> ownStrategies = new LinkedHashMap<>();
  private final Map<Object, Supplier<List<MadeBy.File>>> digestsBySource = new HashMap<>();
  private final List<Path> studies = new ArrayList<>();
  private final Map<String, ServedRun> runs = new HashMap<>();
  private final Map<String, Listed> rows = new HashMap<>();

  /** New runs are recorded in {@code logs}, and those already there are offered. */
  Library(Path logs) {
    this.logs = logs;
  }

  synchronized void add(Scenario scenario) {
    scenarios.put("given-" + (scenarios.size() + 1), scenario);
  }

  /** Only the command line may call this: such a policy can be any program. */
  synchronized void add(PolicySource policy, String spec) {
    digestsBySource.put(policy, digestsOf(spec));
    ownPolicies.put(policy.name(), policy);
  }

  /** Only the command line may call this either. */
  synchronized void add(StrategySource strategy, String spec) {
    digestsBySource.put(strategy, digestsOf(spec));
    ownStrategies.put(strategy.name(), strategy);
  }

  synchronized void add(ServedRun run) {
    runs.put(run.id(), run);
  }

  /** Offers the runs anywhere in a folder, now and as more come; false if it has none. */
  synchronized boolean addRunsUnder(Path folder) {
    studies.add(folder);
    return !ServedRun.under(folder, STUDY_DEPTH).isEmpty();
  }

  Path newRunFolder(Scenario scenario, String policy) {
    return SafeFiles.newFolder(logs, scenario.name() + "-" + policy);
  }

  OutputFolder newCampaignFolder(Scenario scenario) {
    return StoredCampaign.claim(null, logs, scenario);
  }

  synchronized ServedRun run(String id) {
    if (!runs.containsKey(id)) {
      lookForRuns();
    }
    return Optional.ofNullable(runs.get(id))
        .orElseThrow(() -> RefusedRequestException.notFound("run"));
  }

  /** Null unless there are two runs. */
  @Nullable DifferencesView differences(List<String> ids) {
    return ids.size() == 2 ? DifferencesView.between(run(ids.get(0)), run(ids.get(1))) : null;
  }

  synchronized Optional<Scenario> scenario(String id) {
    return Scenarios.bundled().contains(id)
        ? Optional.of(Scenarios.readBundled(id))
        : Optional.ofNullable(scenarios.get(id));
  }

  synchronized PolicySource policy(String name) {
    PolicySource given = ownPolicies.get(name);
    return given != null ? given : PluginLoader.builtInPolicy(name);
  }

  synchronized StrategySource strategyOf(Scenario scenario) {
    StrategySource given = ownStrategies.get(scenario.settings().get(Setting.STRATEGY));
    return given != null ? given : BuiltInStrategies.of(scenario);
  }

  /** What makes a game that starts now. Without a policy, a person posts the prices. */
  synchronized MadeBy madeBy(@Nullable PolicySource policy, StrategySource strategy) {
    return MadeBy.buildWith(
        digestsBySource.getOrDefault(policy, List::of).get(),
        digestsBySource.getOrDefault(strategy, List::of).get());
  }

  // A file may be edited while the server runs, and a game plays the version that was read for it.
  private static Supplier<List<MadeBy.File>> digestsOf(String spec) {
    List<MadeBy.File> loaded = PluginSpec.digestsOf(spec);
    return new PluginSpec(spec).isReadOnce() ? () -> loaded : () -> PluginSpec.digestsOf(spec);
  }

  synchronized Listing list(Predicate<String> isRunning) {
    var scenarioRows = new ArrayList<Listing.ScenarioRow>();
    scenarios.forEach(
        (id, scenario) -> scenarioRows.add(Listing.ScenarioRow.of(id, true, scenario)));
    for (String name : Scenarios.bundled()) {
      Scenario scenario = Scenarios.readBundled(name);
      if (!scenarios.containsValue(scenario)) {
        scenarioRows.add(Listing.ScenarioRow.of(name, false, scenario));
      }
    }
    ownPolicies.keySet().forEach(name -> policyRows.computeIfAbsent(name, this::policyRow));
    BuiltInPolicies.names().forEach(name -> policyRows.computeIfAbsent(name, this::policyRow));
    lookForRuns();
    // A campaign's first run leads to the others.
    List<ServedRun> listed =
        runs.values().stream()
            .filter(
                run ->
                    StoredCampaign.placeOf(run.path())
                        .map(CampaignPlace::opensCampaign)
                        .orElse(true))
            .toList();
    // The times are read once, because a live run's would change while they are sorted.
    List<Listing.RunRow> runRows =
        listed.stream()
            .map(run -> Map.entry(run, run.modifiedMillis()))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MAX_RUNS_LISTED)
            .map(dated -> row(dated.getKey(), isRunning.test(dated.getKey().id())))
            .toList();
    return new Listing(
        scenarioRows,
        List.copyOf(policyRows.values()),
        Stream.concat(BuiltInStrategies.names().stream(), ownStrategies.keySet().stream())
            .distinct()
            .toList(),
        runRows,
        listed.size() - runRows.size());
  }

  private void lookForRuns() {
    runs.values().removeIf(run -> !RecordedRun.isRun(run.path()));
    rows.keySet().retainAll(runs.keySet());
    ServedRun.under(logs, 1).forEach(this::add);
    studies.forEach(study -> ServedRun.under(study, STUDY_DEPTH).forEach(this::add));
  }

  // A national run's summary is megabytes long, so it is read once.
  private Listing.RunRow row(ServedRun run, boolean running) {
    String stamp = running + " " + run.path().toFile().lastModified() + " " + run.setUpMillis();
    Listed known = rows.get(run.id());
    if (known == null || !known.stamp().equals(stamp)) {
      known = new Listed(stamp, Listing.RunRow.of(run, running));
      rows.put(run.id(), known);
    }
    return known.row();
  }

  // Only an instance tells whether a policy is informed.
  private Listing.PolicyRow policyRow(String name) {
    PricingPolicy policy = policy(name).factory().get();
    policy.close();
    return new Listing.PolicyRow(name, policy instanceof InformedPolicy);
  }
}
