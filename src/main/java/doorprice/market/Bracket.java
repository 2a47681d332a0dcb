package doorprice.market;

/** At this farmgate cost for every ton, up to this many tons in all. */
public record Bracket(double farmgateCost, double tons) {}
