package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Supply when offers cannot be taken at their word. An offer proves that the tons exist at its
 * price. A refusal, which is a round at a lower price without those tons, only makes it less likely
 * that they exist there too.
 */
final class UncertainSupply {
  /** The chance that a fresh refusal was false, if the line revised its offer and if it did not. */
  private static final double DOUBT_IF_REVISED = 0.05;

  private static final double DOUBT_IF_UNCHANGED = 0.2;

  /** Suppliers may give way over time, so trust in a refusal fades over about this many rounds. */
  private static final double MEMORY_ROUNDS = 15;

  /** A key's lines share this many quantiles, because few price levels keep the search quick. */
  private static final int QUANTILES = 8;

  private final Catalog catalog;
  private final List<ObservedSupply> observed;
  private final PastOffers past;
  private final Random random;

  UncertainSupply(Negotiation negotiation, List<ObservedSupply> observed, PastOffers past) {
    catalog = negotiation.catalog();
    this.observed = observed;
    this.past = past;
    random = new Random(negotiation.seed());
  }

  /** A share of each offer seen, at the lowest price known to draw it. */
  LevelTable known(double share) {
    return LevelTable.byPriceKey(
        catalog,
        observed.stream()
            .flatMap(supply -> risesOf(supply).stream())
            .map(
                rise ->
                    new LevelTable.Rise(rise.line(), rise.doorPrice(), share * rise.extraTons()))
            .toList());
  }

  /**
   * Each offer seen, at a price drawn from those at which it may really start.
   *
   * @param optimism 1 for a fair draw; more favours lower prices
   */
  LevelTable draw(double optimism) {
    var drawn = new ArrayList<LevelTable.Rise>();
    double[] trust = trustByRound();
    for (int key = 0; key < observed.size(); key++) {
      int[] rounds = roundsByFallingPrice(key);
      double offset = random.nextDouble();
      for (LevelTable.Rise rise : risesOf(observed.get(key))) {
        double quantile =
            StrictMath.pow((random.nextInt(QUANTILES) + offset) / QUANTILES, optimism);
        double price = startingPrice(rise, rounds, trust).quantile(quantile);
        drawn.add(new LevelTable.Rise(rise.line(), price, rise.extraTons()));
      }
    }
    return LevelTable.byPriceKey(catalog, drawn);
  }

  private List<LevelTable.Rise> risesOf(ObservedSupply supply) {
    return supply.seen().filter(rise -> !past.supplierHasLeft(rise.line())).toList();
  }

  private StartingPrice startingPrice(LevelTable.Rise rise, int[] rounds, double[] trust) {
    int key = catalog.pricing().keyOf(rise.line());
    var start = new StartingPrice(rise.doorPrice());
    for (int round : rounds) {
      double price = past.price(round, key);
      if (price < rise.doorPrice()) {
        double doubt = past.revised(round, rise.line()) ? DOUBT_IF_REVISED : DOUBT_IF_UNCHANGED;
        start.addRefusal(price, 1 - (1 - doubt) * trust[round]);
      }
    }
    return start;
  }

  private double[] trustByRound() {
    return IntStream.rangeClosed(0, past.lastRound())
        .mapToDouble(round -> (past.lastRound() - round) / MEMORY_ROUNDS)
        .map(age -> StrictMath.exp(-age * age))
        .toArray();
  }

  private int[] roundsByFallingPrice(int key) {
    return IntStream.rangeClosed(1, past.lastRound())
        .boxed()
        .sorted(Comparator.comparingDouble(round -> -past.price(round, key)))
        .mapToInt(round -> round)
        .toArray();
  }
}
