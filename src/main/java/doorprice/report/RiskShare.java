package doorprice.report;

import doorprice.journal.Summary;
import doorprice.risk.Limit;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;

/** The share of fresh samples that miss one requirement, its upper limit, and the asked risk. */
public record RiskShare(String failure, double found, double upper, double asked) {
  /** One for each limit, and then that of energy. */
  public static List<RiskShare> of(Summary.Risk risk, Settings settings) {
    var shares = new ArrayList<RiskShare>();
    for (Limit limit : settings.limits()) {
      Summary.LimitRisk found = risk.limits().get(shares.size());
      shares.add(
          new RiskShare(
              limit.side().failure(limit.property()), found.risk(), found.upper(), limit.risk()));
    }
    double asked = settings.get(Setting.ENERGY_RISK);
    shares.add(new RiskShare("too little energy", risk.energy(), risk.energyUpper(), asked));
    return shares;
  }

  /** Two digits at least, so that a small risk never reads as none. */
  public static String percent(double probability) {
    int places = probability > 0 ? (int) Math.max(1, -Math.floor(Math.log10(probability)) - 1) : 1;
    return Text.format("%." + places + "f %%", 100 * probability);
  }

  public boolean met() {
    return found <= asked;
  }
}
