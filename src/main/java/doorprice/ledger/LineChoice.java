package doorprice.ledger;

import doorprice.columns.GameFacts;
import doorprice.columns.LedgerLine;
import doorprice.columns.LineColumns;
import doorprice.history.GameSource;
import doorprice.history.KnownNames;
import doorprice.history.RowSelection;
import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.report.Column;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The games and lines that a request picks by their labels. A name that no source has is bad input.
 */
public final class LineChoice {
  private final List<GameSource> sources;
  private final List<Column<GameFacts>> gameLabels;
  private final List<Predicate<GameFacts>> ofGames = new ArrayList<>();
  private final List<Predicate<LedgerLine>> ofLines = new ArrayList<>();
  private final List<Condition> others = new ArrayList<>();

  public LineChoice(List<GameSource> sources, RowSelection selection) {
    this.sources = sources;
    gameLabels = LedgerLayout.gameLabels(sources);
    ofGames.add(selection::includes);
    if (!selection.agents().isEmpty()) {
      List<Supplier> suppliers = suppliers().toList();
      Set<String> ids =
          selection.agents().stream()
              .map(word -> KnownNames.supplierId(folder(), word, suppliers))
              .collect(Collectors.toSet());
      ofLines.add(line -> line.supplier() != null && ids.contains(line.supplier().id()));
    }
    if (!selection.feedstocks().isEmpty()) {
      requireKnown(LineColumns.FEEDSTOCK.name(), selection.feedstocks(), "");
      Set<String> feedstocks = new HashSet<>(selection.feedstocks());
      ofLines.add(line -> feedstocks.contains(line.feedstock()));
    }
    selection.where().stream().map(Condition::parse).forEach(this::add);
  }

  private void add(Condition condition) {
    String name = condition.column();
    var ofGame = gameLabels.stream().filter(label -> label.name().equals(name)).findFirst();
    var ofLine = LineColumns.LABELS.stream().filter(label -> label.name().equals(name)).findFirst();
    if (ofGame.isPresent()) {
      ofGames.add(test(ofGame.get(), condition));
    } else if (ofLine.isPresent()) {
      ofLines.add(test(ofLine.get(), condition));
    } else {
      others.add(condition);
    }
  }

  private <T> Predicate<T> test(Column<T> label, Condition condition) {
    Predicate<@Nullable Object> test = condition.ofLabel(label.type());
    requireKnown(label.name(), condition.values(), condition.value());
    return row -> test.test(label.of(row));
  }

  /** Unless the whole text is a known name, each of its parts must be. */
  private void requireKnown(String label, List<String> parts, String whole) {
    Stream<String> names =
        switch (label) {
          case "supplier" -> suppliers().map(Supplier::id);
          case "name" -> suppliers().map(Supplier::name);
          case "feedstock" -> catalogs().flatMap(catalog -> catalog.feedstockNames().stream());
          case "policy" -> games().map(GameFacts::policy);
          case "buyer" -> games().map(game -> game.place().buyer());
          case "strategy" -> games().map(GameFacts::strategy);
          case "scenario" -> games().map(GameFacts::scenario).filter(Objects::nonNull);
          default -> Stream.of(whole);
        };
    Set<String> known = names.collect(Collectors.toCollection(LinkedHashSet::new));
    if (!known.contains(whole)) {
      parts.forEach(part -> KnownNames.requireKnown(folder(), label, part, known));
    }
  }

  public boolean accepts(GameFacts game) {
    return ofGames.stream().allMatch(test -> test.test(game));
  }

  boolean accepts(LedgerLine line) {
    return ofLines.stream().allMatch(test -> test.test(line));
  }

  /** Whether it has any condition that is not on a game's label. */
  public boolean looksInsideGames() {
    return !ofLines.isEmpty() || !others.isEmpty();
  }

  /** The conditions that are on no label, and so must be on figures. */
  List<Condition> onFigures() {
    return others;
  }

  private Path folder() {
    return sources.get(0).folder();
  }

  private Stream<GameFacts> games() {
    return sources.stream().flatMap(GameSource::games);
  }

  private Stream<Catalog> catalogs() {
    return sources.stream().flatMap(GameSource::catalogs);
  }

  private Stream<Supplier> suppliers() {
    return catalogs().flatMap(catalog -> catalog.suppliers().stream());
  }
}
