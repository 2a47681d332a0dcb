package doorprice.study;

import doorprice.scenario.Setting;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * plan.json: all that decides a study's results, and nothing else. Every variant is played once in
 * each replication. Games are numbered from 1, replication by replication.
 *
 * @param kind sweep, tournament or study
 * @param release of doorprice
 */
public record StudyPlan(
    int format,
    String kind,
    String release,
    int replications,
    List<Input> scenarios,
    List<Variant> variants) {

  static final int FORMAT = 1;

  /** A scenario: its name in reports, its own label, and the fingerprint of its resolved files. */
  public record Input(String name, String note, String sha256) {}

  /**
   * A scenario, a policy and settings.
   *
   * @param scenario an index into the plan's scenarios
   * @param seed the one from which each replication's is derived
   * @param drawsSamples false if a samples.csv gives every replication the same samples
   */
  public record Variant(
      int scenario,
      PolicyId policy,
      Map<String, String> settings,
      long seed,
      boolean drawsSamples) {}

  public int games() {
    return replications * variants.size();
  }

  /** The number of a game, from a variant's index and a replication that counts from 1. */
  public int game(int variant, int replication) {
    return (replication - 1) * variants.size() + variant + 1;
  }

  public Variant variantOf(int game) {
    return variants.get(variantIndexOf(game));
  }

  public int variantIndexOf(int game) {
    return (game - 1) % variants.size();
  }

  public Input scenarioOf(int game) {
    return scenarios.get(variantOf(game).scenario());
  }

  public int replicationOf(int game) {
    return (game - 1) / variants.size() + 1;
  }

  /** The same for every variant of a replication, so that they are compared on the same draws. */
  public long seedOf(int game) {
    String replication = Integer.toString(replicationOf(game));
    // 48 bits survive a spreadsheet and JavaScript, which round longer numbers.
    return Seeds.derive(variantOf(game).seed(), "replication", replication) >>> 16;
  }

  Job job(int game) {
    Variant variant = variantOf(game);
    var settings = new LinkedHashMap<>(variant.settings());
    settings.put(Setting.SEED.key(), Long.toString(seedOf(game)));
    settings.put(Setting.POLICY.key(), variant.policy().name());
    return new Job(game, scenarioOf(game).sha256(), variant.policy(), settings);
  }

  /** How an earlier plan differs from this one, in words; empty if they give the same results. */
  List<String> differencesFrom(StudyPlan earlier) {
    if (!kind.equals(earlier.kind)) {
      return List.of("it is a " + earlier.kind);
    }
    var differences = new ArrayList<String>();
    if (!release.equals(earlier.release)) {
      differences.add("it was begun by doorprice " + earlier.release);
    }
    if (replications != earlier.replications) {
      differences.add("it has --replications " + earlier.replications);
    }
    if (!scenarios.equals(earlier.scenarios)) {
      differences.add("its scenario files, --set or --seed differ");
    }
    if (!policies().equals(earlier.policies())) {
      differences.add("its policies, or their files, differ");
    }
    if (differences.isEmpty() && !variants.equals(earlier.variants)) {
      differences.add("it varies other settings or values");
    }
    return differences;
  }

  /** In the order in which they first play. */
  public List<PolicyId> policies() {
    return variants.stream().map(Variant::policy).distinct().toList();
  }
}
