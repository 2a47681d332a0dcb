package doorprice.campaign;

import doorprice.comparison.PlayedRun;
import doorprice.comparison.SeasonCost;
import doorprice.comparison.Yardsticks;
import doorprice.journal.Summary;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.Seasons;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One season, as it was played and under each yardstick.
 *
 * @param harvest all its tons over those of a normal year
 */
record SeasonRow(PlayedRun played, double harvest, SeasonCost fixed, SeasonCost normalYear) {
  static List<SeasonRow> of(Seasons seasons, List<PlayedRun> played, Yardsticks yardsticks) {
    return played.stream()
        .map(
            one ->
                new SeasonRow(
                    one,
                    seasons.harvestShare(one.season()),
                    yardsticks.fixed().seasons().get(one.season() - 1),
                    yardsticks.normalYear().seasons().get(one.season() - 1)))
        .toList();
  }

  int number() {
    return played.season();
  }

  /** Its equilibrium's cost without the standing bids. */
  @Nullable Double alone() {
    return played.end() == null ? Double.valueOf(played.foresight().cost()) : played.end().alone();
  }

  Summary summary() {
    return played.summary();
  }

  /**
   * A row for each season. With no rival who reacts, the best reply is the equilibrium, and nobody
   * is outbid.
   */
  static Table<SeasonRow> seasons(List<SeasonRow> rows) {
    return Table.of(rows)
        .column("season", "Season", Unit.WHOLE, SeasonRow::number)
        .data("buyer", row -> row.played.place().buyer())
        .column("harvest", "Harvest", Unit.DECIMAL, SeasonRow::harvest)
        .column("rounds", "Rounds", Unit.WHOLE, row -> row.summary().rounds())
        .column("cost", "Cost", Unit.DOLLARS, row -> row.played.bought().cost())
        .data("rounds_cost", row -> row.played.bought().roundsCost())
        .column(
            "backup_mmbtu",
            "Backup, MMBtu",
            Unit.WHOLE,
            row -> row.played.negotiated().backupMmbtu())
        .data("alone", SeasonRow::alone)
        .column("best_reply", "Foresight", Unit.DOLLARS, row -> row.played.foresight().cost())
        .data("settled", row -> true)
        .column("regret_percent", "Regret", Unit.PERCENT, row -> row.played.regretPercent())
        .column("fixed", "Best fixed", Unit.DOLLARS, row -> row.fixed.cost())
        .data("fixed_backup_mmbtu", row -> row.fixed.backupMmbtu())
        .column("normal_year", "Normal year's", Unit.DOLLARS, row -> row.normalYear.cost())
        .data("normal_year_backup_mmbtu", row -> row.normalYear.backupMmbtu());
  }
}
