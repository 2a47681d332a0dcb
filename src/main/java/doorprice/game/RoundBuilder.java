package doorprice.game;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.PriceKey;
import doorprice.market.Pricing;
import doorprice.policy.Round;
import doorprice.purchase.Blend;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;

/** Describes a purchase to a policy. */
final class RoundBuilder {
  private final Requirements requirements;
  private final Catalog catalog;
  private final double[] meanAdjustmentByFeedstock;
  private final double[] meanAdjustmentByKey;

  RoundBuilder(Requirements requirements) {
    this.requirements = requirements;
    catalog = requirements.catalog();
    meanAdjustmentByFeedstock = meanAdjustment(catalog.withoutZones().pricing());
    meanAdjustmentByKey = meanAdjustment(catalog.pricing());
  }

  private static double[] meanAdjustment(Pricing pricing) {
    double[] means = new double[pricing.keys().size()];
    Arrays.setAll(means, pricing::meanAdjustment);
    return means;
  }

  Round build(Rows solvedOn, PlayedRound played, Map<String, Double> asPosted, double[] offered) {
    Blend blend = played.blend();
    List<LimitResult> limits = BlendFigures.limits(solvedOn, blend);
    double energyPrice = BlendFigures.shadowPrices(solvedOn, blend, limits).energy();
    Remedies.Use used = requirements.named(blend.remedies());
    double[] worthAtDoor =
        catalog.feedstocks().stream()
            .mapToDouble(feedstock -> worthAtDoor(feedstock, energyPrice, limits))
            .toArray();
    return new Round(
        played.round(),
        asPosted,
        BlendFigures.byFeedstock(catalog, offered),
        BlendFigures.byFeedstock(catalog, blend.tons()),
        blend.feasible(),
        blend.cost(),
        limits.get(0).excess(),
        blend.missingMmbtu(),
        limits.get(0).shadowPrice(),
        energyPrice,
        catalog.named(MathArrays.ebeSubtract(worthAtDoor, meanAdjustmentByFeedstock)),
        played.obstacle(),
        played.shortfall(),
        byPriceKey(played, offered, worthAtDoor),
        limits,
        used.backupMmbtu(),
        used.cleanedPercentTons());
  }

  private double worthAtDoor(Feedstock feedstock, double energyPrice, List<LimitResult> limits) {
    double worth = energyPrice * feedstock.meanUsableMmbtu();
    for (int i = 0; i < limits.size(); i++) {
      Limit limit = requirements.limits().get(i).asLimit();
      double mean = feedstock.mean(limit.property());
      // A feedstock that nobody sells need not have the property.
      worth -= Double.isNaN(mean) ? 0 : limits.get(i).shadowPrice() * limit.excessPerTon(mean);
    }
    return worth - feedstock.handlingCost();
  }

  private Map<String, Round.AtKey> byPriceKey(
      PlayedRound played, double[] offered, double[] worthAtDoor) {
    Pricing pricing = catalog.pricing();
    double[] offeredTons = pricing.sumByKey(offered);
    double[] boughtTons = pricing.sumByKey(played.blend().tons());
    var figures = new LinkedHashMap<String, Round.AtKey>();
    for (int key = 0; key < offeredTons.length; key++) {
      PriceKey named = pricing.keys().get(key);
      figures.put(
          named.name(),
          new Round.AtKey(
              played.prices()[key],
              offeredTons[key],
              boughtTons[key],
              worthAtDoor[named.feedstock()] - meanAdjustmentByKey[key]));
    }
    return Collections.unmodifiableMap(figures);
  }
}
