package doorprice.comparison;

import static java.util.Objects.requireNonNullElse;

import doorprice.risk.Remedies;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;

/** What a season costs the refinery, and the backup that is part of that. */
public record SeasonCost(double cost, double backupMmbtu) {
  static SeasonCost of(double cost, Remedies.Use used) {
    return new SeasonCost(cost, requireNonNullElse(used.backupMmbtu(), 0.0));
  }

  /** A season in which nothing is bought. */
  static SeasonCost onBackup(Settings settings) {
    double demand = settings.get(Setting.ENERGY_MMBTU);
    return new SeasonCost(demand * settings.get(Setting.BACKUP_PRICE), demand);
  }
}
