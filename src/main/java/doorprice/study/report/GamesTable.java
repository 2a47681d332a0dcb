package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tidy table of any study: a row for each game. A figure that a game lacks is null. */
final class GamesTable {
  private GamesTable() {}

  static Table<GameResult> of(Study study, StudyResults results, UsedFeatures used) {
    StudyPlan plan = results.plan();
    var ruleOfVariant = new ArrayList<String>();
    var followersOfVariant = new ArrayList<Integer>();
    for (int variant = 0; variant < plan.variants().size(); variant++) {
      ruleOfVariant.add(study.ruleOf(variant).describe());
      followersOfVariant.add(study.followersOf(variant).count());
    }
    List<Column<Summary>> figures = GameFigures.averaged(used);
    return Table.of(results.outcomes())
        .data("game", GameResult::game)
        .data("scenario", game -> plan.scenarioOf(game.game()).name())
        .data("policy", game -> plan.variantOf(game.game()).policy().name())
        .data("informed", GameResult::informed)
        .data("strategy", game -> plan.variantOf(game.game()).strategyName())
        .data("followers", game -> followersOfVariant.get(plan.variantIndexOf(game.game())))
        .columnPerKey(
            "", Unit.PLAIN, game -> SettingValues.cells(plan.variantOf(game.game()).settings()))
        .data("replication", game -> plan.replicationOf(game.game()))
        .data("seed", game -> plan.seedOf(game.game()))
        .data("status", GameResult::status)
        .data("reason", GameResult::reason)

        // A game that failed has its rounds, but no other figure.
        .column(GameFigures.ROUNDS.readBy(GameResult::rounds))
        .columns(Column.allWithin(figures.subList(1, figures.size()), GameResult::summary))
        .column(GameFigures.RISK_PASSED.within(GameResult::summary))
        .data("who_sells", GameResult::whoSells)
        .data("central_status", game -> central(game).map(Summary.Central::status).orElse(null))
        .data(
            "equilibrium_status",
            game -> game.summary() == null ? null : game.summary().equilibrium().status())
        .data("payment_rule", game -> ruleOfVariant.get(plan.variantIndexOf(game.game())))
        .columnPerKey(
            "price.",
            Unit.POSTED_PRICE,
            game -> deal(game).map(Summary.Deal::prices).orElse(Map.of()))
        .columnPerKey(
            "blend_percent.",
            Unit.SHARE,
            game -> Games.percentages(deal(game).map(Summary.Deal::blend).orElse(Map.of())))
        .columnPerKey(
            "central_blend_percent.",
            Unit.SHARE,
            game -> Games.percentages(central(game).map(Summary.Central::blend).orElse(Map.of())));
  }

  private static Optional<Summary.Deal> deal(GameResult game) {
    return Optional.ofNullable(game.deal());
  }

  private static Optional<Summary.Central> central(GameResult game) {
    return Optional.ofNullable(game.summary()).map(Summary::central);
  }
}
