package doorprice.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.replay.Explainer;
import doorprice.replay.LineState;
import doorprice.replay.RoundState;
import doorprice.replay.ShortRound;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page keeps of a run's rounds: a digest of each, and every line's history. */
final class RoundHistory {

  /**
   * One round, without its lines. Arrays are by feedstock.
   *
   * @param moves null in the first round, and if no price moved
   * @param bestRound the best round up to this one; 0 while none was feasible
   * @param shortfall null unless the log shows the obstacle of a short round
   * @param whyShort null in a feasible round
   * @param withheld the tons that a strategy kept back; 0 while the costs are secret
   */
  record Digest(
      int round,
      @JsonUnwrapped PriceDigest prices,
      @Nullable PriceMoves moves,
      boolean feasible,
      double cost,
      int bestRound,
      double[] offered,
      double[] bought,
      Event.Quality quality,
      Event.ShadowPrices shadowPrices,
      List<LimitResult> limits,
      @JsonUnwrapped Remedies.Amounts remedies,
      @Nullable String obstacle,
      @Nullable Shortfall shortfall,
      @Nullable String whyShort,
      double withheld,
      RoundMessages messages) {
    Digest keepingCostsSecret(boolean mayHoldBack) {
      return new Digest(
          round,
          prices,
          moves,
          feasible,
          cost,
          bestRound,
          offered,
          bought,
          quality,
          shadowPrices,
          limits,
          remedies,
          obstacle,
          shortfall,
          whyShort,
          0,
          messages.keepingCostsSecret(mayHoldBack));
    }
  }

  /** The tons of one round, by line. */
  record Lines(float[] offered, float[] bought) {}

  private final Scenario scenario;
  private final Catalog catalog;
  private final List<Digest> digests = new ArrayList<>();
  private final List<LineHistory> histories;

  private int bestRound;
  private double @Nullable [] lastPrices;

  RoundHistory(Scenario scenario) {
    this.scenario = scenario;
    catalog = scenario.market().catalog();
    histories = Stream.generate(LineHistory::new).limit(catalog.lines().size()).toList();
  }

  void add(RoundState state, RoundMessages messages) {
    Event.Purchase purchase = state.purchase();
    int round = digests.size() + 1;
    if (purchase.round() != round) {
      throw new BadInputException(
          "round " + purchase.round() + " stands where " + round + " should");
    }
    for (int index = 0; index < histories.size(); index++) {
      LineState line = state.lines().get(index);
      histories
          .get(index)
          .add(
              new LineHistory.Entry(
                  round,
                  (float) line.offeredTons(),
                  (float) line.soldTons(),
                  Explainer.offerReason(line),
                  Explainer.saleReason(line)));
    }
    bestRound = purchase.best() ? round : bestRound;
    Shortfall shortfall = purchase.shortfall();
    double[] byKey = catalog.pricing().inKeyOrder(state.prices());
    PriceDigest prices = PriceDigest.of(scenario, state.prices());
    digests.add(
        new Digest(
            round,
            prices,
            lastPrices == null
                ? null
                : PriceMoves.between(lastPrices, byKey, prices.priceDecimals()),
            purchase.feasible(),
            purchase.cost(),
            bestRound,
            byFeedstock(purchase.offeredTons()),
            byFeedstock(purchase.boughtTons()),
            purchase.quality(),
            purchase.shadowPrices(),
            purchase.limits(),
            new Remedies.Amounts(purchase.backupMmbtu(), purchase.cleanedPercentTons()),
            Shortfall.obstacleOf(shortfall),
            shortfall,
            purchase.feasible() ? null : ShortRound.describe(purchase),
            state.lines().stream().mapToDouble(Explainer::withheldByStrategy).sum(),
            messages));
    lastPrices = byKey;
  }

  int rounds() {
    return digests.size();
  }

  List<Digest> digests(int after, int limit) {
    return digests.subList(Math.min(after, rounds()), rounds()).stream().limit(limit).toList();
  }

  Lines lines(int round) {
    var lines = new Lines(new float[histories.size()], new float[histories.size()]);
    for (int line = 0; line < histories.size(); line++) {
      LineHistory.Entry entry = histories.get(line).in(round);
      lines.offered()[line] = entry.offered();
      lines.bought()[line] = entry.bought();
    }
    return lines;
  }

  LineHistory history(int line) {
    return histories.get(line);
  }

  private double[] byFeedstock(Map<String, Double> named) {
    return catalog.feedstocks().stream()
        .mapToDouble(feedstock -> named.getOrDefault(feedstock.name(), 0.0))
        .toArray();
  }
}
