package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.market.PurchaseMode;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best prices from offers alone. It solves the price search on the most that supply could
 * be, and tests the prices chosen there. That cost is a floor under every deal, so it stops when
 * the best combination of prices already tried comes close to it. All this needs offers that depend
 * only on the price. Once they contradict each other, {@link PushBackSearch} chooses the prices.
 */
final class Explorer implements BlindPolicy {

  /**
   * A mildly optimistic estimate often saves a little. A fully optimistic one is seldom right, so
   * it gets less weight.
   */
  private static final double MILD_OPTIMISM = 0.5;

  private static final double FULL_OPTIMISM_WEIGHT = 0.1;
  private static final double POOR_DEAL = 1.1;
  private static final double SUSPICIOUSLY_DEAR = 10;
  private static final double RECHECK = 0.99;
  private static final int TAKE_ALL_PARTS = 6;

  /**
   * LPs for choosing the next prices to try; each search goes on from the last. The decision to
   * stop gets more, and the final prices most.
   */
  private static final int QUICK_LPS = 12;

  /** Fewer do where the neighbours of good prices are few, and can be priced by cuts. */
  private static final int QUICK_LPS_IF_PLAIN = 3;

  private static final int SECOND_LOOK_LPS = 150;
  private static final int THOROUGH_LPS = 750;

  /** A short search may find only this share of the saving that there is. */
  private static final double SHARE_FOUND = 1.0 / 3;

  /** To see the harvest, to test prices, and to secure a deal. */
  private static final int ROUNDS_A_SEASON_NEEDS = 3;

  /** With fewer, it risks its last round on a test only for a saving of this order. */
  private static final double TOLERANCE_IN_FEWER_ROUNDS = 0.03;

  /** With this many in a later turn, it trusts only the offers of that turn. */
  private static final int ROUNDS_TO_SEARCH_AFRESH = 10;

  private static final double RAISE_WHEN_OUTBID = 1.05;

  private static final String SETTLED =
      "it found no untried prices that could be noticeably cheaper";

  /** The purchase at the best prices for an optimistic estimate of supply, and its weight. */
  private record Estimate(double cost, List<Round.AtKey> keys, double weight) {
    Estimate(Round round, double weight) {
      this(round.cost(), NextPrices.byKey(round), weight);
    }
  }

  private final List<ObservedSupply> observed = new ArrayList<>();
  private final Map<String, Round.AtKey> lastDeal;
  private @Nullable RememberedSupply memory;

  /** What it has observed, and in a later season what it remembers too. */
  private List<ObservedSupply> known = observed;

  private @Nullable Round seen;
  private double gap = 0.1;
  private double leap = 2;
  private boolean settled;
  private boolean rechecked;
  private @Nullable PushBackSearch pushBack;

  /**
   * The memory is of earlier seasons or turns; null in the first. The last deal is by price key.
   */
  Explorer(@Nullable RememberedSupply memory, Map<String, Round.AtKey> lastDeal) {
    this.lastDeal = lastDeal;
    this.memory = memory;
  }

  /** What it knows once its rounds are over. */
  RememberedSupply memoryAfter(Negotiation negotiation) {
    learn(negotiation);
    return memory == null
        ? new RememberedSupply(negotiation.catalog(), observed, false)
        : updated(memory, negotiation);
  }

  private RememberedSupply updated(RememberedSupply earlier, Negotiation negotiation) {
    return negotiation.turn() > 0
        ? earlier.seeingHolds(negotiation.catalog(), observed)
        : earlier.seeing(negotiation.catalog(), observed);
  }

