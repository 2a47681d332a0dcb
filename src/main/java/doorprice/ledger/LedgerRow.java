package doorprice.ledger;

import doorprice.columns.LedgerLine;
import doorprice.columns.LedgerSums;
import doorprice.report.Column;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A row of the ledger's table: one line, a group of lines, or a total. */
final class LedgerRow {
  /** The part that holds the lines of the run or study to compare against. */
  static final String BASE = "base";

  private static final LedgerSums NO_LINES = new LedgerSums();

  private final @Nullable Object[] labels;
  private final LedgerSums sums = new LedgerSums();
  private @Nullable Map<String, LedgerSums> parts;

  /** All the lines of the games and rounds that this row is about; null unless a total needs it. */
  final @Nullable LedgerRow scope;

  /** A row with no lines yet, and with the labels of this one. */
  LedgerRow(List<Column<LedgerLine>> shown, LedgerLine first, @Nullable LedgerRow scope) {
    labels = new Object[shown.size()];
    Arrays.setAll(labels, place -> shown.get(place).of(first));
    this.scope = scope;
  }

  /** A row that has no labels but a title. */
  LedgerRow(String title) {
    labels = new Object[] {title};
    scope = null;
  }

  /** Empties the labels in which the line differs from those before it. */
  void keepCommonLabels(List<Column<LedgerLine>> shown, LedgerLine line) {
    for (int place = 0; place < labels.length; place++) {
      if (labels[place] != null && !Objects.equals(labels[place], shown.get(place).of(line))) {
        labels[place] = null;
      }
    }
  }

  @Nullable Object label(int place) {
    return place < labels.length ? labels[place] : null;
  }

  /** Of all its lines, but for those of the base. */
  LedgerSums sums() {
    return sums;
  }

  /** Of the base's lines, or of those with one value of the label that is spread across columns. */
  LedgerSums part(String name) {
    return parts == null ? NO_LINES : parts.getOrDefault(name, NO_LINES);
  }

  /** The same, to add to. */
  LedgerSums openPart(String name) {
    if (parts == null) {
      parts = new HashMap<>();
    }
    return parts.computeIfAbsent(name, first -> new LedgerSums());
  }

  /** Merges another row's sums into this one's, part by part. */
  void merge(LedgerRow other, BiConsumer<LedgerSums, LedgerSums> into) {
    into.accept(sums, other.sums);
    if (other.parts != null) {
      other.parts.forEach((name, part) -> into.accept(openPart(name), part));
    }
  }
}
