package doorprice.ledger;

import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.LedgerLine;
import doorprice.columns.LineColumns;
import doorprice.history.GameSource;
import doorprice.history.RowSelection;
import doorprice.replay.RoundRange;
import doorprice.report.Column;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The labels by which a ledger's lines are grouped, and those that its rows then have. */
final class LedgerLayout {
  private static final String GAME = GameColumns.GAME.name();
  private static final String SEASON = GameColumns.SEASON.name();
  private static final String TURN = GameColumns.TURN.name();
  private static final String BUYER = GameColumns.BUYER.name();
  private static final String SCENARIO = GameColumns.SCENARIO.name();

  private final boolean ofStudy;
  private final boolean ofSeasons;
  private final boolean ofBuyers;
  private final boolean ofTurns;
  private final List<Column<LedgerLine>> known;
  private final List<Column<LedgerLine>> keys = new ArrayList<>();
  private final @Nullable Column<LedgerLine> across;
  private final boolean compares;
  private final @Nullable RoundRange range;
  private final List<Column<LedgerLine>> labels;

  /** The first source is the ledger's own, and a second is the base to compare it against. */
  LedgerLayout(List<GameSource> sources, LedgerOptions options, RowSelection selection) {
    range = selection.range();
    ofStudy = sources.stream().anyMatch(GameSource::isStudy);
    ofSeasons = sources.stream().anyMatch(GameSource::hasSeasons);
    compares = sources.size() > 1;
    known =
        Column.join(Column.allWithin(gameLabels(sources), LedgerLine::game), LineColumns.LABELS);
    across = options.across() == null ? null : require("--across", options.across());
    options.by().stream().distinct().forEach(name -> keys.add(require("--by", name)));
    if (keys.isEmpty() && (compares || across != null)) {
      keys.add(LineColumns.SUPPLIER);
    }
    if (across != null && (compares || keys.contains(across))) {
      throw new BadInputException(
          compares
              ? "--across and --against both add columns; give one of them"
              : "--across " + across.name() + " needs another label in --by");
    }
    // Two scenarios may use one id for different suppliers.
    if (sources.stream().anyMatch(GameSource::hasSeveralScenarios)
        && (splitsBy(LineColumns.SUPPLIER.name()) || splitsBy(LineColumns.NAME.name()))
        && !splitsBy(SCENARIO)
        && !splitsBy(GAME)) {
      keys.add(0, require("--by", SCENARIO));
    }
    ofBuyers = ofSeasons && sources.stream().anyMatch(GameSource::hasTurns);
    ofTurns =
        range != null
            || selection.turn() != null
            || splitsBy(TURN)
            || selection.where().stream()
                .anyMatch(text -> Condition.parse(text).column().equals(TURN));
    labels = isGrouped() ? keysAndTheirDetails() : known;
  }

  /**
   * The labels of the games of the first study or campaign; if there are only runs, those that
   * place a turn.
   */
  static List<Column<GameFacts>> gameLabels(List<GameSource> sources) {
    return sources.stream()
        .filter(source -> !source.isOneRun())
        .findFirst()
        .map(GameSource::labels)
        .orElse(
            sources.stream().anyMatch(GameSource::hasTurns)
                ? List.of(GameColumns.TURN, GameColumns.BUYER)
                : List.of());
  }

  /**
   * A turn's deal is never bought, so a campaign's ledger has it only if turns or rounds are asked
   * for.
   */
  boolean includes(GameFacts game) {
    return !ofBuyers || ofTurns || !game.place().takesTurn();
  }

  private List<Column<LedgerLine>> keysAndTheirDetails() {
    var all = new LinkedHashSet<Column<LedgerLine>>();
    for (Column<LedgerLine> key : keys) {
      all.add(key);
      if (key.name().equals(GAME)
          || key.equals(LineColumns.ROUND)
          || key.equals(LineColumns.SUPPLIER)) {
        known.stream()
            .filter(label -> LineColumns.levelOf(label) == LineColumns.levelOf(key))
            .forEach(all::add);
      }
    }
    return List.copyOf(all);
  }

  Optional<Column<LedgerLine>> find(String name) {
    return known.stream().filter(label -> label.name().equals(name)).findFirst();
  }

  List<String> knownNames() {
    return known.stream().map(Column::name).toList();
  }

  private Column<LedgerLine> require(String option, String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.format(
                        "%s %s: this ledger has no such label; choose from %s",
                        option, name, String.join(", ", knownNames()))));
  }

  /** Whether a label tells apart a season's final purchases, which a total adds up. */
  boolean differsBetweenPurchases(Column<LedgerLine> label) {
    return ofBuyers && List.of(BUYER, GameColumns.POLICY.name()).contains(label.name());
  }

  boolean isOfOneRun() {
    return !ofStudy && !ofSeasons;
  }

  /** What one deal is the end of. */
  String negotiationWord() {
    return ofBuyers && ofTurns ? TURN : ofSeasons ? SEASON : GAME;
  }

  boolean isOfDeals() {
    return range == null;
  }

  /** Whether a game may give more than one round. */
  boolean spansRounds() {
    return range != null && range.first() != range.last();
  }

  /** False if each line is a row. */
  boolean isGrouped() {
    return !keys.isEmpty();
  }

  boolean compares() {
    return compares;
  }

  @Nullable Column<LedgerLine> across() {
    return across;
  }

  List<Column<LedgerLine>> keys() {
    return keys;
  }

  /**
   * Those of a row: the keys, and what else describes the game, round or supplier that one names.
   */
  List<Column<LedgerLine>> labels() {
    return labels;
  }

  /** The few that a table for people has room for. */
  boolean showsPeople(Column<LedgerLine> label) {
    boolean bySupplier = !isGrouped() || keys.contains(LineColumns.SUPPLIER);
    return keys.contains(label)
        || (bySupplier && (label.equals(LineColumns.NAME) || label.equals(LineColumns.MILES)))
        || label.name().equals(GameColumns.POLICY.name())
        || (!isGrouped()
            && ((ofStudy && label.name().equals(GAME))
                || List.of(SEASON, BUYER).contains(label.name())
                || (ofTurns && label.name().equals(TURN))
                || List.of(LineColumns.ROUND, LineColumns.SUPPLIER, LineColumns.FEEDSTOCK)
                    .contains(label)));
  }

  boolean splitsBy(String name) {
    return keys.stream().anyMatch(key -> key.name().equals(name))
        || (across != null && across.name().equals(name));
  }

  boolean splitsBy(LineColumns.Level level) {
    return keys.stream().anyMatch(key -> LineColumns.levelOf(key) == level)
        || (across != null && LineColumns.levelOf(across) == level);
  }

  /** Whether no row has lines of two games, seasons or turns. */
  boolean keepsGamesApart() {
    return !isGrouped()
        || ((!ofStudy || splitsBy(GAME))
            && (!ofSeasons || splitsBy(SEASON))
            && (!ofBuyers || !ofTurns || splitsBy(TURN)));
  }

  /** Whether no row has lines of two rounds. */
  boolean keepsRoundsApart() {
    return keepsGamesApart()
        && (!isGrouped() || (splitsBy(LineColumns.ROUND.name()) && (!ofBuyers || splitsBy(BUYER))));
  }
}
