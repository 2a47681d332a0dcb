package doorprice.game;

import doorprice.journal.Summary;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.RiskCheck;
import doorprice.risk.RiskMethod;
import doorprice.risk.TangentRows;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.ArrayList;

/** The {@link RiskCheck} that a scenario's settings ask for, as a summary reports it. */
final class FreshSampleCheck {
  private static final int SAMPLES = 10_000;

  private final int count;
  private final double confidence;
  private final Requirements requirements;
  private final RiskCheck check;

  FreshSampleCheck(Settings settings, Requirements requirements) {
    boolean exact = settings.get(Setting.RISK_METHOD) == RiskMethod.EXACT;
    count =
        settings.find(Setting.CHECK_SAMPLES).orElse(exact ? TangentRows.CHECK_SAMPLES : SAMPLES);
    this.requirements = requirements;
    confidence = settings.get(Setting.CONFIDENCE);
    check = new RiskCheck(requirements, settings.get(Setting.SEED), count, confidence);
  }

  /** For tons by line and remedies by requirement. */
  Summary.Risk of(double[] tons, double[] remedies) {
    RiskCheck.Estimate energy =
        check.estimate(requirements.energy(), tons, remedies[Requirements.ENERGY]);
    boolean passed = energy.passed();
    var limits = new ArrayList<Summary.LimitRisk>();
    for (Requirement limit : requirements.limits()) {
      RiskCheck.Estimate found = check.estimate(limit, tons, remedies[limit.index()]);
      limits.add(
          new Summary.LimitRisk(
              limit.property(), limit.asLimit().side(), found.risk(), found.upper()));
      passed &= found.passed();
    }
    Summary.LimitRisk first = limits.get(0);
    return new Summary.Risk(
        first.risk(),
        energy.risk(),
        first.upper(),
        energy.upper(),
        passed,
        count,
        confidence,
        limits);
  }
}
