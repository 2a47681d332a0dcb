package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.risk.VariesBy;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Seeds;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario's validated settings. Two are equal when every key resolves to the same value. */
public final class Settings {
  private final Map<Setting<?>, Object> values;
  private final Map<Setting<?>, SettingsBuilder.Entry> given;
  private final Map<String, String> parameters;
  private final Map<String, LimitSettings> limitSettings;

  /**
   * {@code given} says where values were written, and {@code parameters} are by their full keys.
   */
  Settings(
      Map<Setting<?>, Object> values,
      Map<Setting<?>, SettingsBuilder.Entry> given,
      Map<String, String> parameters,
      Map<String, LimitSettings> limitSettings) {
    this.values = Map.copyOf(values);
    this.given = Map.copyOf(given);
    this.parameters = new TreeMap<>(parameters);
    this.limitSettings = Collections.unmodifiableMap(new TreeMap<>(limitSettings));
  }

  /** Validates values by key. The format may be left out, and is then the current one. */
  public static Settings of(Map<String, String> values) {
    return new Settings(
            Map.of(Setting.FORMAT, SettingsBuilder.CURRENT_FORMAT), Map.of(), Map.of(), Map.of())
        .with(values);
  }

  /** These settings with others on top. An empty value takes a key back to its default. */
  public Settings with(Map<String, String> overrides) {
    return with(SettingsBuilder.OVERRIDE, builder -> builder.override(overrides));
  }

  /** The same for values from anywhere. A key that is then missing is blamed on the named place. */
  Settings with(String place, Consumer<SettingsBuilder> changes) {
    var faults = new InputFaults();
    var builder = new SettingsBuilder(values, given, parameters, limitSettings, faults);
    changes.accept(builder);
    Settings settings = builder.build(place);
    faults.stopIfFaulty();
    return settings;
  }

  /** The value or the default. For a key that may have neither, use {@link #find}. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new NoSuchElementException(setting.key() + " has no value"));
  }

  /** The value or the default, if there is one. */
  public <T> Optional<T> find(Setting<T> setting) {
    Object value = values.get(setting);
    return Optional.ofNullable(value == null ? setting.fallback() : setting.type().cast(value));
  }

