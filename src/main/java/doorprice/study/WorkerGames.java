package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.cluster.JobRunner;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Plays a worker's games. A job only picks from the policies that the worker was started with, so
 * no message can make it load or run anything.
 */
public final class WorkerGames implements JobRunner, AutoCloseable {
  private static final int SCENARIOS_KEPT = 32;

  private final Map<String, LoadedPolicy> policies = new HashMap<>();
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
  private final GamePlayer player = new GamePlayer();

  /** Offers the built-in policies and these. */
  public WorkerGames(List<LoadedPolicy> usersPolicies) {
    BuiltInPolicies.names().stream().map(LoadedPolicy::builtIn).forEach(this::offer);
    usersPolicies.forEach(this::offer);
  }

  private void offer(LoadedPolicy policy) {
    policies.put(policy.id().key(), policy);
  }

  @Override
  public Set<String> capabilities() {
    return Set.copyOf(policies.keySet());
  }

  @Override
  public byte[] run(byte[] description, Documents documents) throws InterruptedException {
    Job job =
        Io.attempt(
            "read the game that the study sent",
            () -> Json.MAPPER.readValue(description, Job.class));
    LoadedPolicy policy = policies.get(job.policy().key());
    if (policy == null) {
      throw new BadInputException(
          "the study asked for the policy '" + job.policy().name() + "', which was not offered");
    }
    Scenario scenario = scenario(job.scenario(), documents);
    return Json.line(player.play(job, scenario, policy, null)).getBytes(UTF_8);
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