  /**
   * Parameters: rounds (default 30, or 60 with zones or after a contradiction), tolerance (0.01, in
   * percent) and start (dollars a ton).
   */
  @Override
  public Move next(Negotiation negotiation) {
    double tolerance = Parameters.positive(negotiation, "tolerance", 0.01) / 100;
    Round last = negotiation.last().orElse(null);
    learn(negotiation);
    if (memory != null) {
      known = updated(memory, negotiation).byKey();
      // They rested on the harvest as it was guessed before the last round.
      seen = null;
      settled = false;
    }
    if (pushBack == null && observed.stream().anyMatch(ObservedSupply::isContradictory)) {
      pushBack = new PushBackSearch(negotiation, observed, tolerance);
    }
    boolean needsLonger = pushBack != null || negotiation.catalog().pricing().hasZones();
    double rounds = Parameters.positive(negotiation, "rounds", needsLonger ? 60 : 30);
    if (memory != null && negotiation.turn() > 0) {
      Optional<Move> opening = openTurn(negotiation, Math.min(rounds, negotiation.lastRound()));
      if (opening.isPresent()) {
        return opening.get();
      }
    }
    if (last == null && memory != null) {
      return reopen(negotiation, memory, Math.min(rounds, negotiation.lastRound()), tolerance);
    } else if (last == null) {
      double start = Parameters.positive(negotiation, "start", firstGuess(negotiation.catalog()));
      return NextPrices.allAt(negotiation, start)
          .post(
              negotiation.parameter("start").isPresent()
                  ? "the price that this policy is set to start from"
                  : "a first guess, knowing only the costs of haulage and handling");
    }
    if (settled && pushBack == null) {
      return stopOrRecheck(negotiation, rounds, Move.stop(SETTLED));
    }
    if (last.number() >= rounds) {
      return Move.stop("it has used its " + Text.count(last.number(), "round"));
    }
    double left = Math.min(rounds, negotiation.lastRound()) - negotiation.round();
    return pushBack == null
        ? stopOrRecheck(negotiation, rounds, search(negotiation, rounds, left, tolerance))
        : pushBack.next(negotiation, last, left).orElseGet(() -> Move.stop(SETTLED));
  }

  /**
   * A later turn begins at the last deal's prices, which show what rivals have taken, and then
   * tries a little more.
   */
  private Optional<Move> openTurn(Negotiation negotiation, double rounds) {
    int round = negotiation.round();
    if (round > 2 && rounds >= ROUNDS_TO_SEARCH_AFRESH) {
      // Rivals may have let go of tons, which only new offers can show.
      memory = null;
      known = observed;
    }
    if (round > 2 || rounds < 2 || (round == 2 && rounds <= ROUNDS_A_SEASON_NEEDS)) {
      return Optional.empty();
    }
    Pricing pricing = negotiation.catalog().pricing();
    double[] prices = new double[known.size()];
    for (int key = 0; key < prices.length; key++) {
      Round.AtKey before = lastDeal.get(pricing.keys().get(key).name());
      double price =
          Math.max(
              pricing.floor(key),
              before == null || before.price() == 0
                  ? firstGuess(negotiation.catalog())
                  : before.price());
      prices[key] = round == 1 ? price : price * RAISE_WHEN_OUTBID;
    }
    return Optional.of(
        NextPrices.capped(negotiation, prices)
            .post(
                round == 1
                    ? "those of its last deal, to see what is left of it"
                    : "to see what a little more wins back"));
  }

  /** A later season's first round must show the harvest. It tests new prices too, where it can. */
  private Move reopen(
      Negotiation negotiation, RememberedSupply earlier, double rounds, double tolerance) {
    if (rounds < 2) {
      return search(negotiation, rounds, 0, tolerance);
    }
    double[] prices = known.stream().mapToDouble(ObservedSupply::highest).toArray();
    if (earlier.factorsAreBySupplier() && rounds >= ROUNDS_A_SEASON_NEEDS) {
      review(negotiation, gap / 10, quickLps(negotiation));
      List<Estimate> estimates = estimatesWorthTrying(negotiation, tolerance);
      if (!estimates.isEmpty()) {
        Arrays.setAll(
            prices, key -> known.get(key).showingHarvest(mostInformativePrice(key, estimates)));
      }
    }
    // A key that is new in this season has no price tried.
    Arrays.setAll(prices, key -> prices[key] > 0 ? prices[key] : firstGuess(negotiation.catalog()));
    return NextPrices.capped(negotiation, prices)
        .post("to see this season's harvest, by comparing the offers with those remembered");
  }

  /**
   * A deal far above what haulage and handling suggest may rest on refusals that no longer hold. So
   * before it stops there, it once tries prices a little lower, which would draw a contradiction.
   */
  private Move stopOrRecheck(Negotiation negotiation, double rounds, Move move) {
    Round deal = negotiation.best().orElse(null);
    if (move instanceof Move.Post || rechecked || deal == null || negotiation.round() > rounds) {
      return move;
    }
    rechecked = true;
    double tons = deal.boughtTons().values().stream().mapToDouble(one -> one).sum();
    double[] lower =
        Arrays.stream(PastOffers.pricesOf(deal)).map(price -> RECHECK * price).toArray();
    return deal.cost() > SUSPICIOUSLY_DEAR * firstGuess(negotiation.catalog()) * tons
        ? new NextPrices(negotiation, lower)
            .post(
                "just under the cheapest deal so far, which is so dear that suppliers may now take less")
        : move;
  }