  /** Whether a value was given. A written scenario gives the defaults too. */
  public boolean isSet(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /** The keys under {@code policy.}, sorted, without that prefix. */
  public Map<String, String> policyParameters() {
    return parametersUnder(Setting.POLICY_PARAMETER_PREFIX);
  }

  /** The keys under {@code strategy.}, in the same way. */
  public Map<String, String> strategyParameters() {
    return parametersUnder(Setting.STRATEGY_PARAMETER_PREFIX);
  }

  Map<String, String> parametersUnder(String prefix) {
    var under = new TreeMap<String, String>();
    parameters.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            under.put(key.substring(prefix.length()), value);
          }
        });
    return Collections.unmodifiableMap(under);
  }

  /** Refuses a value that does not fit the scenario's tables, and says where it was written. */
  void refuse(Setting<?> setting, String problem) {
    SettingsBuilder.Entry entry = entryOf(setting);
    var faults = new InputFaults();
    faults.fault(entry.file(), entry.line(), setting.key() + ": " + problem);
    faults.stopIfFaulty();
  }

  /** Where a value that was given is written. */
  SettingsBuilder.Entry entryOf(Setting<?> setting) {
    return Objects.requireNonNull(given.get(setting));
  }

  /** The limits on the blend: ash first, then the others by name, a maximum before a minimum. */
  public List<Limit> limits() {
    double risk = get(Setting.ASH_RISK);
    VariesBy variesBy = get(Setting.ASH_VARIES_BY);
    var limits = new ArrayList<Limit>();
    limits.add(
        new Limit(Feedstock.ASH, Limit.Side.MAX, get(Setting.ASH_LIMIT_PERCENT), risk, variesBy));
    limitSettings.forEach(
        (property, own) -> {
          for (Limit.Side side : Limit.Side.values()) {
            if (isSet(own.value(side))) {
              limits.add(
                  new Limit(
                      property,
                      side,
                      get(own.value(side)),
                      find(own.risk()).orElse(risk),
                      find(own.variesBy()).orElse(variesBy)));
            }
          }
        });
    return List.copyOf(limits);
  }

  /** The properties that are read: the basic ones, then the others that have a limit. */
  public List<String> properties() {
    return Stream.concat(Feedstock.BASIC_PROPERTIES.stream(), limitSettings.keySet().stream())
        .toList();
  }

  /** The setting that gives one of the {@link #limits} its value. */
  public Setting<Double> valueSetting(Limit limit) {
    LimitSettings own = limitSettings.get(limit.property());
    return own == null ? Setting.ASH_LIMIT_PERCENT : own.value(limit.side());
  }

  /** The setting that gives one of the {@link #limits} its risk. */
  public Setting<Double> riskSetting(Limit limit) {
    LimitSettings own = limitSettings.get(limit.property());
    return own != null && isSet(own.risk()) ? own.risk() : Setting.ASH_RISK;
  }

  /** Those that the settings under {@code limits} name, in order. */
  public Set<String> otherProperties() {
    return limitSettings.keySet();
  }

  /** The settings under {@code feedstocks}, in the order of their keys. */
  List<CellSetting> cells() {
    return values.keySet().stream()
        .map(Setting::key)
        .sorted()
        .flatMap(key -> CellSetting.of(key).stream())
        .toList();
  }

  private Stream<RivalSetting> rivalSettings() {
    return values.keySet().stream()
        .map(Setting::key)
        .filter(key -> key.startsWith(RivalSetting.PREFIX))
        .sorted()
        .flatMap(key -> RivalSetting.of(key).stream());
  }

  /** By name. */
  public List<Rival> rivals() {
    return rivalSettings()
        .collect(Collectors.groupingBy(RivalSetting::rival, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(own -> new Rival(own.getKey(), this, own.getValue()))
        .toList();
  }

  /** Those who take turns, by name. */
  public List<Rival> reactingRivals() {
    return rivals().stream().filter(Rival::reacts).toList();
  }

  public boolean rivalsReact() {
    return !reactingRivals().isEmpty();
  }

  Optional<Rival> reactingRival(String name) {
    return reactingRivals().stream().filter(rival -> rival.name().equals(name)).findFirst();
  }

  /** Those who negotiate: the refinery, and then the rivals who react. */
  public List<String> buyers() {
    return Stream.concat(
            Stream.of(CampaignPlace.REFINERY), reactingRivals().stream().map(Rival::name))
        .toList();
  }

  /** For a rival who reacts, those under which it would buy alone; for the refinery, these. */
  public Settings ofBuyer(String buyer) {
    return reactingRival(buyer).map(rival -> with(SettingsFile.NAME, rival::takeOver)).orElse(this);
  }

  public List<Settings> ofEachBuyer() {
    return buyers().stream().map(this::ofBuyer).toList();
  }

  /** Whether other buyers may hold tons: it names rivals, or is a turn of a campaign. */
  public boolean hasRivals() {
    return isSet(Setting.TURN) || rivalSettings().findAny().isPresent();
  }

  /**
   * The same, with any demand in tons also in {@code refinery.energy-mmbtu}, where games read it.
   */
  Settings withDemandAt(double mmbtuPerTon) {
    var changed = new HashMap<>(values);
    find(Setting.TONS).ifPresent(tons -> changed.put(Setting.ENERGY_MMBTU, tons * mmbtuPerTon));
    return new Settings(changed, given, parameters, limitSettings);
  }

  /**
   * Whether tons override another energy. To override that of scenario.conf from outside is usual.
   */
  boolean losesEnergyToTons() {
    SettingsBuilder.Entry energy = given.get(Setting.ENERGY_MMBTU);
    SettingsBuilder.Entry tons = given.get(Setting.TONS);
    return energy != null
        && tons != null
        && (energy.file().equals(tons.file()) || !energy.file().endsWith(SettingsFile.NAME))
        && !SettingText.parse(Setting.ENERGY_MMBTU, energy.value())
            .equals(get(Setting.ENERGY_MMBTU));
  }

  /** Whether these settings would be accepted with {@code risk.method = penalty-search}. */
  public boolean allowPenaltySearch() {
    return beyondPenaltySearch().isEmpty();
  }

  /** The settings in use that the penalty search cannot honour. */
  List<Setting<Double>> beyondPenaltySearch() {
    var beyond = new ArrayList<>(List.of(Setting.BACKUP_PRICE, Setting.CLEANING_PRICE));
    limitSettings.values().forEach(own -> beyond.addAll(List.of(own.max(), own.min())));
    if (get(Setting.ASH_DOCKAGE) > 0) {
      beyond.add(Setting.ASH_DOCKAGE);
    }
    return beyond.stream().filter(this::isSet).toList();
  }

  public Remedies remedies() {
    return new Remedies(
        find(Setting.BACKUP_PRICE).orElse(null), find(Setting.CLEANING_PRICE).orElse(null));
  }

  public boolean pricesMayFall() {
    return get(Setting.PRICES) == Setting.PriceMovement.FREE;
  }

  /** Whether studies and the page play campaigns in place of single negotiations. */
  public boolean makesCampaign() {
    return hasSeasons() || rivalsReact();
  }

  /** Outside a campaign, that of a first season. */
  public CampaignPlace place() {
    return find(Setting.TURN)
        .map(turn -> new CampaignPlace(season(), get(Setting.BUYER), turn))
        .orElse(CampaignPlace.ofSeason(season()));
  }

  /** Whether it says how many seasons a campaign has. */
  public boolean hasSeasons() {
    return isSet(Setting.SEASON_COUNT);
  }

  /** The season of a campaign whose tons the tables hold; 1 outside a campaign. */
  public int season() {
    return find(Setting.SEASON_NUMBER).orElse(1);
  }

  /**
   * The seed of the agents' random choices. Unlike the samples, those differ from season to season,
   * and from turn to turn.
   */
  public long agentsSeed() {
    long seed = get(Setting.SEED);
    long ofSeason = season() == 1 ? seed : Seeds.derive(seed, "season", Integer.toString(season()));
    return find(Setting.TURN)
        .map(turn -> Seeds.derive(ofSeason, "turn", turn.toString()))
        .orElse(ofSeason);
  }

  /** Whether the suppliers' strategy is another than the paper's. */
  public boolean hasStrategy() {
    return !get(Setting.STRATEGY).equals(Followers.TRUTHFUL);
  }

  /** Whether the {@code market.*} settings may make an offer smaller or late. */
  public boolean suppliersPushBack() {
    return Stream.of(
            Setting.REPLY_DELAY_HOURS,
            Setting.ABSENT_CHANCE,
            Setting.LEAVE_CHANCE,
            Setting.MIN_MARGIN,
            Setting.HOLD_OUT_CHANCE)
        .anyMatch(setting -> get(setting) > 0);
  }

  /** Whether a round can take any simulated time: a reply may be slow, or be waited for in vain. */
  public boolean timePasses() {
    return get(Setting.REPLY_DELAY_HOURS) > 0 || get(Setting.ABSENT_CHANCE) > 0;
  }

  /** Every key that has a value, in the manual's order, then those with a name of the user's. */
  public Map<String, Object> resolved() {
    var resolved = new LinkedHashMap<String, Object>();
    var settings = new ArrayList<>(Setting.all());
    limitSettings.values().forEach(own -> settings.addAll(own.all()));
    cells().forEach(cell -> settings.add(cell.setting()));
    rivalSettings().forEach(one -> settings.add(one.setting()));
    for (Setting<?> setting : settings) {
      Object value = find(setting).orElse(null);
      if (value != null) {
        resolved.put(setting.key(), value instanceof Enum<?> choice ? Text.word(choice) : value);
      }
    }
    resolved.putAll(parameters);
    return Collections.unmodifiableMap(resolved);
  }

  boolean agreeOn(Settings other, List<Setting<?>> settings) {
    return settings.stream().allMatch(setting -> find(setting).equals(other.find(setting)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && resolved().equals(settings.resolved());
  }

  @Override
  public int hashCode() {
    return resolved().hashCode();
  }

  @Override
  public String toString() {
    return resolved().toString();
  }
}
