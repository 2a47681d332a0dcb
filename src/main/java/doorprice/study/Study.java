package doorprice.study;

import doorprice.game.Rules;
import doorprice.plugin.PluginSpec;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import doorprice.support.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A plan, with the scenarios and policies that playing it takes. All of it is validated. */
public final class Study {
  private static final int MAX_GAMES = 100_000;

  /** One variant to play: an index into the scenarios, a policy, and overrides. */
  public record Entry(int scenario, LoadedPolicy policy, Map<String, String> settings) {}

  private final List<Scenario> scenarios;
  private final List<PackedScenario> packs;
  private final Map<String, LoadedPolicy> loadedPolicies = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final StudyPlan plan;

  /** Checks every entry's settings now, so that a slip in the last does not show hours later. */
  public Study(String kind, List<Scenario> scenarios, List<Entry> entries, int replications) {
    requireRoom(entries.size(), replications);
    this.scenarios =
        IntStream.range(0, scenarios.size())
            .mapToObj(index -> asStored(scenarios.get(index), index, entries))
            .toList();
    var variants = new ArrayList<StudyPlan.Variant>();
    for (Entry entry : entries) {
      variants.add(admit(entry, replications));
    }
    packs = this.scenarios.stream().map(PackedScenario::of).toList();
    plan = new StudyPlan(StudyPlan.FORMAT, kind, Version.CURRENT, replications, inputs(), variants);
  }

  // The first release stored no zone column, and its studies resume only on the same bytes.
  private static Scenario asStored(Scenario scenario, int index, List<Entry> entries) {
    boolean usesColumn =
        scenario.paymentRule().usesZoneColumn()
            || entries.stream()
                .filter(entry -> entry.scenario() == index)
                .anyMatch(
                    entry ->
                        PaymentRule.of(scenario.settings().with(entry.settings()))
                            .usesZoneColumn());
    return usesColumn ? scenario : scenario.withoutZoneColumn();
  }

  /** Refuses a study whose results would not fit in memory. */
  static void requireRoom(double variants, int replications) {
    if (replications < 1) {
      throw new BadInputException("--replications " + replications + ": give at least 1");
    }
    if (variants * replications > MAX_GAMES) {
      throw new BadInputException(
          Text.format(
              "that is %,.0f games, and the limit is %,d; give fewer values or replications",
              variants * replications, MAX_GAMES));
    }
  }

  private StudyPlan.Variant admit(Entry entry, int replications) {
    PolicyId policy = entry.policy().id();
    LoadedPolicy namesake = loadedPolicies.putIfAbsent(policy.name(), entry.policy());
    if (namesake != null && !namesake.id().equals(policy)) {
      throw new BadInputException(
          "two different policies are both called '" + policy.name() + "'; rename one");
    }
    Scenario scenario =
        scenarios
            .get(entry.scenario())
            .with(entry.settings())
            .with(Map.of(Setting.POLICY.key(), policy.name()));
    Rules.validate(scenario.settings());
    warnings.addAll(scenario.warnings());
    boolean draws = scenario.samples() == null;
    if (!draws && replications > 1) {
      warnings.add(
          (scenario.name() + " has a samples.csv, so all its replications have the same samples,")
              + " and those that come out the same count once in intervals and tests;"
              + " --set quality.samples-file=ignore draws new ones");
    }
    long seed = scenario.settings().get(Setting.SEED);
    return new StudyPlan.Variant(entry.scenario(), policy, entry.settings(), seed, draws);
  }

  private List<StudyPlan.Input> inputs() {
    var inputs = new ArrayList<StudyPlan.Input>();
    var names = new HashSet<String>();
    var nameByContents = new HashMap<String, String>();
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = scenarios.get(i);
      String sha256 = packs.get(i).sha256();
      String duplicate = nameByContents.put(sha256, scenario.name());
      if (duplicate != null) {
        throw new BadInputException(
            (duplicate + " and " + scenario.name() + " are the same scenario,")
                + " whose games would count twice; name it once, and use --replications");
      }
      String name = scenario.name();
      for (int copy = 2; !names.add(name); copy++) {
        name = scenario.name() + "-" + copy;
      }
      inputs.add(new StudyPlan.Input(name, scenario.settings().get(Setting.NOTE), sha256));
    }
    return inputs;
  }

  public StudyPlan plan() {
    return plan;
  }

  /** Adds to the {@link #warnings}. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** What is allowed but probably not meant. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The settings under which a variant is played. */
  public Settings settingsOf(int variant) {
    StudyPlan.Variant played = plan.variants().get(variant);
    return scenarios.get(played.scenario()).settings().with(played.settings());
  }

  /** A game's scenario, with its variant's settings and its replication's seed. */
  public Scenario asPlayedIn(int game) {
    return scenarioOf(game).with(plan.job(game).settings());
  }

  /** Where the copy of a game's scenario lies, from the study's folder. */
  public Path storedScenarioOf(int game) {
    return StudyFolder.scenarioFolder(Path.of(""), plan, plan.variantOf(game).scenario());
  }

  /** The payment rule under which a variant is played. */
  public PaymentRule ruleOf(int variant) {
    return PaymentRule.of(settingsOf(variant));
  }

  /** How the user named a game's policy; empty if it is built in. */
  public Optional<PluginSpec> specOf(int game) {
    return policyOf(game).spec();
  }

  /** In the order in which they first play. */
  List<LoadedPolicy> policies() {
    return List.copyOf(loadedPolicies.values());
  }

  Scenario scenarioOf(int game) {
    return scenarios.get(plan.variantOf(game).scenario());
  }

  LoadedPolicy policyOf(int game) {
    return Objects.requireNonNull(loadedPolicies.get(plan.variantOf(game).policy().name()));
  }

  List<PackedScenario> packs() {
    return packs;
  }
}
