package doorprice.game;

import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.RiskCheck;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import doorprice.risk.SampleRows;
import doorprice.risk.Sampler;
import doorprice.risk.Samples;
import doorprice.risk.TangentRows;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's requirements and terms, which every agent may know. It holds no supplier's costs.
 */
public final class Rules {
  private static final int CHECK_SAMPLES = 10_000;

  private final Settings settings;
  private final Requirements requirements;
  private final @Nullable Samples samples;
  private final @Nullable Rows sampleRows;
  private final Terms terms;

  /** Draws the samples, unless the scenario has its own or needs none. */
  public Rules(Scenario scenario) {
    settings = scenario.settings();
    ExactMethod.checkRisks(settings);
    requirements = requirementsOf(scenario);
    Samples given = scenario.samples();
    if (method() == RiskMethod.EXACT) {
      samples = null;
    } else if (given == null) {
      samples = new Sampler(requirements, seed()).draw(settings.get(Setting.SAMPLES));
    } else {
      samples = given;
    }
    sampleRows = samples == null ? null : new SampleRows(requirements, samples);
    terms =
        new Terms(
            settings.get(Setting.PURCHASE),
            new Penalties(penalty(Setting.ASH_PENALTY), penalty(Setting.ENERGY_PENALTY)),
            allowed(Setting.ALLOWED_ASH, Requirement.ASH),
            allowed(Setting.ALLOWED_ENERGY, Requirement.ENERGY));
  }

  public static Requirements requirementsOf(Scenario scenario) {
    Settings settings = scenario.settings();
    return new Requirements(
        scenario.market().catalog(),
        settings.get(Setting.ENERGY_MMBTU),
        settings.get(Setting.ASH_LIMIT_PERCENT),
        settings.get(Setting.ASH_VARIES_BY),
        settings.get(Setting.HEAT_VARIES_BY),
        settings.get(Setting.ASH_RISK),
        settings.get(Setting.ENERGY_RISK));
  }

  private double penalty(Setting<Double> setting) {
    boolean applies = method() == RiskMethod.ALL_SAMPLES;
    return settings.find(setting).filter(value -> applies).orElse(Double.POSITIVE_INFINITY);
  }

  private int allowed(Setting<Double> setting, Requirement requirement) {
    double fallback = method() == RiskMethod.PENALTY_SEARCH ? requirements.risk(requirement) : 0;
    return (int) Math.floor(settings.find(setting).orElse(fallback) * sampleCount() + 1e-9);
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

  StoppingRule stopping() {
    return StoppingRule.of(settings);
  }

  public long seed() {
    return settings.get(Setting.SEED);
  }

  /** The number of samples behind the rows; 0 with the exact method. */
  private int sampleCount() {
    return samples == null ? 0 : samples.count();
  }

  /** Rows for one solver's use. */
  public Rows newRows() {
    return sampleRows == null ? new TangentRows(requirements) : sampleRows;
  }

  /** Tries tons by line on fresh samples. */
  public Summary.Risk check(double[] tons) {
    int fallback = method() == RiskMethod.EXACT ? TangentRows.CHECK_SAMPLES : CHECK_SAMPLES;
    int count = settings.find(Setting.CHECK_SAMPLES).orElse(fallback);
    var check = new RiskCheck(requirements, seed(), count, settings.get(Setting.CONFIDENCE));
    RiskCheck.Estimate ash = check.estimate(Requirement.ASH, tons);
    RiskCheck.Estimate energy = check.estimate(Requirement.ENERGY, tons);
    return new Summary.Risk(
        ash.risk(),
        energy.risk(),
        ash.upper(),
        energy.upper(),
        ash.passed() && energy.passed(),
        count,
        check.confidence());
  }
}
