package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the best prices, from the present ones up, if supply grew as forecast. */
final class RaisePlanner {
  /**
   * A plan covers only this share of the missing energy, so that the raises which any deal needs
   * come before those that depend on the forecast.
   */
  private static final double SHARE_OF_MISSING = 0.4;

  /** The least share of the demand that a plan adds. */
  private static final double LEAST_ADDED = 0.03;

  /**
   * Multiples of the forecast, tried in turn until a raise pays. The first is cautious, because a
   * raise cannot be undone. The rest serve when the alternative is to stop.
   */
  private static final double[] OPTIMISM = {0.85, 1.7, 3.4, 6.8};

  /** The bill is flat near the best prices, so a loose search would choose the wrong raises. */
  private static final double GAP = 1e-4;

  private static final int LPS = 80;

  /** A key's forecast stands until its price or its offers change. */
  private record Forecast(double price, double tons, List<LevelTable.Rise> rises) {}

  private final List<RevealedCurves> supply;
  private final Map<String, Forecast> forecasts = new HashMap<>();

  RaisePlanner(List<RevealedCurves> supply) {
    this.supply = supply;
  }

  /** Prices by key, of which at least one is a raise; empty if no raise is expected to help. */
  Optional<double[]> plan(
      Negotiation negotiation, Round last, ToDoubleFunction<KeyLines> costPerTon) {
    List<LevelTable.Rise> expected = expectedRises(negotiation, costPerTon);
    double missing = RemedyGap.missingShare(negotiation, last);
    double added = Math.max(LEAST_ADDED, SHARE_OF_MISSING * missing);
    double demand = Math.min(1, 1 - missing + added);
    for (double optimism : OPTIMISM) {
      Optional<double[]> prices = bestPrices(negotiation, expected, optimism, demand);
      while (demand < 1 && prices.isPresent() && !raisesAny(prices.get())) {
        demand = Math.min(1, demand + Math.max(0.05, added / 2));
        prices = bestPrices(negotiation, expected, optimism, demand);
      }
      if (prices.filter(this::raisesAny).isPresent()) {
        return prices;
      }
    }
    return Optional.empty();
  }

  private boolean raisesAny(double[] prices) {
    return IntStream.range(0, prices.length).anyMatch(key -> prices[key] > supply.get(key).price());
  }

  private List<LevelTable.Rise> expectedRises(
      Negotiation negotiation, ToDoubleFunction<KeyLines> costPerTon) {
    double usualFirstTons =
        supply.stream().flatMapToDouble(key -> Arrays.stream(key.firstTons())).average().orElse(0);
    var rises = new ArrayList<LevelTable.Rise>();
    for (RevealedCurves revealed : supply) {
      KeyLines key = revealed.key();
      Forecast known = forecasts.get(key.name());
      if (known == null || known.price != revealed.price() || known.tons != revealed.tons()) {
        // The same draws each time keep chance from moving the plan between keys.
        var random = Seeds.stream(negotiation.seed(), key.name());
        List<LevelTable.Rise> fresh =
            SupplyForecast.of(revealed, costPerTon.applyAsDouble(key), usualFirstTons, random);
        known = new Forecast(revealed.price(), revealed.tons(), fresh);
        forecasts.put(key.name(), known);
      }
      rises.addAll(known.rises);
    }
    return rises;
  }

  /** A what-if cannot lower the demand to a share of itself, so it scales up the supply. */
  private Optional<double[]> bestPrices(
      Negotiation negotiation, List<LevelTable.Rise> expected, double optimism, double demand) {
    var rises = new ArrayList<LevelTable.Rise>();
    for (RevealedCurves revealed : supply) {
      revealed.curves().stream()
          .filter(RevealedCurves.Curve::hasOffered)
          .map(curve -> new LevelTable.Rise(curve.line(), revealed.price(), curve.tons() / demand))
          .forEach(rises::add);
    }
    for (LevelTable.Rise rise : expected) {
      double tons = rise.extraTons() * optimism / demand;
      rises.add(new LevelTable.Rise(rise.line(), rise.doorPrice(), tons));
    }
    return negotiation
        .bestPricesIf(LevelTable.byPriceKey(negotiation.catalog(), rises), GAP, LPS)
        .map(
            best ->
                supply.stream()
                    .map(revealed -> revealed.key().in(best))
                    .mapToDouble(key -> key.boughtTons() > 0 ? key.price() : 0)
                    .toArray());
  }
}
