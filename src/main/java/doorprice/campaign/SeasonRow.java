package doorprice.campaign;

import doorprice.comparison.PlayedSeason;
import doorprice.comparison.SeasonCost;
import doorprice.comparison.Yardsticks;
import doorprice.journal.Agents;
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
record SeasonRow(PlayedSeason played, double harvest, SeasonCost fixed, SeasonCost normalYear) {
  /** The first buyer's name. */
  private static final String BUYER = Agents.REFINERY;

  static List<SeasonRow> of(Seasons seasons, List<PlayedSeason> played, Yardsticks yardsticks) {
    return played.stream()
        .map(
            one ->
                new SeasonRow(
                    one,
                    seasons.harvestShare(one.number()),
                    yardsticks.fixed().seasons().get(one.number() - 1),
                    yardsticks.normalYear().seasons().get(one.number() - 1)))
        .toList();
  }

  int number() {
    return played.number();
  }

  Summary summary() {
    return played.summary();
  }

  /** A row for each negotiation, for programs. */
  static Table<SeasonRow> turns(List<SeasonRow> rows) {
    record Proved(String status, @Nullable Double cost, @Nullable Double bound) {}
    return Table.of(rows)
        .data("season", SeasonRow::number)
        .data("buyer", row -> BUYER)
        .data("run", row -> row.summary().run())
        .data("status", row -> row.summary().status())
        .data("rounds", row -> row.summary().rounds())
        .data("prices", row -> row.played.bought().prices())
        .data("cost", row -> row.played.bought().cost())
        .data("purchases", row -> row.played.bought().purchases())
        .data(
            "equilibrium",
            row -> {
              Summary.Equilibrium best = row.summary().equilibrium();
              return new Proved(best.status(), best.cost(), best.bound());
            });
  }

  /**
   * A row for each season. With no rival, a buyer's best reply is its equilibrium, and nobody is
   * outbid.
   */
  static Table<SeasonRow> seasons(List<SeasonRow> rows) {
    return Table.of(rows)
        .column("season", "Season", Unit.WHOLE, SeasonRow::number)
        .data("buyer", row -> BUYER)
        .column("harvest", "Harvest", Unit.DECIMAL, SeasonRow::harvest)
        .column("rounds", "Rounds", Unit.WHOLE, row -> row.summary().rounds())
        .column("cost", "Cost", Unit.DOLLARS, row -> row.played.bought().cost())
        .data("rounds_cost", row -> row.played.bought().roundsCost())
        .column(
            "backup_mmbtu",
            "Backup, MMBtu",
            Unit.WHOLE,
            row -> row.played.negotiated().backupMmbtu())
        .column("alone", "Foresight", Unit.DOLLARS, row -> row.played.foresight().cost())
        .data("best_reply", row -> row.played.foresight().cost())
        .data("settled", row -> true)
        .column("regret_percent", "Regret", Unit.PERCENT, row -> row.played.regretPercent())
        .column("fixed", "Best fixed", Unit.DOLLARS, row -> row.fixed.cost())
        .data("fixed_backup_mmbtu", row -> row.fixed.backupMmbtu())
        .column("normal_year", "Normal year's", Unit.DOLLARS, row -> row.normalYear.cost())
        .data("normal_year_backup_mmbtu", row -> row.normalYear.backupMmbtu());
  }
}
