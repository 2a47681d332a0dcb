package doorprice.ledger;

import doorprice.columns.LedgerLabel;
import doorprice.report.Table;
import doorprice.report.Unit;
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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a ledger's columns by the names that users write, and makes its table. */
final class LedgerColumns {
  private static final String BASE_PREFIX = LedgerRow.BASE + "_";
  private static final String CHANGE_SUFFIX = "_change";

  /** A column of a row. */
  record Column(
      String name,
      String heading,
      Unit unit,
      boolean isFigure,
      Function<LedgerRow, @Nullable Object> cell) {}

  private final LedgerLayout layout;
  private final Map<String, LedgerFigure> figures = new LinkedHashMap<>();
  private final Map<String, Column> byName = new LinkedHashMap<>();
  private final List<String> chosen;
  private final Set<String> mentioned = new LinkedHashSet<>();
  private final Set<String> mentionedParts = new LinkedHashSet<>();

  /** With no columns chosen, people get the usual few, and programs all. */
  LedgerColumns(LedgerLayout layout, List<String> chosen) {
    this.layout = layout;
    for (LedgerLabel label : layout.labels()) {
      int place = byName.size();
      Unit unit = label.equals(LedgerLabel.MILES) ? Unit.WHOLE : Unit.PLAIN;
      add(new Column(label.name(), label.name(), unit, false, row -> row.label(place)));
    }
    for (LedgerFigure figure : LedgerFigure.ALL) {
      if (layout.isGrouped() || figure.kind() != LedgerFigure.Kind.COUNT) {
        figures.put(figure.name(), figure);
        addColumnsOf(figure);
      }
    }
    this.chosen = expandSets(chosen);
    this.chosen.forEach(name -> resolve("--columns", name));
  }

  private void addColumnsOf(LedgerFigure figure) {
    String name = figure.name();
    if (layout.compares()) {
      add(part(figure, BASE_PREFIX + name, "base " + figure.heading(), LedgerRow.BASE));
    }
    add(
        new Column(
            name, figure.heading(), figure.unit(), true, row -> figure.of().apply(row.sums())));
    if (layout.compares()) {
      add(
          new Column(
              name + CHANGE_SUFFIX, "change", figure.unit(), true, row -> change(figure, row)));
    }
  }

  private void add(Column column) {
    byName.put(column.name, column);
  }

  private static Column part(LedgerFigure figure, String name, String heading, String part) {
    return new Column(name, heading, figure.unit(), true, row -> figure.of().apply(row.part(part)));
  }

  private static Column spread(LedgerFigure figure, String value) {
    return part(figure, figure.name() + "." + value, figure.heading() + ": " + value, value);
  }

  private static @Nullable Double change(LedgerFigure figure, LedgerRow row) {
    Number now = figure.of().apply(row.sums());
    Number before = figure.of().apply(row.part(LedgerRow.BASE));
    if (figure.kind() != LedgerFigure.Kind.AMOUNT && (now == null || before == null)) {
      return null;
    }
    return (now == null ? 0 : now.doubleValue()) - (before == null ? 0 : before.doubleValue());
  }

  /** A column to sort or test by. People then see it too. */
  Column mention(String option, String name) {
    Column column = resolve(option, name);
    mentioned.add(name);
    return column;
  }

  Column resolve(String option, String name) {
    Column column = byName.get(name);
    if (column != null) {
      return column;
    }
    int dot = name.indexOf('.');
    LedgerFigure figure = dot < 0 ? null : figures.get(name.substring(0, dot));
    if (figure != null && layout.across() != null) {
      mentionedParts.add(name.substring(dot + 1));
      return spread(figure, name.substring(dot + 1));
    }
    throw new BadInputException(option + " " + name + ": " + whyUnknown(name));
  }

  private String whyUnknown(String name) {
    if (layout.find(name).isPresent()) {
      return "these groups have no such label; add it to --by";
    } else if (LedgerFigure.ALL.stream().anyMatch(figure -> figure.name().equals(name))) {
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
    var seen = new LinkedHashMap<String, Column>();
    for (LedgerLabel label : layout.labels()) {
      if (layout.showsPeople(label)
          || mentioned.contains(label.name())
          || chosen.contains(label.name())) {
        seen.put(label.name(), resolve("", label.name()));
      }
    }
    for (String name : chosen.isEmpty() ? usual() : chosen) {
      sideBySide(name, acrossValues).forEach(column -> seen.putIfAbsent(column.name, column));
    }
    mentioned.forEach(name -> seen.putIfAbsent(name, resolve("", name)));

    var all = new LinkedHashMap<String, Column>();
    layout.labels().forEach(label -> all.put(label.name(), resolve("", label.name())));
    seen.forEach(all::putIfAbsent);
    if (chosen.isEmpty()) {
      byName.forEach(all::putIfAbsent);
    }
    Table<LedgerRow> table = Table.empty();
    for (Column column : all.values()) {
      if (withLabels || column.isFigure) {
        String heading = seen.containsKey(column.name) ? column.heading : null;
        table = table.column(column.name, heading, column.unit, column.cell);
      }
    }
    return table;
  }

  /** A figure beside the base's and the change, or once for each value across. */
  private List<Column> sideBySide(String name, Collection<String> acrossValues) {
    LedgerFigure figure = figures.get(name);
    if (figure != null && layout.compares()) {
      return Stream.of(BASE_PREFIX + name, name, name + CHANGE_SUFFIX)
          .map(one -> resolve("", one))
          .toList();
    } else if (figure != null
        && layout.across() != null
        && figure.kind() != LedgerFigure.Kind.COUNT) {
      return acrossValues.stream().map(value -> spread(figure, value)).toList();
    }
    return List.of(resolve("", name));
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

  private static List<String> expandSets(List<String> names) {
    return names.stream()
        .flatMap(name -> LedgerFigure.SETS.getOrDefault(name, List.of(name)).stream())
        .toList();
  }
}
