package doorprice.study.analysis;

import doorprice.journal.Summary;
import doorprice.study.Outcome;
import doorprice.study.Plan;
import doorprice.study.Results;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The tidy table of any study: a row for each game. */
public final class GameRows {
  private GameRows() {}

  /** Every row has every column; a figure that a game lacks is null. */
  public static List<Row> of(Results results) {
    var rows = new ArrayList<Row>();
    var columns = new LinkedHashSet<String>();
    for (Outcome outcome : results.outcomes()) {
      Row row = row(results.plan(), outcome);
      columns.addAll(row.cells().keySet());
      rows.add(row);
    }
    rows.forEach(row -> columns.forEach(column -> row.cells().putIfAbsent(column, null)));
    return rows;
  }

  private static Row row(Plan plan, Outcome outcome) {
    int game = outcome.game();
    Plan.Variant variant = plan.variantOf(game);
    Row row =
        new Row()
            .put("game", game)
            .put("scenario", plan.scenarios().get(variant.scenario()).name())
            .put("policy", variant.policy().name())
            .put("informed", outcome.informed())
            .putSettings(variant.settings())
            .put("replication", plan.replicationOf(game))
            .put("seed", plan.seedOf(game))
            .put("status", Text.word(outcome.status()))
            .put("reason", outcome.reason());
    for (Measure measure : Measure.values()) {
      row.put(measure.key(), measure.of(outcome));
    }
    Summary summary = outcome.summary();
    Summary.Deal deal = outcome.deal();
    row.put(Measure.ROUNDS.key(), outcome.rounds())
        .put(Measure.DEAL_ROUND.key(), deal == null ? null : deal.round())
        .put("risk_passed", deal == null ? null : deal.risk().passed())
        .put("central_status", summary == null ? null : summary.central().status())
        .put("equilibrium_status", summary == null ? null : summary.equilibrium().status());
    if (deal != null) {
      row.putAll("price.", deal.prices()).putAll("blend_percent.", Games.percentages(deal.blend()));
    }
    if (summary != null) {
      row.putAll("central_blend_percent.", Games.percentages(summary.central().blend()));
    }
    return row;
  }
}
