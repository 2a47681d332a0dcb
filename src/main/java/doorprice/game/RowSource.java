package doorprice.game;

import doorprice.risk.Requirements;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import doorprice.risk.SampleRows;
import doorprice.risk.Sampler;
import doorprice.risk.Samples;
import doorprice.risk.TangentRows;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.function.Supplier;

/**
 * The rows that a scenario's requirements become. Solvers share the rows of samples, which never
 * change. Under the exact method each solver adds tangents, so each gets rows of its own.
 */
record RowSource(int sampleCount, Supplier<Rows> rows) {
  /** Draws the samples that the scenario needs and does not give. */
  static RowSource of(Scenario scenario, Requirements requirements) {
    Settings settings = scenario.settings();
    if (settings.get(Setting.RISK_METHOD) == RiskMethod.EXACT) {
      return new RowSource(0, () -> new TangentRows(requirements));
    }
    Samples given = scenario.samples();
    var sampler = new Sampler(requirements, settings.get(Setting.SEED));
    Samples samples =
        given == null ? sampler.draw(settings.get(Setting.SAMPLES)) : sampler.complete(given);
    var shared = new SampleRows(requirements, samples);
    return new RowSource(samples.count(), () -> shared);
  }
}
