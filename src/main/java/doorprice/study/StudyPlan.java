package doorprice.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.plugin.PluginKind;
import doorprice.scenario.Followers;
import doorprice.scenario.Setting;
import doorprice.support.Added;
import doorprice.support.BadInputException;
import doorprice.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * plan.json: all that decides a study's results, and nothing else. Every variant is played once in
 * each replication. Games are numbered from 1, replication by replication.
 *
 * @param kind sweep, tournament or study
 * @param release the version of doorprice that began the study; any that reads its format resumes
 *     it
 */
public record StudyPlan(
    int format,
    String kind,
    String release,
    int replications,
    List<Input> scenarios,
    List<Variant> variants) {

  /** Format 1 is the same, with no strategies. */
  static final int FORMAT = 2;

  /** A scenario: its name in reports, its own label, and the fingerprint of its resolved files. */
  public record Input(String name, String note, String sha256) {}

  /**
   * A scenario, a policy, a strategy and settings.
   *
   * @param scenario an index into the plan's scenarios
   * @param strategy null if none is named, and then the suppliers are truthful
   * @param seed the one from which each replication's is derived
   * @param drawsSamples false if a samples.csv gives every replication the same samples
   * @param rivals the policy of the rivals who react; null if the settings decide
   */
  public record Variant(
      int scenario,
      PluginId policy,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PluginId strategy,
      Map<String, String> settings,
      long seed,
      boolean drawsSamples,
      @Added(1) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PluginId rivals) {
    public String strategyName() {
      return strategy == null ? Followers.TRUTHFUL : strategy.name();
    }

    public boolean truthful() {
      return strategyName().equals(Followers.TRUTHFUL);
    }

    /** As in "ladder", or "ladder against markup" if a strategy is named. */
    public String players() {
      return policy.name() + (strategy == null ? "" : " against " + strategy.name());
    }

    /** Its settings, with the names of its policy and strategy in place of what the user typed. */
    Map<String, String> overrides() {
      var overrides = new LinkedHashMap<>(settings);
      overrides.put(Setting.POLICY.key(), policy.name());
      if (strategy != null) {
        overrides.put(Setting.STRATEGY.key(), strategy.name());
      }
      return overrides;
    }

    /** All that a worker must offer to be given its games. */
    Set<String> capabilities() {
      return Stream.concat(
              Stream.concat(Stream.of(policy), Stream.ofNullable(rivals))
                  .map(id -> id.capability(PluginKind.POLICY)),
              Stream.ofNullable(strategy).map(id -> id.capability(PluginKind.STRATEGY)))
          .collect(Collectors.toUnmodifiableSet());
    }
  }

  public int games() {
    return replications * variants.size();
  }

  /** Refuses a number that no game of the study in this folder has. */
  public void requireGame(int game, Path study) {
    if (game < 1 || game > games()) {
      throw new BadInputException(
          "there is no game " + game + " in " + study + "; its games are 1 to " + games());
    }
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
    Map<String, String> settings = variant.overrides();
    settings.put(Setting.SEED.key(), Long.toString(seedOf(game)));

    return new Job(
        game,
        scenarioOf(game).sha256(),
        variant.policy(),
        variant.strategy(),
        settings,
        variant.rivals());
  }

  /**
   * How an earlier plan with these scenarios differs from this one, in words; empty if they are the
   * same games.
   */
  List<String> differencesFrom(StudyPlan earlier, List<Input> itsScenarios) {
    if (!kind.equals(earlier.kind)) {
      return List.of("it is a " + earlier.kind);
    }
    var differences = new ArrayList<String>();

    if (replications != earlier.replications) {
      differences.add("it has --replications " + earlier.replications);
    }
    if (!scenarios.equals(itsScenarios)) {
      differences.add("its scenario files, --set or --seed differ");
    }
    if (!policies().equals(earlier.policies())) {
      differences.add("its policies, or their files, differ");
    }
    if (!strategies().equals(earlier.strategies())) {
      differences.add("its strategies, or their files, differ");
    }
    if (differences.isEmpty() && !variants.equals(earlier.variants)) {
      differences.add("it varies other settings or values");
    }
    return differences;
  }

  /** In the order in which they first play. */
  public List<PluginId> policies() {
    return variants.stream().map(Variant::policy).distinct().toList();
  }

  List<PluginId> strategies() {
    return variants.stream().map(Variant::strategy).filter(Objects::nonNull).distinct().toList();
  }

  /** The names of the strategies other than the truthful one. */
  public List<String> untruthfulStrategies() {
    return variants.stream()
        .filter(variant -> !variant.truthful())
        .map(Variant::strategyName)
        .distinct()
        .toList();
  }

  /** The indices of the variants that pass the test. */
  public List<Integer> variantsWhere(Predicate<Variant> test) {
    return IntStream.range(0, variants.size())
        .filter(index -> test.test(variants.get(index)))
        .boxed()
        .toList();
  }
}
