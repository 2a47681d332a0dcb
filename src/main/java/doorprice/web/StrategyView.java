package doorprice.web;

import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;

/** How a scenario's suppliers choose their offers, for the page. */
record StrategyView(String name, boolean truthful, double share, String description) {
  static StrategyView of(Scenario scenario) {
    Settings settings = scenario.settings();
    return new StrategyView(
        settings.get(Setting.STRATEGY),
        !settings.hasStrategy(),
        settings.get(Setting.FOLLOWER_SHARE),
        scenario.followers().describe());
  }
}
