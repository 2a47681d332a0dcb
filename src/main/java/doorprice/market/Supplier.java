package doorprice.market;

import org.jspecify.annotations.Nullable;

/** A seller, usually a county. {@code miles} to the refinery counts; the site is for the map. */
public record Supplier(String id, String name, double miles, @Nullable Site site) {}
