package doorprice.columns;

import static doorprice.report.Column.flag;
import static doorprice.report.Column.number;
import static doorprice.report.Column.text;

import doorprice.journal.Agents;
import doorprice.market.Supplier;
import doorprice.report.Column;
import doorprice.report.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a ledger's line. Its labels say which line it is. One entry makes a label a column
 * of the ledger and of the export, by which lines can be picked, grouped and sorted.
 */
public final class LineColumns {
  /** What a label describes. */
  public enum Level {
    GAME,
    ROUND,
    SUPPLIER,
    LINE
  }

  private static final Double NOTHING = 0.0;
  private static final Map<Column<LedgerLine>, Level> LEVELS = new LinkedHashMap<>();

  public static final Column<LedgerLine> ROUND =
      label(Level.ROUND, RoundColumns.ROUND.within(LedgerLine::round));
  public static final Column<LedgerLine> SUPPLIER =
      label(
          Level.SUPPLIER,
          text("supplier", "the supplier's id, which is text; empty for the remedies", Supplier::id)
              .within(LedgerLine::supplier));
  public static final Column<LedgerLine> NAME =
      label(
          Level.SUPPLIER,
          text(
              "name",
              "the supplier's name, or remedies",
              line -> line.supplier() == null ? "remedies" : line.supplier().name()));
  public static final Column<LedgerLine> FEEDSTOCK =
      label(Level.LINE, RoundColumns.FEEDSTOCK.readBy(LedgerLine::feedstock));
  public static final Column<LedgerLine> MILES =
      label(
          Level.SUPPLIER,
          number("miles", "the supplier's distance to the refinery", Supplier::miles)
              .shown("miles", Unit.WHOLE)
              .within(LedgerLine::supplier));

  static {
    label(
        Level.SUPPLIER,
        text("zone", "the supplier's price zone; empty with no zones", LedgerLine::zone));
    label(
        Level.LINE, text("price_key", "the name of the price that the line gets", LedgerLine::key));
    label(
        Level.SUPPLIER,
        flag(
            "follower",
            "whether the supplier follows the game's strategy, which may be the truthful one",
            LedgerLine::follower));
    label(Level.ROUND, RoundColumns.FEASIBLE.within(LedgerLine::round));
    label(Level.ROUND, RoundColumns.DEAL.within(LedgerLine::round));
  }

  /** Those that a run's ledger has. A study's has its games' labels before them. */
  public static final List<Column<LedgerLine>> LABELS = List.copyOf(LEVELS.keySet());

  public static final Column<LedgerLine> AGENT =
      text(
          "agent",
          "the supplier as the log names it, as in supplier:01013, which no reader takes for a number",
          line -> line.supplier() == null ? null : Agents.supplier(line.supplier().id()));
  private static final Column<LedgerLine> AVAILABLE_TONS =
      number("available_tons", "all that the line has, at any price", LedgerLine::availableTons)
          .shown("available, t", Unit.TONS);
  static final Column<LedgerLine> DISTANCE_PROFIT =
      number(
              "distance_profit",
              "the part of profit that is haulage saved, against the farthest supplier that sells at the same price key",
              LedgerLine::distanceProfit)
          .shown("from distance", Unit.DOLLARS);
  static final Column<LedgerLine> BRACKET_PROFIT =
      number(
              "bracket_profit",
              "the rest of profit: what the line would keep if it were as far away as that supplier",
              LedgerLine::bracketProfit)
          .shown("from bracket", Unit.DOLLARS);

  /** Tons and dollars, which add up over the lines of a round. */
  public static final List<Column<LedgerLine>> AMOUNTS =
      Column.join(
          List.of(AVAILABLE_TONS),
          SaleColumns.AMOUNTS.stream()
              .map(
                  amount ->
                      amount.equals(SaleColumns.BILL)
                          ? amount.readBy(LedgerLine::bill)
                          : zeroWithout(LedgerLine::sale, amount))
              .toList(),
          List.of(DISTANCE_PROFIT, BRACKET_PROFIT),
          RemedyFigures.OF_ROUND.stream()
              .map(amount -> zeroWithout(LedgerLine::remediesOf, amount))
              .toList());

  private LineColumns() {}

  public static Level levelOf(Column<LedgerLine> label) {
    return LEVELS.getOrDefault(label, Level.GAME);
  }

  private static <T> Column<LedgerLine> zeroWithout(
      Function<LedgerLine, @Nullable T> part, Column<T> amount) {
    return amount.readBy(line -> Objects.requireNonNullElse(amount.of(part.apply(line)), NOTHING));
  }

  private static Column<LedgerLine> label(Level level, Column<LedgerLine> label) {
    LEVELS.put(label, level);
    return label;
  }
}