  private Move search(Negotiation negotiation, double rounds, double left, double tolerance) {
    review(negotiation, gap / 10, quickLps(negotiation));
    List<Estimate> estimates;
    if (left >= 1 || seen == null) {
      estimates = estimatesWorthTrying(negotiation, tolerance);
    } else {
      boolean hadNoRoundToTest = memory != null && negotiation.round() < ROUNDS_A_SEASON_NEEDS;
      estimates =
          hadNoRoundToTest
              ? estimatesWorthTrying(negotiation, TOLERANCE_IN_FEWER_ROUNDS)
              : List.of();
    }
    if (seen != null && estimates.isEmpty()) {
      boolean surveys = left >= 1 && negotiation.purchase() == PurchaseMode.TAKE_ALL;
      Optional<Move> survey = surveys ? survey(negotiation, seen) : Optional.empty();
      settled = left >= 1 && survey.isEmpty();
      return survey.orElseGet(() -> close(negotiation, tolerance));
    }
    // Trial prices often leave a round short. If half the rounds are gone and the best deal is
    // still poor, spend one on the best prices found so far.
    if (seen != null
        && negotiation.round() == (int) rounds / 2
        && bestCost(negotiation) > POOR_DEAL * seen.cost()) {
      return NextPrices.postWhatIf(
          negotiation,
          seen,
          "to secure a deal before testing more prices; expected cost "
              + Text.dollars(seen.cost()));
    }
    return probe(negotiation, estimates);
  }

  /**
   * Under take-all, optimistic supply gives no lower bound, because it matters which lines rise
   * first. So keep trying untested prices near the best.
   */
  private Optional<Move> survey(Negotiation negotiation, Round best) {
    double[] cheapest = PastOffers.pricesOf(best);
    double[] prices = new double[cheapest.length];
    Arrays.setAll(
        prices, key -> known.get(key).unexploredNear(cheapest[key]).orElse(cheapest[key]));
    return Arrays.equals(prices, cheapest)
        ? Optional.empty()
        : Optional.of(
            new NextPrices(negotiation, prices)
                .post(
                    "to try prices near the cheapest found, as less can be cheaper if all must be taken"));
  }

  /** Posts the best combination of the prices tried, unless that is the deal already. */
  private Move close(Negotiation negotiation, double tolerance) {
    review(negotiation, tolerance / 10, THOROUGH_LPS);
    if (seen != null && seen.cost() < bestCost(negotiation) * (1 - 1e-7)) {
      return NextPrices.postWhatIf(
          negotiation,
          seen,
          "the cheapest found for the offers seen so far; expected cost "
              + Text.dollars(seen.cost()));
    }
    return Move.stop(settled ? SETTLED : "it has no round left in which to try other prices");
  }

  private static double bestCost(Negotiation negotiation) {
    return negotiation.best().map(Round::cost).orElse(Double.POSITIVE_INFINITY);
  }

  /** The best prices under mild and under full optimism, if they beat those already tried. */
  private List<Estimate> estimatesWorthTrying(Negotiation negotiation, double tolerance) {
    if (seen == null) {
      // If more supply would do, higher prices will find it; under take-all there may be too much.
      boolean enough =
          negotiation.history().stream().anyMatch(round -> round.energyShortfallMmbtu() == 0);
      return enough
          ? bestEstimate(negotiation, Double.POSITIVE_INFINITY, quickLps(negotiation))
              .map(full -> new Estimate(full, 1))
              .stream()
              .toList()
          : List.of();
    }
    double cost = seen.cost();
    Predicate<Round> pays = estimate -> estimate.cost() < cost * (1 - SHARE_FOUND * tolerance);
    double most = Double.POSITIVE_INFINITY;
    // Under take-all with zones a second look is slow, and a survey does as well.
    boolean mayFindMore =
        negotiation.purchase() == PurchaseMode.PARTIAL
            || !negotiation.catalog().pricing().hasZones();
    var estimates = new ArrayList<Estimate>();
    bestEstimate(negotiation, MILD_OPTIMISM, quickLps(negotiation))
        .filter(pays)
        .ifPresent(mild -> estimates.add(new Estimate(mild, 1)));
    bestEstimate(negotiation, most, quickLps(negotiation))
        .filter(pays)
        .or(
            () ->
                estimates.isEmpty() && mayFindMore
                    ? bestEstimate(negotiation, most, SECOND_LOOK_LPS).filter(pays)
                    : Optional.empty())
        .ifPresent(full -> estimates.add(new Estimate(full, FULL_OPTIMISM_WEIGHT)));
    gap = estimates.isEmpty() ? gap : Math.min(0.1, 1 - estimates.get(0).cost / cost);
    return estimates;
  }

