package doorprice.market;

import org.jspecify.annotations.Nullable;

/**
 * What a price is posted for: a feedstock in a zone.
 *
 * @param name as in {@code pine@1}; with no zones, the feedstock's own
 * @param feedstock its position in the {@link Catalog}
 * @param zone null if there are no zones
 */
public record PriceKey(String name, int feedstock, @Nullable String zone) {}
