package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Pricing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The prices and offers of the rounds played, and what they show of each supplier's conduct. */
final class PastOffers {
  /**
   * A supplier is taken to have left once it has been silent in this many rounds, at prices that
   * drew an offer before, with no offer in between.
   */
  private static final int MISSED_ROUNDS = 5;

  /** Prices are by key and tons by line. A silent supplier offered nothing on any line. */
  private record Answers(double[] prices, double[] tons, BitSet silent) {}

  private final Catalog catalog;
  private final Pricing pricing;
  private final List<Answers> rounds = new ArrayList<>();
  private final int[] missedRounds;
  private boolean anyLineAskedMore;

  PastOffers(Catalog catalog) {
    this.catalog = catalog;
    pricing = catalog.pricing();
    missedRounds = new int[catalog.suppliers().size()];
  }

  /** Adds the rounds played since the last call. */
  void update(Negotiation negotiation) {
    List<Round> history = negotiation.history();
    for (Round round : history.subList(rounds.size(), history.size())) {
      double[] tons = negotiation.offersByLine(round.number());
      rounds.add(new Answers(pricesOf(round), tons, silentSuppliers(tons)));
      noteConduct(round.number());
    }
  }

  static double[] pricesOf(Round round) {
    return round.byPriceKey().values().stream().mapToDouble(Round.AtKey::price).toArray();
  }

  int lastRound() {
    return rounds.size();
  }

  double price(int round, int key) {
    return in(round).prices[key];
  }

  /**
   * Whether a line changed its offer in a round. Such an offer answers that round's price, whereas
   * an unchanged one may be a delay, and silence may be an absence.
   */
  boolean revised(int round, int line) {
    return round > 1
        && in(round).tons[line] != in(round - 1).tons[line]
        && !in(round).silent.get(supplierOf(line));
  }

  boolean supplierHasLeft(int line) {
    return missedRounds[supplierOf(line)] >= MISSED_ROUNDS;
  }

  /** Whether any line has revised its offer to less than it once offered for no higher a price. */
  boolean anyLineAskedMore() {
    return anyLineAskedMore;
  }

  private BitSet silentSuppliers(double[] tons) {
    var silent = new BitSet();
    silent.set(0, missedRounds.length);
    IntStream.range(0, tons.length)
        .filter(line -> tons[line] > 0)
        .forEach(line -> silent.clear(supplierOf(line)));
    return silent;
  }

  private void noteConduct(int round) {
    var withholding = new BitSet();
    for (int line = 0; line < catalog.lines().size(); line++) {
      if (offeredMoreBefore(round, line)) {
        withholding.set(supplierOf(line));
        // An offer that follows an absence looks revised even if it is not.
        anyLineAskedMore |= revised(round, line) && !in(round - 1).silent.get(supplierOf(line));
      }
    }
    for (int supplier = 0; supplier < missedRounds.length; supplier++) {
      if (!in(round).silent.get(supplier)) {
        missedRounds[supplier] = 0;
      } else if (withholding.get(supplier)) {
        missedRounds[supplier]++;
      }
    }
  }

  private boolean offeredMoreBefore(int round, int line) {
    int key = pricing.keyOf(line);
    return IntStream.range(1, round)
        .anyMatch(
            earlier ->
                price(earlier, key) <= price(round, key)
                    && in(earlier).tons[line] > in(round).tons[line]);
  }

  private Answers in(int round) {
    return rounds.get(round - 1);
  }

  private int supplierOf(int line) {
    return catalog.lines().get(line).supplier();
  }
}
