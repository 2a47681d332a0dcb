package doorprice.scenario;

import doorprice.market.PurchaseMode;
import doorprice.risk.RiskMethod;
import doorprice.risk.VariesBy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One key of scenario.conf, with its type, range and default. A number's range is inclusive.
 *
 * @param <T> Double, Integer, Long, String or an enum, whose constants are spelt like take-all
 */
public final class Setting<T> {
  /** Keys under this prefix are free: they are the parameters of the policy. */
  public static final String POLICY_PARAMETER_PREFIX = "policy.";

  /** Those under this one are the parameters of the suppliers' strategy. */
  static final String STRATEGY_PARAMETER_PREFIX = "strategy.";

  private static final List<Setting<?>> ALL = new ArrayList<>();

  public static final Setting<Integer> FORMAT = count("format", null, 1, 1);
  public static final Setting<Long> SEED =
      listed("seed", Long.class, 1L, Long.MIN_VALUE, Long.MAX_VALUE);
  public static final Setting<String> NOTE = text("note", "");

  public static final Setting<Double> ENERGY_MMBTU =
      number("refinery.energy-mmbtu", null, 1e-6, 1e13);
  public static final Setting<Double> TONS = number("refinery.tons", null, 1e-6, 1e11);
  public static final Setting<Double> ASH_LIMIT_PERCENT =
      number("refinery.ash-limit-percent", null, 0, 100);
  public static final Setting<Double> BACKUP_PRICE = number("refinery.backup-price", null, 0, 1e9);
  public static final Setting<Double> CLEANING_PRICE =
      number("refinery.cleaning-price", null, 0, 1e9);
  public static final Setting<Double> REFINERY_LAT = number("refinery.lat", null, -90, 90);
  public static final Setting<Double> REFINERY_LON = number("refinery.lon", null, -180, 180);
  public static final Setting<Double> ROAD_FACTOR = number("haulage.road-factor", 1.0, 1, 10);

  public static final Setting<Double> SUPPLY_FACTOR = number("supply.factor", 1.0, 0, 1e6);
  public static final Setting<Double> SUPPLY_EXTRA_COST =
      number("supply.extra-cost", 0.0, -1e6, 1e6);
  public static final Setting<VariesBy> ASH_VARIES_BY =
      choice("quality.ash-varies-by", VariesBy.SUPPLIER);
  public static final Setting<VariesBy> HEAT_VARIES_BY =
      choice("quality.heat-varies-by", VariesBy.FEEDSTOCK);
  public static final Setting<VariesBy> LAB_RESULTS_BY =
      choice("quality.lab-results-by", VariesBy.FEEDSTOCK);
  public static final Setting<SamplesFile> SAMPLES_FILE =
      choice("quality.samples-file", SamplesFile.USE);

  public static final Setting<RiskMethod> RISK_METHOD =
      choice("risk.method", RiskMethod.ALL_SAMPLES);
  public static final Setting<Integer> SAMPLES = count("risk.samples", 125, 1, 1_000_000);
  public static final Setting<Double> ASH_RISK = number("risk.ash", 0.3, 0, 1);
  public static final Setting<Double> ENERGY_RISK = number("risk.energy", 0.3, 0, 1);
  public static final Setting<Double> ALLOWED_ASH = number("risk.allowed-ash", null, 0, 1);
  public static final Setting<Double> ALLOWED_ENERGY = number("risk.allowed-energy", null, 0, 1);
  public static final Setting<Integer> CHECK_SAMPLES =
      count("risk.check-samples", null, 100, 10_000_000);
  public static final Setting<Double> CONFIDENCE = number("risk.confidence", 0.95, 0.5, 0.99999);

  public static final Setting<String> POLICY = text("negotiation.policy", "ladder");
  public static final Setting<PurchaseMode> PURCHASE =
      choice("negotiation.purchase", PurchaseMode.PARTIAL);
  public static final Setting<PriceMovement> PRICES =
      choice("negotiation.prices", PriceMovement.FREE);
  public static final Setting<Integer> PATIENCE = count("negotiation.patience", 50, 1, 1_000_000);
  public static final Setting<Integer> MAX_ROUNDS =
      count("negotiation.max-rounds", 10_000, 1, 1_000_000);
  public static final Setting<Double> TIMEOUT_SECONDS =
      number("negotiation.timeout-seconds", 60.0, 0.01, 86_400);
  public static final Setting<Integer> EQUILIBRIUM_WORK =
      count("equilibrium.work-limit", 20_000, 0, 1_000_000_000);

  public static final Setting<Double> FREIGHT_SHARE = number("pricing.freight-share", 0.0, 0, 1);
  public static final Setting<String> ZONES = text("pricing.zones", "none");

  public static final Setting<Double> ASH_DOCKAGE = number("pricing.ash-dockage", 0.0, 0, 1e9);
  public static final Setting<Double> ASH_DOCKAGE_ABOVE =
      number("pricing.ash-dockage-above", null, 0, 100);
  public static final Setting<String> STRATEGY = text("suppliers.strategy", Followers.TRUTHFUL);
  public static final Setting<Double> FOLLOWER_SHARE = number("suppliers.share", 1.0, 0, 1);
  public static final Setting<String> NAMED_FOLLOWERS = text("suppliers.named", "");
  public static final Setting<Double> ASH_PENALTY = number("penalty.ash", null, 0, 1e12);
  public static final Setting<Double> ENERGY_PENALTY = number("penalty.energy", null, 0, 1e12);

