package doorprice.scenario.importing;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A unit of dry mass, by how many short tons it is. */
record MassUnit(double tons, boolean metric) {
  static final double TONS_PER_TONNE = 1000 / 907.18474;
  static final MassUnit TON = new MassUnit(1, false);

  private static final Set<String> FILLERS =
      Set.of(
          "",
          "dry",
          "bone",
          "oven",
          "short",
          "us",
          "of",
          "per",
          "a",
          "year",
          "yr",
          "annual",
          "in",
          "total",
          "production",
          "prod",
          "resource",
          "amount",
          "quantity",
          "supply");

  /**
   * The unit that these words name, as in dt, dry tonnes/year or thousand-tons. Empty for bushels,
   * pounds and wet tons, which are not dry mass, and for t and mt, which may be either ton.
   */
  static Optional<MassUnit> parse(String text) {
    double multiple = 1;
    boolean mass = false;
    boolean metric = false;
    for (String word : text.toLowerCase(Locale.ROOT).replace(",", "").split("[^a-z0-9]+", -1)) {
      switch (word) {
        case "dt", "odt", "bdt", "ton", "tons", "dryton", "drytons" -> mass = true;
        case "tonne", "tonnes", "drytonnes", "mg", "megagrams" -> {
          mass = true;
          metric = true;
        }
        case "metric" -> metric = true;
        case "thousand", "thousands", "1000" -> multiple *= 1e3;
        case "million", "millions" -> multiple *= 1e6;
        default -> {
          if (!FILLERS.contains(word)) {
            return Optional.empty();
          }
        }
      }
    }
    double tons = multiple * (metric ? TONS_PER_TONNE : 1);
    return mass ? Optional.of(new MassUnit(tons, metric)) : Optional.empty();
  }
}