  private int quickLps(Negotiation negotiation) {
    // A later season has too few rounds for short searches to add up.
    if (memory != null) {
      return SECOND_LOOK_LPS;
    }
    boolean plain =
        negotiation.purchase() == PurchaseMode.PARTIAL
            && !negotiation.catalog().pricing().hasZones();
    return plain ? QUICK_LPS_IF_PLAIN : QUICK_LPS;
  }

  private static double firstGuess(Catalog catalog) {
    return Math.min(catalog.typicalPrice(), Negotiation.MAX_PRICE);
  }

  private void learn(Negotiation negotiation) {
    Pricing pricing = negotiation.catalog().pricing();
    while (observed.size() < pricing.keys().size()) {
      observed.add(new ObservedSupply(pricing.linesOf(observed.size())));
    }
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      return;
    }
    double[] offers = negotiation.offersByLine(last.number());
    double[] prices = PastOffers.pricesOf(last);
    for (int key = 0; key < prices.length; key++) {
      observed.get(key).add(prices[key], offers);
    }
  }

  /** Looks for the best combination of prices already tried. */
  private void review(Negotiation negotiation, double within, int lps) {
    var rises = known.stream().flatMap(ObservedSupply::seen).toList();
    negotiation
        .bestPricesIf(LevelTable.byPriceKey(negotiation.catalog(), rises), within, lps)
        .filter(found -> seen == null || found.cost() < seen.cost())
        .ifPresent(found -> seen = found);
  }

  private Optional<Round> bestEstimate(Negotiation negotiation, double optimism, int lps) {

    // Where every offer must be taken, less can be better than more.
    int parts = negotiation.purchase() == PurchaseMode.TAKE_ALL ? TAKE_ALL_PARTS : 1;
    double plenty = 2 * negotiation.catalog().typicalTons(negotiation.energyMmbtu());

    var rises = new ArrayList<LevelTable.Rise>();
    known.forEach(supply -> supply.addOptimistic(rises, plenty, optimism, parts));
    return negotiation.bestPricesIf(
        LevelTable.byPriceKey(negotiation.catalog(), rises), gap / 20, lps);
  }

  /**
   * Offers depend only on their own price, so each key can test the estimate that is most uncertain
   * for it, in dollars.
   */
  private double mostInformativePrice(int key, List<Estimate> estimates) {
    ObservedSupply tried = known.get(key);
    ToDoubleFunction<Estimate> doubt =
        one ->
            one.weight * tried.doubtAt(one.keys.get(key).price()) * one.keys.get(key).boughtTons();
    Estimate most = Collections.max(estimates, Comparator.comparingDouble(doubt));
    return tried.testOf(most.keys.get(key).price());
  }

  private Move probe(Negotiation negotiation, List<Estimate> estimates) {
    double[] prices = new double[known.size()];
    if (!estimates.isEmpty()) {
      Arrays.setAll(prices, key -> mostInformativePrice(key, estimates));
    } else if (known.get(0).highest() >= Negotiation.MAX_PRICE) {
      return Move.stop("even the highest prices draw no feasible blend");
    } else {
      Arrays.setAll(prices, key -> known.get(key).highest() * leap);
      leap *= leap;
    }
    var next = NextPrices.capped(negotiation, prices);
    return estimates.isEmpty()
        ? next.post("higher than any tried, as no feasible blend was found in the offers so far")
        : postTest(next, estimates.get(0).keys);
  }

  /** Explains the new price of which the estimate buys most. */
  private Move postTest(NextPrices next, List<Round.AtKey> keys) {
    IntFunction<Optional<String>> purpose = key -> known.get(key).purposeOfTrying(next.price(key));
    int named =
        next.movedWithHighest(
                key -> purpose.apply(key).isPresent() ? keys.get(key).boughtTons() : -1)
            .orElse(0);
    return purpose
        .apply(named)
        .map(cause -> next.post(named, cause))
        .orElseGet(() -> next.post("to test again where a better blend could lie"));
  }
}
