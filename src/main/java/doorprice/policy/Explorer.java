package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best prices from offers alone. It solves the price search on the most that supply could
 * be, and tests the prices chosen there. That cost is a floor under every deal, so it stops when
 * the best combination of prices already tried comes close to it.
 */
final class Explorer implements BlindPolicy {

  /**
   * The last rounds test what is likely to pay, since there are too few left for all that could.
   */
  private static final int SOBER_ROUNDS = 7;

  private static final double SOBER_OPTIMISM = 0.5;
  private static final double FINEST_GAP = 1e-5;

  private final List<Probes> probes = new ArrayList<>();
  private double gap = 1;
  private double leap = 2;
  private boolean settled;

  /** Parameters: rounds (default 30), tolerance (0.01, in percent) and start (dollars a ton). */
  @Override
  public Move next(Negotiation negotiation) {
    double rounds = Parameters.positive(negotiation, "rounds", 30);
    double tolerance = Parameters.positive(negotiation, "tolerance", 0.01) / 100;
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      double start = Parameters.positive(negotiation, "start", firstGuess(negotiation.catalog()));
      return negotiation.post(feedstock -> start);
    }
    if (settled) {
      return Move.stop("no untried prices could be noticeably cheaper");
    }
    if (last.number() >= rounds) {
      return Move.stop("it has used its " + last.number() + " rounds");
    }
    learn(negotiation, last);
    Optional<Round> seen = bestSeen(negotiation, tolerance / 10);
    double left = Math.min(rounds, negotiation.lastRound()) - negotiation.round();
    double worthTrying = seen.map(Round::cost).orElse(Double.POSITIVE_INFINITY) * (1 - tolerance);
    Optional<Round> sober =
        left <= SOBER_ROUNDS ? bestHope(negotiation, SOBER_OPTIMISM) : Optional.empty();
    Round hope =
        sober
            .filter(round -> round.cost() < worthTrying)
            .or(() -> bestHope(negotiation, Double.POSITIVE_INFINITY))
            .orElse(null);
    if (seen.isPresent()) {
      gap = hope == null ? 0 : 1 - hope.cost() / Math.max(seen.get().cost(), Double.MIN_NORMAL);
      settled = gap <= tolerance;
      boolean due = settled || left < 1;
      double inHand = negotiation.best().map(Round::cost).orElse(Double.POSITIVE_INFINITY);
      if (due && seen.get().cost() < inHand * (1 - 1e-7)) {
        return Move.post(seen.get().prices());
      }
      if (settled) {
        return Move.stop("no untried prices could be noticeably cheaper");
      }
    }
    return probe(negotiation, hope, seen.isPresent());
  }

  /** Haulage and handling are public, and hint at the scale of prices. */
  private static double firstGuess(Catalog catalog) {
    double typical =
        IntStream.range(0, catalog.lines().size())
            .mapToDouble(
                line ->
                    catalog.feedstockOf(line).haulage(catalog.supplierOf(line).miles())
                        + catalog.feedstockOf(line).handlingCost())
            .average()
            .orElse(0);
    return typical > 0 ? Math.min(2 * typical, Negotiation.MAX_PRICE) : 100;
  }

  private void learn(Negotiation negotiation, Round last) {
    double[] offers = negotiation.offersByLine(last.number());
    List<String> names = negotiation.feedstocks();
    for (int feedstock = 0; feedstock < names.size(); feedstock++) {
      if (feedstock == probes.size()) {
        probes.add(new Probes(negotiation.catalog(), feedstock));
      }
      probes.get(feedstock).add(last.prices().getOrDefault(names.get(feedstock), 0.0), offers);
    }
  }

  private Optional<Round> bestSeen(Negotiation negotiation, double finalGap) {
    var rises = new ArrayList<LevelTable.Rise>();
    probes.forEach(own -> own.addSeen(rises));
    return negotiation.bestPricesIf(new LevelTable(negotiation.catalog(), rises), finalGap);
  }

  private Optional<Round> bestHope(Negotiation negotiation, double optimism) {
    double richest =
        negotiation.catalog().feedstocks().stream()
            .mapToDouble(Feedstock::meanUsableMmbtu)
            .max()
            .orElse(1);
    double plenty = 2 * negotiation.energyMmbtu() / richest;

    var rises = new ArrayList<LevelTable.Rise>();
    probes.forEach(own -> own.addHopeful(rises, plenty, optimism));
    return negotiation.bestPricesIf(
        new LevelTable(negotiation.catalog(), rises),
        Math.max(FINEST_GAP, Math.min(gap, 0.1) / 20));
  }

  private Move probe(Negotiation negotiation, @Nullable Round hope, boolean dealInSight) {
    double[] prices = new double[probes.size()];
    if (dealInSight && hope != null) {
      List<String> names = negotiation.feedstocks();
      Arrays.setAll(
          prices, own -> probes.get(own).testOf(hope.prices().getOrDefault(names.get(own), 0.0)));
    } else if (probes.get(0).highest() >= Negotiation.MAX_PRICE) {
      return Move.stop("even the highest prices draw no feasible blend");
    } else {
      Arrays.setAll(prices, own -> probes.get(own).highest() * leap);
      leap *= leap;
    }
    Arrays.setAll(prices, own -> Math.min(prices[own], Negotiation.MAX_PRICE));
    return Move.post(negotiation.catalog().named(prices));
  }
}
