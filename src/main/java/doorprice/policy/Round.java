package doorprice.policy;

import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.Shortfall;
import doorprice.support.Added;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the refinery saw and decided at one list of prices. Maps are by feedstock.
 *
 * @param number from 1; 0 for a what-if
 * @param prices as they were posted: by price key if any zone was named, and otherwise by feedstock
 * @param cost prices, handling and freight of what was bought, and any remedies; a real bill only
 *     if feasible
 * @param ashExcessPercent how far the blend is above the ash limit, or 0
 * @param energyShortfallMmbtu how much energy the blend lacks, or 0; a limit may be the cause
 * @param ashShadowPrice dollars per percent-ton
 * @param energyShadowPrice dollars per MMBtu
 * @param worthPerTon the price at which one more ton of mean quality and freight would break even,
 *     at those shadow prices; very large in a short round
 * @param obstacle energy or the property of a limit in a short round, and otherwise null
 * @param shortfall how far off a short round is, and what would help; otherwise null
 * @param byPriceKey the same figures for each price key, in the order of {@link
 *     Negotiation#priceKeys}
 * @param limits in the order of {@link Negotiation#limits}
 */
public record Round(
    int number,
    Map<String, Double> prices,
    Map<String, Double> offeredTons,
    Map<String, Double> boughtTons,
    boolean feasible,
    double cost,
    double ashExcessPercent,
    double energyShortfallMmbtu,
    double ashShadowPrice,
    double energyShadowPrice,
    Map<String, Double> worthPerTon,
    @Added(1) @Nullable String obstacle,
    @Added(1) @Nullable Shortfall shortfall,
    @Added(1) Map<String, AtKey> byPriceKey,
    @Added(2) List<LimitResult> limits,
    @Added(2) @Nullable Double backupMmbtu,
    @Added(2) @Nullable Double cleanedPercentTons)
    implements Remedies.Use {
  /** One price key's part of a round. */
  public record AtKey(double price, double offeredTons, double boughtTons, double worthPerTon) {}
}
