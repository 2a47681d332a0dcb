package doorprice.study.report;

import doorprice.study.report.MatrixCell.Finding;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Answers "does it pay to hold back against this policy?", as far as the intervals go. */
final class GainVerdict {
  private GainVerdict() {}

  /** One for each policy. */
  static List<String> sentences(StrategyMatrix matrix) {
    if (matrix.cells().stream().allMatch(MatrixCell::truthful)) {
      return List.of(
          "Only truthful suppliers were played; list another strategy to see whether it pays.");
    }
    return matrix.policies().stream().map(policy -> against(policy, matrix.rowOf(policy))).toList();
  }

  private static String against(String policy, List<MatrixCell> row) {
    List<MatrixCell> cells =
        row.stream()
            .filter(cell -> !cell.truthful())
            .sorted(Comparator.comparing(MatrixCell::finding))
            .toList();
    return Text.format(
        "Against %s, %s: %s.",
        policy,
        answer(cells),
        cells.stream().map(GainVerdict::clause).collect(Collectors.joining("; ")));
  }

  // Another strategy, or other parameters, might pay where none of these does.
  private static String answer(List<MatrixCell> cells) {
    Set<Finding> findings = cells.stream().map(MatrixCell::finding).collect(Collectors.toSet());
    if (findings.contains(Finding.PAYS)) {
      return "it pays to hold back";
    }
    return Set.of(Finding.LOSES, Finding.NO_CHANGE).containsAll(findings)
        ? "no strategy that was tried pays"
        : "it is not shown whether holding back pays";
  }

  private static String clause(MatrixCell cell) {
    String gain = cell.showGain() + pairsLeftOut(cell);
    return cell.strategy()
        + switch (cell.finding()) {
          case PAYS -> " earns its followers more (" + gain + ")";
          case LOSES -> " earns its followers less (" + gain + ")";
          case BASELINE, NO_CHANGE -> " leaves its followers' profit as it was (" + gain + ")";
          case NOT_SHOWN -> " may gain or lose (" + gain + ")";
          case TOO_FEW_DRAWS -> " has only one draw (" + gain + ")";
          case MAY_LEARN -> " is not tested, as it or the policy may learn (" + gain + ")";
          case NO_GAMES -> " has no game that was played out both with it and truthfully";
        };
  }

  private static String pairsLeftOut(MatrixCell cell) {
    int games = cell.games().size();
    return cell.pairs() == games
        ? ""
        : Text.format(
            ", in the %,d of %,d games that were played out both ways", cell.pairs(), games);
  }
}
