package doorprice.columns;

import static doorprice.columns.Field.flag;
import static doorprice.columns.Field.integer;
import static doorprice.columns.Field.number;
import static doorprice.columns.Field.text;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column that says which line a row is, so that rows can be grouped by it. */
public record LedgerLabel(Level level, Field<LedgerLine> field) {
  /** What a label describes. */
  public enum Level {
    GAME,
    ROUND,
    SUPPLIER,
    LINE
  }

  public static final LedgerLabel ROUND =
      new LedgerLabel(Level.ROUND, integer("round", "the round, from 1", round(GameRound::number)));
  public static final LedgerLabel SUPPLIER =
      new LedgerLabel(
          Level.SUPPLIER,
          text("supplier", "the supplier's id, which is text", line -> line.supplier().id()));
  public static final LedgerLabel NAME =
      new LedgerLabel(
          Level.SUPPLIER, text("name", "the supplier's name", line -> line.supplier().name()));
  public static final LedgerLabel FEEDSTOCK =
      new LedgerLabel(Level.LINE, text("feedstock", "the feedstock's name", LedgerLine::feedstock));
  public static final LedgerLabel MILES =
      new LedgerLabel(
          Level.SUPPLIER,
          number(
              "miles", "the supplier's distance to the refinery", line -> line.supplier().miles()));

  /** Those that a run's ledger has. A study's has its games' labels before them. */
  public static final List<LedgerLabel> OF_RUN =
      List.of(
          ROUND,
          SUPPLIER,
          NAME,
          FEEDSTOCK,
          MILES,
          new LedgerLabel(
              Level.SUPPLIER,
              text("zone", "the supplier's price zone; empty with no zones", LedgerLine::zone)),
          new LedgerLabel(
              Level.LINE,
              text("price_key", "the name of the price that the line gets", LedgerLine::key)),
          new LedgerLabel(
              Level.SUPPLIER,
              flag(
                  "follower",
                  "whether the supplier follows the game's strategy, which may be the truthful one",
                  LedgerLine::follower)),
          new LedgerLabel(
              Level.ROUND,
              flag(
                  "feasible",
                  "whether the round's purchase meets the requirements",
                  round(round -> round.purchase().feasible()))),
          new LedgerLabel(
              Level.ROUND,
              flag("deal", "whether the round is the deal", round(GameRound::isDeal))));

  public static LedgerLabel ofGame(Field<GameFacts> field) {
    return new LedgerLabel(Level.GAME, field.within(LedgerLine::game));
  }

  public String name() {
    return field.name();
  }

  public @Nullable Object of(LedgerLine line) {
    return field.of(line);
  }

  private static Function<LedgerLine, @Nullable Object> round(Function<GameRound, Object> cell) {
    return line -> line.round() == null ? null : cell.apply(line.round());
  }
}
