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

  private final int count;
  private final double confidence;
  private final RiskCheck check;

  FreshSampleCheck(Settings settings, Requirements requirements) {
    boolean exact = settings.get(Setting.RISK_METHOD) == RiskMethod.EXACT;
    count =
        settings.find(Setting.CHECK_SAMPLES).orElse(exact ? TangentRows.CHECK_SAMPLES : SAMPLES);
    confidence = settings.get(Setting.CONFIDENCE);
    check = new RiskCheck(requirements, settings.get(Setting.SEED), count, confidence);
  }

  Summary.Risk of(double[] tons) {
    RiskCheck.Estimate ash = check.estimate(Requirement.ASH, tons);
    RiskCheck.Estimate energy = check.estimate(Requirement.ENERGY, tons);
    boolean passed = ash.passed() && energy.passed();
    return new Summary.Risk(
        ash.risk(),
        energy.risk(),
        ash.upper(),
        energy.upper(),
        passed,
        count,
        confidence,
        java.util.List.of());
  }
}
