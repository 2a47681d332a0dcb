package doorprice.study.report;

import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** The deals of a study that fail their risk check. */
final class FailedRiskChecks {
  private static final int MAX_ROWS = 6;

  private FailedRiskChecks() {}

  /** One remark that counts them by variant, or none if every deal passes. */
  static List<String> remarks(Study study, UsedFeatures used, List<GameResult> games) {
    StudyPlan plan = study.plan();
    var failed = new LinkedHashMap<StudyPlan.Variant, List<GameResult>>();
    long deals = games.stream().filter(game -> game.deal() != null).count();
    for (GameResult game : games) {
      Summary.Deal deal = game.deal();

      if (deal != null && !deal.risk().passed()) {
        failed.computeIfAbsent(plan.variantOf(game.game()), key -> new ArrayList<>()).add(game);
      }
    }
    if (failed.isEmpty()) {
      return List.of();
    }
    List<String> rows =
        failed.values().stream()
            .limit(MAX_ROWS)
            .map(
                row ->
                    row.size() + " with " + StudyResults.describeVariant(plan, row.get(0).game()))
            .toList();
    return List.of(
        Text.format(
            "The risk check FAILS for %,d of %s: on fresh samples, the blend %s. Where samples are used, more of them make a deal safer%s. Failed:\n%s%s",
            failed.values().stream().mapToInt(List::size).sum(),
            Text.count(deals, "deal"),
            used.unmetRisks(),
            study.allowsExactMethod() ? "; risk.method=exact aims at those risks directly" : "",
            String.join("\n", rows),
            failed.size() > MAX_ROWS ? "\nand more: see risk_passed in games.csv" : ""));
  }
}