  public static final Setting<Double> REPLY_DELAY_HOURS =
      number("market.reply-delay-hours", 0.0, 0, 1e6);
  public static final Setting<Double> DEADLINE_HOURS =
      number("market.deadline-hours", 24.0, 1e-6, 1e6);
  public static final Setting<Double> ABSENT_CHANCE = number("market.absent-chance", 0.0, 0, 1);
  public static final Setting<Double> LEAVE_CHANCE = number("market.leave-chance", 0.0, 0, 1);
  public static final Setting<Double> MIN_MARGIN = number("market.min-margin", 0.0, 0, 1e9);
  public static final Setting<Double> HOLD_OUT_CHANCE = number("market.hold-out-chance", 0.0, 0, 1);
  public static final Setting<Integer> HOLD_OUT_ROUNDS =
      count("market.hold-out-rounds", 3, 1, 1000);
  public static final Setting<Double> ROUND_COST = number("market.round-cost", 0.0, 0, 1e12);

  public static final Setting<Integer> SEASON_COUNT =
      count("seasons.count", null, 1, Limits.SEASONS);
  public static final Setting<Integer> SEASON_ROUNDS = count("seasons.rounds", null, 1, 1_000_000);
  public static final Setting<Double> YIELD_SPREAD = number("seasons.spread", 0.15, 0, 2);
  public static final Setting<Double> YIELD_CORRELATION = number("seasons.correlation", 0.7, 0, 1);
  public static final Setting<Integer> SEASON_NUMBER =
      count("seasons.number", null, 1, Limits.SEASONS);

  public static final Setting<Double> OUTBID_STEP = number("competition.step", 1.0, 0, 1e6);
  public static final Setting<Integer> MOST_TURNS =
      count("competition.turns", 100, 1, Limits.TURNS);
  public static final Setting<String> BUYER = text("competition.buyer", CampaignPlace.REFINERY);
  public static final Setting<Integer> TURN = count("competition.turn", null, 0, Limits.TURNS);

  static final List<Setting<?>> WRITTEN_ONLY_IF_CHANGED =
      List.of(
          ROAD_FACTOR,
          SUPPLY_FACTOR,
          SUPPLY_EXTRA_COST,
          LAB_RESULTS_BY,
          PRICES,
          FREIGHT_SHARE,
          ZONES,
          ASH_DOCKAGE,
          STRATEGY,
          FOLLOWER_SHARE,
          NAMED_FOLLOWERS,
          YIELD_SPREAD,
          YIELD_CORRELATION,
          OUTBID_STEP,
          MOST_TURNS,
          BUYER);

  /** Whether a policy may lower a price. */
  public enum PriceMovement {
    FREE,
    RISING
  }

  /** Whether a scenario's samples.csv stands in for drawn samples. */
  public enum SamplesFile {
    USE,
    IGNORE
  }

  private final String key;
  private final Class<T> type;
  private final @Nullable T fallback;
  private final double min;
  private final double max;

  private Setting(String key, Class<T> type, @Nullable T fallback, double min, double max) {
    this.key = key;
    this.type = type;
    this.fallback = fallback;
    this.min = min;
    this.max = max;
  }

  /**
   * Every setting but those under {@code limits}, {@code feedstocks} and {@code rivals}, in the
   * order of the manual.
   */
  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Whether a key is a parameter of the policy or of the strategy, which may have any name. */
  static boolean isParameter(String key) {
    return Stream.of(POLICY_PARAMETER_PREFIX, STRATEGY_PARAMETER_PREFIX)
        .anyMatch(prefix -> key.startsWith(prefix) && key.length() > prefix.length());
  }

  public String key() {
    return key;
  }

  Class<T> type() {
    return type;
  }

  /** The default; null for a setting that is required or optional. */
  public @Nullable T fallback() {
    return fallback;
  }

  boolean required() {
    return List.<Setting<?>>of(FORMAT, ENERGY_MMBTU, ASH_LIMIT_PERCENT).contains(this);
  }

  /** The value in its range that is nearest to this one. */
  public double nearestAllowed(double value) {
    return Math.max(min, Math.min(max, value));
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Setting<?> that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** A setting whose key holds a name of the user's. It has no default. */
  static <T> Setting<T> unlisted(String key, Class<T> type, double max) {
    return new Setting<>(key, type, null, 0, max);
  }

  /** The same type and range under another key, with no default. */
  Setting<T> as(String other) {
    return new Setting<>(other, type, null, min, max);
  }

  private static <T> Setting<T> listed(
      String key, Class<T> type, @Nullable T fallback, double min, double max) {
    var setting = new Setting<>(key, type, fallback, min, max);
    ALL.add(setting);
    return setting;
  }

  private static Setting<Double> number(
      String key, @Nullable Double fallback, double min, double max) {
    return listed(key, Double.class, fallback, min, max);
  }

  private static Setting<Integer> count(String key, @Nullable Integer fallback, int min, int max) {
    return listed(key, Integer.class, fallback, min, max);
  }

  private static Setting<String> text(String key, String fallback) {
    return listed(key, String.class, fallback, 0, 0);
  }

  private static <E extends Enum<E>> Setting<E> choice(String key, E fallback) {
    return listed(key, fallback.getDeclaringClass(), fallback, 0, 0);
  }
}
