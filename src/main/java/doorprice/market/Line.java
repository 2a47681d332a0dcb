package doorprice.market;

/** One supplier's one feedstock, by their positions in the {@link Catalog}. */
public record Line(int supplier, int feedstock) {}
