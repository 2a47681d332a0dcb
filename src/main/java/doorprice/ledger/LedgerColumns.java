package doorprice.ledger;

import doorprice.columns.LedgerLine;
import doorprice.columns.LedgerSums;
import doorprice.columns.SumColumns;
import doorprice.columns.UsedFeatures;
import doorprice.report.Column;
import doorprice.report.Table;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a ledger's columns by the names that users write, and makes its table. */
final class LedgerColumns {
  private static final String BASE_PREFIX = LedgerRow.BASE + "_";
  private static final String CHANGE_SUFFIX = "_change";

  private final LedgerLayout layout;
  private final UsedFeatures used;
  private final Map<String, Column<LedgerSums>> figures = new LinkedHashMap<>();
  private final Map<String, Column<LedgerRow>> byName = new LinkedHashMap<>();
  private final List<String> chosen;
  private final Set<String> mentioned = new LinkedHashSet<>();
  private final Set<String> mentionedParts = new LinkedHashSet<>();

  /** With no columns chosen, people get the usual few, and programs all. */
  LedgerColumns(LedgerLayout layout, UsedFeatures used, List<String> chosen) {
    this.layout = layout;
    this.used = used;
    for (Column<LedgerLine> label : layout.labels()) {
      int place = byName.size();
      add(label.readBy(row -> row.label(place)));
    }
    for (Column<LedgerSums> figure : used.needed(SumColumns.ALL)) {
      if (layout.isGrouped() || !SumColumns.COUNTS.contains(figure)) {
        figures.put(figure.name(), figure);
        besideBase(figure).forEach(this::add);
      }
    }
    this.chosen = expandSets(chosen);
    this.chosen.forEach(name -> resolve("--columns", name));
  }

  /** In a comparison, a figure stands between the base's and the change. */
  private List<Column<LedgerRow>> besideBase(Column<LedgerSums> figure) {
    String name = figure.name();
    return layout.compares()
        ? List.of(
            part(figure, BASE_PREFIX + name, "base " + figure.heading(), LedgerRow.BASE),
            figure.within(LedgerRow::sums),
            new Column<>(name + CHANGE_SUFFIX, "change", figure.unit(), row -> change(figure, row)))
        : List.of(figure.within(LedgerRow::sums));
  }

  private void add(Column<LedgerRow> column) {
    byName.put(column.name(), column);
  }

  private static Column<LedgerRow> part(
      Column<LedgerSums> figure, String name, String heading, String part) {
    return new Column<>(name, heading, figure.unit(), row -> figure.of(row.part(part)));
  }

  private static Column<LedgerRow> spread(Column<LedgerSums> figure, String value) {
    return part(figure, figure.name() + "." + value, figure.heading() + ": " + value, value);
  }

  private static @Nullable Double change(Column<LedgerSums> figure, LedgerRow row) {
    Double now = figure.numberOf(row.sums());
    Double before = figure.numberOf(row.part(LedgerRow.BASE));
    if (!SumColumns.AMOUNTS.contains(figure) && (now == null || before == null)) {
      return null;
    }
    return (now == null ? 0 : now) - (before == null ? 0 : before);
  }

  boolean isFigure(Column<LedgerRow> column) {
    return layout.find(column.name()).isEmpty();
  }

  /** A column to sort or test by. People then see it too. */
  Column<LedgerRow> mention(String option, String name) {
    Column<LedgerRow> column = resolve(option, name);
    mentioned.add(name);
    return column;
  }

  Column<LedgerRow> resolve(String option, String name) {
    Column<LedgerRow> column = byName.get(name);
    if (column != null) {
      return column;
    }
    int dot = name.indexOf('.');
    Column<LedgerSums> figure = dot < 0 ? null : figures.get(name.substring(0, dot));
    if (figure != null && layout.across() != null) {
      mentionedParts.add(name.substring(dot + 1));
      return spread(figure, name.substring(dot + 1));
    }
    throw new BadInputException(option + " " + name + ": " + whyUnknown(name));
  }

  private String whyUnknown(String name) {
    if (layout.find(name).isPresent()) {
      return "these groups have no such label; add it to --by";
    } else if (SumColumns.COUNTS.stream().anyMatch(figure -> figure.name().equals(name))) {
      return "only groups have this count; add --by, as in --by supplier";
    } else if (!layout.compares()
        && (name.startsWith(BASE_PREFIX) || name.endsWith(CHANGE_SUFFIX))) {
      return "only a comparison has this column; add --against";
    }
    var names = new LinkedHashSet<>(layout.knownNames());
    names.addAll(figures.keySet());
    Optional<String> meant =
        byName.keySet().stream()
            .filter(other -> other.startsWith(name))
            .findFirst()
            .or(() -> Text.likelyMeant(name, byName.keySet()));
    return "this ledger has no such column; "
        + meant.map(other -> "did you mean " + other + "? It").orElse("it")
        + " has "
        + String.join(", ", names);
  }

  /** The values of the label that is spread across columns, as far as options have named them. */
  Set<String> mentionedParts() {
    return mentionedParts;
  }

  /** The table, given the values that the label across took; without its labels for a total. */
  Table<LedgerRow> table(Collection<String> acrossValues, boolean withLabels) {
    var all = new LinkedHashMap<String, Column<LedgerRow>>();
    for (Column<LedgerLine> label : layout.labels()) {
      String name = label.name();
      boolean seen = layout.showsPeople(label) || mentioned.contains(name) || chosen.contains(name);
      all.put(name, resolve("", name).shownIf(seen));
    }
    for (String name : chosen.isEmpty() ? usual() : chosen) {
      sideBySide(name, acrossValues).forEach(column -> all.putIfAbsent(column.name(), column));
    }
    mentioned.forEach(name -> all.putIfAbsent(name, resolve("", name)));
    if (chosen.isEmpty()) {
      byName.forEach((name, column) -> all.putIfAbsent(name, column.shownIf(false)));
    }
    return Table.<LedgerRow>empty()
        .columns(all.values().stream().filter(column -> withLabels || isFigure(column)).toList());
  }

  /** A figure beside the base's and the change, or once for each value across. */
  private List<Column<LedgerRow>> sideBySide(String name, Collection<String> acrossValues) {
    Column<LedgerSums> figure = figures.get(name);
    if (figure != null && layout.across() != null && !SumColumns.COUNTS.contains(figure)) {
      return acrossValues.stream().map(value -> spread(figure, value)).toList();
    }
    return figure == null ? List.of(resolve("", name)) : besideBase(figure);
  }

  private List<String> usual() {
    if (layout.compares()) {
      return List.of("sold_tons", "profit");
    }
    var names = new ArrayList<String>();
    if (!layout.isGrouped()) {
      names.add("price");
    } else if (layout.spansRounds() && !layout.keepsRoundsApart()) {
      names.addAll(List.of("rounds", "rounds_sold"));
    } else if (layout.isOfDeals() && !layout.keepsGamesApart()) {
      names.addAll(List.of("deals", "deals_sold"));
    }
    names.add(layout.across() == null ? "money" : "profit");
    return expandSets(names);
  }

  private List<String> expandSets(List<String> names) {
    return names.stream()
        .flatMap(
            name -> {
              String set = SumColumns.SETS.get(name);
              return set == null
                  ? Stream.of(name.split(",", -1))
                  : Stream.of(set.split(",", -1)).filter(used::needs);
            })
        .toList();
  }
}
