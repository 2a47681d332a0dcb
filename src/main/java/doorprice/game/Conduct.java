package doorprice.game;

import doorprice.scenario.Setting;
import doorprice.scenario.Settings;

/** How suppliers push back. With the default settings they do not. */
record Conduct(
    double meanDelayHours,
    double deadlineHours,
    double absentChance,
    double leaveChance,
    double minMarginPerTon,
    double holdOutChance,
    int holdOutRounds) {

  static Conduct of(Settings settings) {
    return new Conduct(
        settings.get(Setting.REPLY_DELAY_HOURS),
        settings.get(Setting.DEADLINE_HOURS),
        settings.get(Setting.ABSENT_CHANCE),
        settings.get(Setting.LEAVE_CHANCE),
        settings.get(Setting.MIN_MARGIN),
        settings.get(Setting.HOLD_OUT_CHANCE),
        settings.get(Setting.HOLD_OUT_ROUNDS));
  }
}
