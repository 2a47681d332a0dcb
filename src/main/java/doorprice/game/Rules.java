package doorprice.game;

import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.policy.PastSeason;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario's requirements and terms, which every agent may know. It holds no private costs. */
public final class Rules {
  private final Settings settings;
  private final Requirements requirements;
  private final RowSource source;
  private final Terms terms;
  private final @Nullable PastSeason lastSeason;
  private final int turn;
  private final FreshSampleCheck freshSamples;

  public Rules(Scenario scenario) {
    this(scenario, null, 1);
  }

  /** In a campaign. The turn counts the buyer's own in this season. */
  public Rules(Scenario scenario, @Nullable PastSeason lastSeason, int turn) {
    this.turn = turn;
    this.lastSeason = lastSeason;
    settings = scenario.settings();
    ExactMethod.checkRisks(settings);
    requirements = requirementsOf(scenario);
    source = RowSource.of(scenario, requirements);
    freshSamples = new FreshSampleCheck(settings, requirements);
    Requirement ash = requirements.all().get(Requirements.ASH);
    Requirement energy = requirements.energy();
    terms =
        new Terms(
            settings.get(Setting.PURCHASE),
            new Penalties(
                penalty(Setting.ASH_PENALTY, ash), penalty(Setting.ENERGY_PENALTY, energy)),
            allowed(Setting.ALLOWED_ASH, ash),
            allowed(Setting.ALLOWED_ENERGY, energy));
  }

  public static Requirements requirementsOf(Scenario scenario) {
    Settings settings = scenario.settings();
    return new Requirements(
        scenario.market().catalog(),
        new Requirements.Demand(
            settings.get(Setting.ENERGY_MMBTU),
            settings.get(Setting.ENERGY_RISK),
            settings.get(Setting.HEAT_VARIES_BY)),
        settings.limits(),
        settings.remedies());
  }

  // A remedy takes the place of a penalty and of an allowed share, and a backup leaves no round
  // short.
  private boolean mayFallShort(Requirement requirement) {
    return !requirement.hasRemedy() && !requirements.energy().hasRemedy();
  }

  private double penalty(Setting<Double> setting, Requirement requirement) {
    boolean applies = method() == RiskMethod.ALL_SAMPLES && mayFallShort(requirement);
    return settings.find(setting).filter(value -> applies).orElse(Double.POSITIVE_INFINITY);
  }

  private int allowed(Setting<Double> setting, Requirement requirement) {
    double fallback = method() == RiskMethod.PENALTY_SEARCH ? requirement.risk() : 0;
    double share = mayFallShort(requirement) ? settings.find(setting).orElse(fallback) : 0;
    return (int) Math.floor(share * source.sampleCount() + 1e-9);
  }

  public Settings settings() {
    return settings;
  }

  public Requirements requirements() {
    return requirements;
  }

  public Catalog catalog() {
    return requirements.catalog();
  }

  public Terms terms() {
    return terms;
  }

  public RiskMethod method() {
    return settings.get(Setting.RISK_METHOD);
  }

  Optional<PastSeason> lastSeason() {
    return Optional.ofNullable(lastSeason);
  }

  int turn() {
    return settings.isSet(Setting.TURN) ? turn : 0;
  }

  StoppingRule stopping() {
    return StoppingRule.of(settings);
  }

  public long seed() {
    return settings.get(Setting.SEED);
  }

  /** Rows for one solver's use. */
  public Rows newRows() {
    return source.rows().get();
  }

  /** Tries tons by line on fresh samples, with remedies by requirement. */
  public Summary.Risk check(double[] tons, double[] remedies) {
    return freshSamples.of(tons, remedies);
  }

  /** By requirement, how much of its remedy tons by line need. */
  public double[] remediesFor(double[] tons) {
    return requirements.remedies().any()
        ? newRows().remediesFor(tons)
        : new double[requirements.all().size()];
  }
}
