package doorprice.game;

import doorprice.journal.Summary;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.RiskCheck;
import doorprice.risk.RiskMethod;
import doorprice.risk.TangentRows;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;

/** The {@link RiskCheck} that a scenario's settings ask for, as a summary reports it. */
final class FreshSampleCheck {
  private static final int SAMPLES = 10_000;

  private FreshSampleCheck() {}

  static Summary.Risk of(Settings settings, Requirements requirements, double[] tons) {
    boolean exact = settings.get(Setting.RISK_METHOD) == RiskMethod.EXACT;
    int count =
        settings.find(Setting.CHECK_SAMPLES).orElse(exact ? TangentRows.CHECK_SAMPLES : SAMPLES);
    double confidence = settings.get(Setting.CONFIDENCE);
    var check = new RiskCheck(requirements, settings.get(Setting.SEED), count, confidence);
    RiskCheck.Estimate ash = check.estimate(Requirement.ASH, tons);
    RiskCheck.Estimate energy = check.estimate(Requirement.ENERGY, tons);
    boolean passed = ash.passed() && energy.passed();
    return new Summary.Risk(
        ash.risk(), energy.risk(), ash.upper(), energy.upper(), passed, count, confidence);
  }
}
