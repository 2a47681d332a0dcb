package doorprice.columns;

import static doorprice.report.Column.number;

import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.risk.Remedies;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The columns of the remedies that a purchase takes. */
final class RemedyFigures {
  static final Column<Remedies.Use> BACKUP =
      number("backup_mmbtu", "the backup energy used, in MMBtu", Remedies.Use::backupMmbtu)
          .shown("backup, MMBtu", Unit.WHOLE);
  static final Column<Remedies.Use> CLEANED =
      number(
              "cleaned_percent_tons",
              "the ash cleaned out, in percent-tons",
              Remedies.Use::cleanedPercentTons)
          .shown("cleaned, percent-tons", Unit.WHOLE);
  static final Column<GameRound> BACKUP_COST = cost("backup", Remedies::backupCost);
  static final Column<GameRound> CLEANING_COST = cost("cleaning", Remedies::cleaningCost);

  static final List<Column<GameRound>> OF_ROUND =
      List.of(
          BACKUP.within(GameRound::purchase),
          BACKUP_COST,
          CLEANED.within(GameRound::purchase),
          CLEANING_COST);

  private RemedyFigures() {}

  private static Column<GameRound> cost(
      String remedy, ToDoubleBiFunction<Remedies, Remedies.Use> dollars) {
    return Column.<GameRound>number(
            remedy + "_cost",
            "the dollars that the refinery spends on " + remedy,
            round -> dollars.applyAsDouble(round.remedies(), round.purchase()))
        .shown(remedy, Unit.DOLLARS);
  }
}
