package doorprice.game;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.PriceKey;
import doorprice.market.Pricing;
import doorprice.policy.Round;
import doorprice.purchase.Blend;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;

/** Describes a purchase to a policy. */
final class RoundBuilder {
  private final Requirements requirements;
  private final Catalog catalog;
  private final double[] meanFreightByFeedstock;
  private final double[] meanFreightByKey;

  RoundBuilder(Requirements requirements) {
    this.requirements = requirements;
    catalog = requirements.catalog();
    meanFreightByFeedstock = meanFreight(catalog.withoutZones().pricing());
    meanFreightByKey = meanFreight(catalog.pricing());
  }

  private static double[] meanFreight(Pricing pricing) {
    double[] means = new double[pricing.keys().size()];
    Arrays.setAll(means, pricing::meanFreight);
    return means;
  }

  Round build(Rows solvedOn, PlayedRound played, Map<String, Double> asPosted, double[] offered) {
    Blend blend = played.blend();
    Event.Quality quality = BlendFigures.quality(requirements, blend);
    Event.ShadowPrices shadow = BlendFigures.shadowPrices(solvedOn, blend);
    double[] worthAtDoor =
        catalog.feedstocks().stream()
            .mapToDouble(feedstock -> worthAtDoor(feedstock, shadow))
            .toArray();
    return new Round(
        played.round(),
        asPosted,
        BlendFigures.byFeedstock(catalog, offered),
        BlendFigures.byFeedstock(catalog, blend.tons()),
        blend.feasible(),
        blend.cost(),
        quality.ashExcessPercent(),
        quality.energyShortfallMmbtu(),
        shadow.ash(),
        shadow.energy(),
        catalog.named(MathArrays.ebeSubtract(worthAtDoor, meanFreightByFeedstock)),
        played.obstacle(),
        played.shortfall(),
        byPriceKey(played, offered, worthAtDoor),
        java.util.List.of(),
        null,
        null);
  }

  private double worthAtDoor(Feedstock feedstock, Event.ShadowPrices shadow) {
    return shadow.energy() * feedstock.meanUsableMmbtu()
        - shadow.ash() * (feedstock.meanAshPercent() - requirements.ashLimitPercent())
        - feedstock.handlingCost();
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
              worthAtDoor[named.feedstock()] - meanFreightByKey[key]));
    }
    return Collections.unmodifiableMap(figures);
  }
}
