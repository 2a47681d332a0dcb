package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.actors.cluster.JobRunner;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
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

  private final Map<String, Entrant> policies = new HashMap<>();
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
  private final Player player = new Player();

  /** Offers the built-in policies and these. */
  public WorkerGames(List<Entrant> own) {
    BuiltInPolicies.names().stream().map(Entrant::builtIn).forEach(this::offer);
    own.forEach(this::offer);
  }

  private void offer(Entrant policy) {
    policies.put(policy.id().skill(), policy);
  }

  @Override
  public Set<String> skills() {
    return Set.copyOf(policies.keySet());
  }

  @Override
  public byte[] run(byte[] description, Documents documents) throws InterruptedException {
    Job job;
    try {
      job = Json.MAPPER.readValue(description, Job.class);
    } catch (IOException e) {
      throw new UncheckedIOException("the study sent a game that cannot be read", e);
    }
    Entrant policy = policies.get(job.policy().skill());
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
