package doorprice.columns;

import static doorprice.report.Column.number;
import static doorprice.report.Column.text;

import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One limit in one round, and its columns. */
public record RoundLimit(GameRound round, Limit limit, LimitResult result) {
  public static final List<Column<RoundLimit>> COLUMNS =
      List.of(
          RoundColumns.GAME.within(RoundLimit::round),
          RoundColumns.ROUND.within(RoundLimit::round),
          text("property", "what is limited", row -> row.limit.property()),
          text("side", "max or min", row -> row.limit.side().word()),
          number("limit", "the limit's value", row -> row.limit.value()),
          number(
              "mean",
              "the blend's mean after any cleaning, in the worst sample that must hold; empty if nothing is bought",
              row -> row.round.purchase().tons() > 0 ? row.result.mean() : null),
          number(
              "shadow_price",
              "what a looser limit would save, in dollars for a unit of the property in a ton",
              row -> row.result.shadowPrice()),
          number(
              "risk",
              "the share of fresh samples on which the deal fails the limit; empty in other rounds",
              RoundLimit::risk));

  public static List<RoundLimit> of(GameRound round) {
    var rows = new ArrayList<RoundLimit>();
    for (Limit limit : round.game().settings().limits()) {
      round.purchase().limits().stream()
          .filter(result -> limit.matches(result.property(), result.side()))
          .forEach(result -> rows.add(new RoundLimit(round, limit, result)));
    }
    return rows;
  }

  private @Nullable Double risk() {
    Summary summary = round.game().summary();
    return round.isDeal() && summary != null && summary.risk() != null
        ? UsedFeatures.riskOf(limit, summary.risk())
        : null;
  }
}
