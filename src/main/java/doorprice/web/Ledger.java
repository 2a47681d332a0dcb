package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.market.Catalog;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A run's rounds, boiled down from its events: a digest of each, and every line's history. */
final class Ledger {
  /** Dollars a ton within which the refinery does not mind either way. */
  private static final double INDIFFERENCE = 1e-4;

  /**
   * One round, without its lines. Arrays are by feedstock.
   *
   * @param bestRound the best round up to this one; 0 while none was feasible
   */
  record Digest(
      int round,
      double[] prices,
      boolean feasible,
      double cost,
      int bestRound,
      double[] offered,
      double[] bought,
      Event.Quality quality,
      Event.ShadowPrices shadowPrices) {}

  /** The tons of one round, by line. */
  record Lines(float[] offered, float[] bought) {}

  private record LineName(String supplier, String feedstock) {}

  private final Catalog catalog;
  private final Map<LineName, Integer> lineByName = new HashMap<>();
  private final List<Digest> digests = new ArrayList<>();
  private final List<LineHistory> histories;
  private final float[] offers;
  private final Outcome[] reasons;
  private double[] prices;
  private int bestRound;

  Ledger(Catalog catalog) {
    this.catalog = catalog;
    int lines = catalog.lines().size();
    for (int line = 0; line < lines; line++) {
      lineByName.put(
          new LineName(catalog.supplierOf(line).id(), catalog.feedstockOf(line).name()), line);
    }
    histories = Stream.generate(LineHistory::new).limit(lines).toList();
    offers = new float[lines];
    reasons = new Outcome[lines];
    Arrays.fill(reasons, Outcome.PLAIN);
    prices = new double[catalog.feedstocks().size()];
  }

  void post(Event.PricesPosted posted) {
    prices = byFeedstock(posted.prices());
  }

  void offer(Event.OfferChanged offer) {
    int line = lineOf(offer.supplier(), offer.feedstock());
    String reason = offer.reason();
    offers[line] = (float) offer.tons();
    reasons[line] = reason == null ? Outcome.PLAIN : Outcome.ofReason(reason);
  }

  /** Closes a round. Until then nothing of it shows, so a log cut mid-round ends a round sooner. */
  void buy(Event.Purchase purchase) {
    int round = digests.size() + 1;
    if (purchase.round() != round) {
      throw new BadInputException(
          "round " + purchase.round() + " stands where " + round + " should");
    }
    float[] bought = new float[offers.length];
    Outcome[] outcomes = reasons.clone();
    for (Lot lot : purchase.purchases()) {
      bought[lineOf(lot.supplier(), lot.feedstock())] = (float) lot.tons();
    }
    for (Event.Declined declined : purchase.declined()) {
      int line = lineOf(declined.supplier(), declined.feedstock());
      if (outcomes[line] == Outcome.PLAIN) {
        outcomes[line] = whyDeclined(line, declined);
      }
    }
    for (int line = 0; line < offers.length; line++) {
      histories.get(line).record(round, offers[line], bought[line], outcomes[line]);
    }
    bestRound = purchase.best() ? round : bestRound;
    digests.add(
        new Digest(
            round,
            prices,
            purchase.status().equals("feasible"),
            purchase.cost(),
            bestRound,
            byFeedstock(purchase.offeredTons()),
            byFeedstock(purchase.boughtTons()),
            purchase.quality(),
            purchase.shadowPrices()));
  }

  int rounds() {
    return digests.size();
  }

  List<Digest> digests(int after, int limit) {
    return digests.subList(Math.min(after, rounds()), rounds()).stream().limit(limit).toList();
  }

  Lines lines(int round) {
    var lines = new Lines(new float[offers.length], new float[offers.length]);
    for (int line = 0; line < offers.length; line++) {
      lines.offered()[line] = histories.get(line).offeredIn(round);
      lines.bought()[line] = histories.get(line).boughtIn(round);
    }
    return lines;
  }

  LineHistory.Changes history(int line) {
    return histories.get(line).changes();
  }

  double[] byFeedstock(Map<String, Double> named) {
    return catalog.feedstocks().stream()
        .mapToDouble(feedstock -> named.getOrDefault(feedstock.name(), 0.0))
        .toArray();
  }

  private Outcome whyDeclined(int line, Event.Declined declined) {
    double cost =
        prices[catalog.lines().get(line).feedstock()] + catalog.feedstockOf(line).handlingCost();
    double worth = declined.energyValuePerTon();
    if (cost + declined.ashChargePerTon() - worth <= INDIFFERENCE * Math.max(1, worth / 100)) {
      return Outcome.MARGINAL;
    }
    return cost <= worth ? Outcome.TOO_MUCH_ASH : Outcome.TOO_DEAR;
  }

  private int lineOf(String supplier, String feedstock) {
    Integer line = lineByName.get(new LineName(supplier, feedstock));
    if (line == null) {
      throw new BadInputException(
          "the run's supply.csv has no " + feedstock + " from supplier " + supplier);
    }
    return line;
  }
}
