package doorprice.ledger;

import doorprice.columns.Field;
import doorprice.columns.GameFacts;
import doorprice.columns.GameFields;
import doorprice.columns.LedgerLabel;
import doorprice.history.GameSource;
import doorprice.replay.RoundRange;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The labels by which a ledger's lines are grouped, and those that its rows then have. */
final class LedgerLayout {
  private static final String GAME = GameFields.GAME.name();
  private static final String SCENARIO = GameFields.SCENARIO.name();

  private final boolean ofStudy;
  private final List<LedgerLabel> known;
  private final List<LedgerLabel> keys = new ArrayList<>();
  private final @Nullable LedgerLabel across;
  private final boolean compares;
  private final @Nullable RoundRange range;
  private final List<LedgerLabel> labels;

  /** The first source is the ledger's own, and a second is the base to compare it against. */
  LedgerLayout(List<GameSource> sources, LedgerOptions options, @Nullable RoundRange range) {
    this.range = range;
    ofStudy = sources.stream().anyMatch(GameSource::isStudy);
    compares = sources.size() > 1;
    known =
        Stream.concat(
                gameLabels(sources).stream().map(LedgerLabel::ofGame), LedgerLabel.OF_RUN.stream())
            .toList();
    across = options.across() == null ? null : require("--across", options.across());
    options.by().stream().distinct().forEach(name -> keys.add(require("--by", name)));
    if (keys.isEmpty() && (compares || across != null)) {
      keys.add(LedgerLabel.SUPPLIER);
    }
    if (across != null && (compares || keys.contains(across))) {
      throw new BadInputException(
          compares
              ? "--across and --against both add columns; give one of them"
              : "--across " + across.name() + " needs another label in --by");
    }
    // Two scenarios may use one id for different suppliers.
    if (sources.stream().anyMatch(GameSource::hasSeveralScenarios)
        && (splitsBy(LedgerLabel.SUPPLIER.name()) || splitsBy(LedgerLabel.NAME.name()))
        && !splitsBy(SCENARIO)
        && !splitsBy(GAME)) {
      keys.add(0, require("--by", SCENARIO));
    }
    labels = isGrouped() ? keysAndTheirDetails() : known;
  }

  /** The labels of the first study's games; none if there are only runs. */
  static List<Field<GameFacts>> gameLabels(List<GameSource> sources) {
    return sources.stream()
        .filter(GameSource::isStudy)
        .findFirst()
        .map(study -> GameFields.labels(study.varied()))
        .orElse(List.of());
  }

  private List<LedgerLabel> keysAndTheirDetails() {
    var all = new LinkedHashSet<LedgerLabel>();
    for (LedgerLabel key : keys) {
      all.add(key);
      if (key.name().equals(GAME)
          || key.equals(LedgerLabel.ROUND)
          || key.equals(LedgerLabel.SUPPLIER)) {
        known.stream().filter(label -> label.level() == key.level()).forEach(all::add);
      }
    }
    return List.copyOf(all);
  }

  Optional<LedgerLabel> find(String name) {
    return known.stream().filter(label -> label.name().equals(name)).findFirst();
  }

  List<String> knownNames() {
    return known.stream().map(LedgerLabel::name).toList();
  }

  private LedgerLabel require(String option, String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.format(
                        "%s %s: this ledger has no such label; choose from %s",
                        option, name, String.join(", ", knownNames()))));
  }

  boolean isOfStudy() {
    return ofStudy;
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

  @Nullable LedgerLabel across() {
    return across;
  }

  List<LedgerLabel> keys() {
    return keys;
  }

  /**
   * Those of a row: the keys, and what else describes the game, round or supplier that one names.
   */
  List<LedgerLabel> labels() {
    return labels;
  }

  /** The few that a table for people has room for. */
  boolean showsPeople(LedgerLabel label) {
    boolean bySupplier = !isGrouped() || keys.contains(LedgerLabel.SUPPLIER);
    return keys.contains(label)
        || (bySupplier && (label.equals(LedgerLabel.NAME) || label.equals(LedgerLabel.MILES)))
        || label.name().equals(GameFields.POLICY.name())
        || (!isGrouped()
            && (label.name().equals(GAME)
                || List.of(LedgerLabel.ROUND, LedgerLabel.SUPPLIER, LedgerLabel.FEEDSTOCK)
                    .contains(label)));
  }

  boolean splitsBy(String name) {
    return keys.stream().anyMatch(key -> key.name().equals(name))
        || (across != null && across.name().equals(name));
  }

  boolean splitsBy(LedgerLabel.Level level) {
    return keys.stream().anyMatch(key -> key.level() == level)
        || (across != null && across.level() == level);
  }

  /** Whether no row has lines of two games. */
  boolean keepsGamesApart() {
    return !ofStudy || !isGrouped() || splitsBy(GAME);
  }

  /** Whether no row has lines of two rounds. */
  boolean keepsRoundsApart() {
    return keepsGamesApart() && (!isGrouped() || splitsBy(LedgerLabel.ROUND.name()));
  }
}
