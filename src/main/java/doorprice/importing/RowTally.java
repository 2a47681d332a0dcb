package doorprice.importing;

import doorprice.importing.ImportReport.Count;
import doorprice.importing.ImportReport.LeftOut;
import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts every row and its tons, as kept or as left out for one reason. */
final class RowTally {
  static final String UNKNOWN_PLACE = "unknown place";
  static final String BEYOND_RADIUS = "beyond the radius";
  private static final double MOST_UNKNOWN_SHARE = 0.01;
  private static final int MOST_QUESTIONS = 20;
  private static final String NAMESAKES =
      "\na name that a county and a city share needs the word County or City";
  private static final Count NONE = new Count(0, 0);

  private final Map<String, Count> leftOut = new TreeMap<>();
  private final Map<String, Map.Entry<InputTable, Unclear>> ofUnits = new LinkedHashMap<>();
  private Count kept = NONE;
  private Count inUnknownUnits = NONE;

  /** A row with no reason is kept. */
  void count(@Nullable String reason, double tons) {
    if (reason == null) {
      kept = sum(kept, new Count(1, tons));
    } else {
      leftOut.merge(reason, new Count(1, tons), RowTally::sum);
    }
  }

  /** Leaves out what was counted as kept. */
  void takeBack(String reason, long rows, double tons) {
    kept = sum(kept, new Count(-rows, -tons));
    leftOut.merge(reason, new Count(rows, tons), RowTally::sum);
  }

  /** Notes a row that is left out for its own unit, though it may be supply. */
  void noteUnknownUnit(InputTable table, double written, Unclear unclear) {
    inUnknownUnits = sum(inUnknownUnits, new Count(1, written));
    if (ofUnits.size() < MOST_QUESTIONS) {
      ofUnits.putIfAbsent(table.label() + unclear.question, Map.entry(table, unclear));
    }
  }

  /** Asks if much was left out for an unknown place or unit, and else warns. */
  void reportUnknown(String files, boolean accepted, ImportContext context) {
    // A row in an unknown unit counts as its number says, or as the mean row if that is more.
    double asMeanRows = inUnknownUnits.rows() * kept.tons() / Math.max(kept.rows(), 1);
    double unknown = tons(UNKNOWN_PLACE) + Math.max(inUnknownUnits.tons(), asMeanRows);
    // An unknown place may as well lie beyond the radius as within it.
    double share = unknown / (unknown + kept.tons() + tons(BEYOND_RADIUS));
    String places = context.places().unknownShown();
    if (accepted || !(share > MOST_UNKNOWN_SHARE)) {
      for (Map.Entry<InputTable, Unclear> one : ofUnits.values()) {
        one.getKey()
            .warn(one.getValue().line, "rows were left out, because " + one.getValue().question);
      }
      if (!places.isEmpty()) {
        context.faults().warn("unknown places, left out", 0, places);
      }
      return;
    }
    ofUnits.values().forEach(one -> context.questions().ask(one.getKey(), one.getValue()));
    String loss =
        "about "
            + Text.percent(100 * share)
            + " of the tons would be left out for an unknown place or unit; correct those rows, or accept the loss with --skip-unknown";
    String which =
        "\nunknown places: " + places + (places.matches(".*\\p{Ll} \\p{Lu}.*") ? NAMESAKES : "");
    context.faults().fault(files, 0, places.isEmpty() ? loss : loss + which);
  }

  Count read() {
    return leftOut.values().stream().reduce(kept, RowTally::sum);
  }

  Count kept() {
    return kept;
  }

  /** The reason with most rows first. */
  List<LeftOut> leftOut() {
    return leftOut.entrySet().stream()
        .map(one -> new LeftOut(one.getKey(), one.getValue().rows(), one.getValue().tons()))
        .sorted(Comparator.comparingLong(LeftOut::rows).reversed())
        .toList();
  }

  private double tons(String reason) {
    return leftOut.getOrDefault(reason, NONE).tons();
  }

  private static Count sum(Count one, Count other) {
    return new Count(one.rows() + other.rows(), one.tons() + other.tons());
  }
}
