package doorprice.study;

import doorprice.campaign.BuyersPlayers;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Followers;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import doorprice.support.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plan, with the scenarios, policies and strategies that playing it takes. All of it is
 * validated.
 */
public final class Study {
  private static final int MAX_GAMES = 100_000;

  /** One variant to play: an index into the scenarios, the two sides, and overrides. */
  public record Entry(int scenario, Players players, Map<String, String> settings) {}

  private final List<Scenario> scenarios;
  private final List<PackedScenario> packs;
  private final List<Players> playersByVariant;
  private final Map<String, LoadedPlugin<?>> plugins = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final StudyPlan plan;
  private final boolean playsOnlyCampaigns;

  /** Checks every entry's settings now, so that a slip in the last does not show hours later. */
  public Study(String kind, List<Scenario> scenarios, List<Entry> entries, int replications) {
    requireRoom(entries.size(), replications);
    this.scenarios =
        IntStream.range(0, scenarios.size())
            .mapToObj(index -> asStored(scenarios.get(index), index, entries))
            .toList();
    playersByVariant = entries.stream().map(this::withScenariosStrategy).toList();
    playersByVariant.forEach(players -> players.plugins().forEach(this::admit));
    List<StudyPlan.Variant> variants =
        IntStream.range(0, entries.size())
            .mapToObj(i -> variant(entries.get(i), playersByVariant.get(i)))
            .toList();
    boolean anyStrategy = !variants.stream().allMatch(StudyPlan.Variant::truthful);
    variants.forEach(variant -> check(variant, anyStrategy, replications));
    requireRoom(
        variants.stream()
            .mapToDouble(variant -> settingsOf(variant).find(Setting.SEASON_COUNT).orElse(1))
            .sum(),
        replications);
    playsOnlyCampaigns = variants.stream().allMatch(variant -> settingsOf(variant).makesCampaign());
    packs =
        IntStream.range(0, scenarios.size())
            .mapToObj(index -> PackedScenario.of(this.scenarios.get(index), index, variants))
            .toList();
    plan = new StudyPlan(StudyPlan.FORMAT, kind, Version.CURRENT, replications, inputs(), variants);
  }

  // A zone column that no game uses must not make it another study.
  private static Scenario asStored(Scenario scenario, int index, List<Entry> entries) {
    boolean usesColumn =
        scenario.paymentRule().usesZoneColumn()
            || entries.stream()
                .filter(entry -> entry.scenario() == index)
                .flatMap(entry -> scenario.settings().with(entry.settings()).ofEachBuyer().stream())
                .anyMatch(settings -> PaymentRule.of(settings).usesZoneColumn());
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

  // The plan must name a strategy that only the settings do, so that workers are asked for it.
  private Players withScenariosStrategy(Entry entry) {
    Settings settings = scenarios.get(entry.scenario()).settings().with(entry.settings());
    return entry.players().strategy() == null && settings.hasStrategy()
        ? new Players(
            entry.players().policy(),
            LoadedPlugin.builtInStrategy(settings.get(Setting.STRATEGY)),
            entry.players().rivals())
        : entry.players();
  }

  private void admit(LoadedPlugin<?> plugin) {
    String name = plugin.id().name();
    LoadedPlugin<?> namesake = plugins.putIfAbsent(plugin.kind().word() + " " + name, plugin);
    if (namesake != null && !namesake.id().equals(plugin.id())) {
      throw new BadInputException(
          "two different "
              + plugin.kind().plural()
              + " are both called '"
              + name
              + "'; rename one");
    }
  }

  private StudyPlan.Variant variant(Entry entry, Players players) {
    Scenario scenario = scenarios.get(entry.scenario()).with(entry.settings());
    return new StudyPlan.Variant(
        entry.scenario(),
        players.policy().id(),
        players.strategy() == null ? null : players.strategy().id(),
        entry.settings(),
        scenario.settings().get(Setting.SEED),
        // Stored plans say true under the exact method, whose check draws samples.
        scenario.samples() == null
            || scenario.drawsSamples()
            || (scenario.settings().hasSeasons() && new Seasons(scenario).areDrawn()),
        players.rivals() == null ? null : players.rivals().id());
  }

  private void check(StudyPlan.Variant variant, boolean anyStrategy, int replications) {
    Scenario scenario = scenarios.get(variant.scenario()).with(variant.overrides());
    scenario.settings().ofEachBuyer().forEach(ExactMethod::checkRisks);
    if (variant.rivals() == null) {
      scenario.settings().reactingRivals().forEach(BuyersPlayers::builtInPolicyOf);
    }
    // Truthful games that stand beside a strategy's share its settings, which is no slip.
    warnings.addAll(
        (anyStrategy && variant.truthful() ? scenario.withoutStrategy() : scenario).warnings());
    warnings.addAll(
        scenario.settings().makesCampaign()
            ? Seasons.asSet(scenario).warnings()
            : Seasons.unusedSettings(
                scenario.settings(), "a game is a campaign only if seasons.count is set"));
    if (!variant.drawsSamples() && replications > 1) {
      warnings.add(
          (scenario.name() + " has a samples.csv, so all its replications have the same samples,")
              + " and those that come out the same count once in intervals and tests;"
              + " --set quality.samples-file=ignore draws new ones");
    }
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
    return settingsOf(plan.variants().get(variant));
  }

  public Settings settingsOf(StudyPlan.Variant played) {
    return scenarios.get(played.scenario()).settings().with(played.overrides());
  }

  /** Whether every variant would be accepted with {@code risk.method = exact}. */
  public boolean allowsExactMethod() {
    return plan.variants().stream()
        .map(variant -> scenarios.get(variant.scenario()).with(variant.overrides()))
        .allMatch(ExactMethod::isAllowed);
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

  /** Who follows a variant's strategy in the first replication. Their number is the same in all. */
  public Followers followersOf(int variant) {
    return asPlayedIn(plan.game(variant, 1)).followers();
  }

  /** This build, with the files of the user's own policies and strategies. */
  public MadeBy madeBy() {
    return Players.madeBy(plugins());
  }

  /** Whether a plug-in's games may depend on each other. A client begins each campaign afresh. */
  boolean mayLearn(LoadedPlugin<?> plugin) {
    return plugin.mayLearn() && !(plugin.isClients() && playsOnlyCampaigns);
  }

  /** Whether a client plays, and is trusted to begin each campaign afresh. */
  public boolean hasFreshClient() {
    return playsOnlyCampaigns && plugins.values().stream().anyMatch(LoadedPlugin::isClients);
  }

  Players playersOf(int game) {
    return playersByVariant.get(plan.variantIndexOf(game));
  }

  /** The policies, then the strategies, each in the order in which they first play. */
  List<LoadedPlugin<?>> plugins() {
    return plugins.values().stream().sorted(Comparator.comparing(LoadedPlugin::kind)).toList();
  }

  Scenario scenarioOf(int game) {
    return scenarios.get(plan.variantOf(game).scenario());
  }

  List<PackedScenario> packs() {
    return packs;
  }
}
