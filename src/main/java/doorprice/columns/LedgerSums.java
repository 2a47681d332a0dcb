package doorprice.columns;

import doorprice.replay.LineState;
import doorprice.replay.Tolerance;
import doorprice.report.Column;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines added up. Rounds, seasons and games are alternatives to each other, so an amount is summed
 * within a round and averaged over rounds. Lines must come round by round.
 */
@SuppressWarnings("EnumOrdinal") // Arrays keep a row small, and no ordinal leaves this class.
public final class LedgerSums {
  /** What is counted, once for each game or round in which it holds. */
  enum Count {
    GAMES,
    DEALS,
    DEALS_SOLD,
    ROUNDS,
    ROUNDS_OFFERED,
    ROUNDS_SOLD
  }

  private static final List<String> AMOUNT_NAMES =
      LineColumns.AMOUNTS.stream().map(Column::name).toList();

  private final double[] amounts = new double[AMOUNT_NAMES.size()];
  private final int[] counts = new int[Count.values().length];
  private long negotiation;
  private int round;
  // A bit for each count that has the present game or round already.
  private int counted;
  private double lowestPrice = Double.POSITIVE_INFINITY;
  private double highestPrice = Double.NEGATIVE_INFINITY;
  private boolean isTotal;

  public void add(LedgerLine line) {
    GameRound played = line.round();
    int number = played == null ? 0 : played.number();
    long its = line.game().negotiation();
    if (negotiation != its || round != number) {
      counted &= negotiation == its ? 1 << Count.GAMES.ordinal() : 0;
      negotiation = its;
      round = number;
    }
    LineState sale = line.sale();
    boolean deal = played != null && played.isDeal();
    boolean sold = sale != null && LedgerLine.isSome(sale.soldTons());
    countOnce(Count.GAMES, true);
    countOnce(Count.DEALS, deal);
    countOnce(Count.DEALS_SOLD, deal && sold);
    countOnce(Count.ROUNDS, true);
    countOnce(Count.ROUNDS_OFFERED, sale != null && sale.offeredTons() > 0);
    countOnce(Count.ROUNDS_SOLD, sold);
    for (int place = 0; place < amounts.length; place++) {
      amounts[place] +=
          LineColumns.AMOUNTS.get(place).of(line) instanceof Double amount ? amount : 0;
    }
    if (sale != null) {
      notePrices(sale.doorPrice(), sale.doorPrice());
    }
  }

  /** Makes this a total, with the tons and dollars of one more row. */
  public void addAmountsOf(LedgerSums row) {
    isTotal = true;
    Arrays.setAll(amounts, amount -> amounts[amount] + row.amounts[amount]);
    notePrices(row.lowestPrice, row.highestPrice);
  }

  /** Adds rounds to those over which a total is averaged. */
  public void addRoundsOf(LedgerSums others) {
    isTotal = true;
    counts[Count.ROUNDS.ordinal()] += others.rounds();
  }

  /** The mean for a round; null if there is no line. */
  @Nullable Double mean(Column<?> amount) {
    return rounds() == 0 ? null : sum(amount) / rounds();
  }

  /** Null in a total, whose rows may have counted the same rounds. */
  @Nullable Integer count(Count count) {
    return isTotal ? null : counts[count.ordinal()];
  }

  @Nullable Double percent(Count part, Count whole) {
    return isTotal || counts[whole.ordinal()] == 0
        ? null
        : 100.0 * counts[part.ordinal()] / counts[whole.ordinal()];
  }

  @Nullable Double perTon(Column<?> amount) {
    double tons = sum(SaleColumns.SOLD_TONS);
    return LedgerLine.isSome(tons) ? sum(amount) / tons : null;
  }

  @Nullable Double percentOfBill(Column<?> amount) {
    return Tolerance.percent(sum(amount), sum(SaleColumns.BILL));
  }

  /** The posted price if the lines have only one, and otherwise the mean over the tons sold. */
  @Nullable Double price() {
    double tons = sum(SaleColumns.SOLD_TONS);
    if (lowestPrice == highestPrice) {
      return lowestPrice;
    }
    return LedgerLine.isSome(tons)
        ? (sum(SaleColumns.REVENUE) - sum(SaleColumns.FREIGHT) + sum(SaleColumns.DOCK)) / tons
        : null;
  }

  private int rounds() {
    return counts[Count.ROUNDS.ordinal()];
  }

  private double sum(Column<?> amount) {
    return amounts[AMOUNT_NAMES.indexOf(amount.name())];
  }

  private void notePrices(double lowest, double highest) {
    lowestPrice = Math.min(lowestPrice, lowest);
    highestPrice = Math.max(highestPrice, highest);
  }

  private void countOnce(Count count, boolean holds) {
    int bit = 1 << count.ordinal();
    if (holds && (counted & bit) == 0) {
      counted |= bit;
      counts[count.ordinal()]++;
    }
  }
}
