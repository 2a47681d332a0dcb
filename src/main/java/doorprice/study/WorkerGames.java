package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.cluster.JobRunner;
import doorprice.plugin.PluginKind;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays a worker's games. A job only picks from the policies and strategies that the worker was
 * started with, so no message can make it load or run anything.
 */
public final class WorkerGames implements JobRunner, AutoCloseable {
  private static final int SCENARIOS_KEPT = 32;

  private final Map<String, LoadedPlugin<PolicySource>> policies = new HashMap<>();
  private final Map<String, LoadedPlugin<StrategySource>> strategies = new HashMap<>();
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
  private final GamePlayer player = new GamePlayer();

  /** Offers the built-in policies and strategies, and these. */
  public WorkerGames(
      List<LoadedPlugin<PolicySource>> usersPolicies,
      List<LoadedPlugin<StrategySource>> usersStrategies) {
    Stream.concat(
            BuiltInPolicies.allNames().stream().map(LoadedPlugin::builtInPolicy),
            usersPolicies.stream())
        .forEach(policy -> policies.put(policy.capability(), policy));
    Stream.concat(
            BuiltInStrategies.names().stream().map(LoadedPlugin::builtInStrategy),
            usersStrategies.stream())
        .forEach(strategy -> strategies.put(strategy.capability(), strategy));
  }

  @Override
  public Set<String> capabilities() {
    return Stream.concat(policies.keySet().stream(), strategies.keySet().stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public byte[] run(byte[] description, Documents documents) throws InterruptedException {
    Job job =
        Io.attempt(
            "read the game that the study sent",
            () -> Json.MAPPER.readValue(description, Job.class));
    var players =
        new Players(
            pick(policies, PluginKind.POLICY, job.policy()),
            job.strategy() == null ? null : pick(strategies, PluginKind.STRATEGY, job.strategy()),
            job.rivals() == null ? null : pick(policies, PluginKind.POLICY, job.rivals()));
    Scenario scenario = scenario(job.scenario(), documents);
    return Json.line(player.play(job, scenario, players, null)).getBytes(UTF_8);
  }

  private static <S> LoadedPlugin<S> pick(
      Map<String, LoadedPlugin<S>> offered, PluginKind kind, PluginId wanted) {
    LoadedPlugin<S> plugin = offered.get(wanted.capability(kind));
    if (plugin == null) {
      throw new BadInputException(
          Text.format(
              "the study asked for the %s '%s', which was not offered",
              kind.word(), wanted.name()));
    }
    return plugin;
  }

  private synchronized Scenario scenario(String sha256, Documents documents)
      throws InterruptedException {
    Scenario scenario = scenarios.remove(sha256);
    if (scenario == null) {
      var packed = new PackedScenario(documents.fetch(sha256));
      if (!packed.sha256().equals(sha256)) {
        throw new UncheckedIOException("a scenario arrived damaged", new IOException(sha256));
      }
      scenario = packed.unpack();
    }
    scenarios.put(sha256, scenario);
    if (scenarios.size() > SCENARIOS_KEPT) {
      scenarios.remove(scenarios.keySet().iterator().next());
    }
    return scenario;
  }

  @Override
  public void close() {
    player.close();
  }
}
