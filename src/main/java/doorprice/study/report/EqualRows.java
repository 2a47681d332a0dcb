package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Setting;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the rows of a sweep that are equal, though they differ in one setting. */
record EqualRows(Sweep sweep, Study study, UsedFeatures used) {
  private static final int MAX_GROUPS = 4;

  /** One for each varied setting that somewhere changed nothing. */
  List<String> remarks() {
    return sweep.keys().stream().flatMap(key -> remark(key).stream()).toList();
  }

  private Optional<String> remark(String key) {
    var alike = new LinkedHashMap<List<Object>, List<Integer>>();
    for (int index = 0; index < sweep.cells().size(); index++) {
      Sweep.Cell cell = sweep.cells().get(index);
      if (cell.games().outcomes().stream().anyMatch(game -> game.summary() != null)) {
        alike
            .computeIfAbsent(
                List.of(cell.describeWithout(key), figures(cell)), first -> new ArrayList<>())
            .add(index);
      }
    }
    List<List<Integer>> equal = alike.values().stream().filter(cells -> cells.size() > 1).toList();
    if (equal.isEmpty()) {
      return Optional.empty();
    }
    String finding =
        equal.size() * sweep.valuesOf(key).size() == sweep.cells().size()
                && equal.size() == alike.size()
            ? key + " changed nothing: rows that differ only in it are equal."
            : key
                + " changed nothing between these rows, which are equal: "
                + equal.stream()
                    .limit(MAX_GROUPS)
                    .map(cells -> describe(key, cells))
                    .collect(Collectors.joining("; "))
                + (equal.size() > MAX_GROUPS ? "; and more." : ".");
    Stream<RiskMethod> methods =
        equal.stream().map(cells -> study.settingsOf(cells.get(0)).get(Setting.RISK_METHOD));
    boolean onlyChecked =
        used.riskKeys().contains(key) && methods.anyMatch(RiskMethod.ALL_SAMPLES::equals);
    return Optional.of(onlyChecked ? finding + whyRiskIsIgnored(key) : finding);
  }

  private String whyRiskIsIgnored(String key) {
    return Text.format(
        " With risk.method=all-samples, %s only sets the mark for the risk check; %s",
        key,
        study.allowsExactMethod()
            ? "risk.method=exact makes the purchase meet it."
            : study.settingsOf(0).allowPenaltySearch()
                ? "risk.method=penalty-search makes the purchase aim at it."
                : "more risk.samples make the purchase safer.");
  }

  private List<Object> figures(Sweep.Cell cell) {
    var figures = new ArrayList<Object>();
    for (GameResult game : cell.games().outcomes()) {
      Summary.Deal deal = game.deal();
      figures.add(deal == null ? game.status() : deal.prices());
      for (Column<Summary> measure : GameFigures.averaged(used)) {
        figures.add(Optional.ofNullable(measure.numberOf(game.summary())));
      }
    }
    return figures;
  }

  private String describe(String key, List<Integer> cells) {
    String others = sweep.cells().get(cells.get(0)).describeWithout(key);
    return cells.stream()
            .map(cell -> sweep.cells().get(cell).settings().get(key))
            .collect(Collectors.joining(" and "))
        + (others.isEmpty() ? "" : " with " + others);
  }
}
