package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The seven feedstocks of Eksioglu, Gulcan, Roni and Mason, "A Stochastic Biomass Blending Problem
 * in Decentralized Supply Chains", with the paper's figures.
 */
public enum PaperFeedstock {
  // Ash min, mode and max; heat min and max; processing, storage and fixed haulage.
  POPLAR("hybrid poplar", 340_000, 0.30, 0.50, 0.75, 16.768, 16.982, 23.97, 3.23, 20.53),
  PINE("pine", 600_000, 0.10, 0.75, 1.13, 14.510, 15.656, 12.85, 3.23, 20.53),
  PLANTED_RESIDUE("softwood residue", 110_000, 0.8, 1.0, 1.5, 15.232, 17.202, 23.97, 3.23, 20.69),
  NATURAL_RESIDUE("softwood residue", 270_000, 0.8, 1.0, 1.5, 15.232, 17.202, 23.97, 3.23, 20.69),
  MIXED_RESIDUE("mixed residue", 250_000, 0.8, 1.2, 1.8, 15.160, 17.892, 23.97, 3.23, 20.69),
  CD_WASTE("construction waste", 340_000, 0.8, 1.0, 1.5, 14.510, 17.648, 28.12, 3.23, 22.87),
  MSW("municipal solid waste", 99_000, 7, 10, 15, 10.250, 13.680, 19.70, 4.50, 20.69);

  public static final double ASH_LIMIT_PERCENT = 1.0;

  private static final double EFFICIENCY = 0.75;
  private static final double HAUL_PER_MILE = 0.046;

  private final String description;
  private final double southCarolinaTons;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
  private final double[] figures;

  PaperFeedstock(String description, double southCarolinaTons, double... figures) {
    this.description = description;
    this.southCarolinaTons = southCarolinaTons;
    this.figures = figures;
  }

  /** All seven under their own names, in the order of the paper's table. */
  public static List<Feedstock> all() {
    return Arrays.stream(values())
        .map(one -> one.named(one.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** Its place in {@link #all}. */
  @SuppressWarnings("EnumOrdinal") // The order is the paper's, and is meant.
  public int index() {
    return ordinal();
  }

  public String description() {
    return description;
  }

  /** What the whole state has in a year, at any price. */
  public double southCarolinaTons() {
    return southCarolinaTons;
  }

  /** A feedstock with these properties. */
  public Feedstock named(String name) {
    return new Feedstock(
        name,
        figures[0],
        figures[1],
        figures[2],
        figures[3],
        figures[4],
        EFFICIENCY,
        figures[5],
        figures[6],
        figures[7],
        HAUL_PER_MILE,
        LabResults.NONE,
        Map.of());
  }
}
