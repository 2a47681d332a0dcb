package doorprice.scenario.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.market.Site;
import doorprice.scenario.table.Cells;
import doorprice.support.Io;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every US county, from the Census Bureau's boundaries of 2017. */
public final class Counties {
  /** Codes that older data still uses, and the county that each was renamed to or merged into. */
  private static final Map<String, String> SUCCESSORS =
      Map.of(
          "02270", "02158", "12025", "12086", "29193", "29186", "46113", "46102", "51515", "51019",
          "51560", "51005");

  private static final Map<String, County> BY_FIPS = load();

  private Counties() {}

  /** In the order of their codes. */
  public static List<County> all() {
    return List.copyOf(BY_FIPS.values());
  }

  /** The county with this five-digit code, present or former. */
  public static Optional<County> find(String fips) {
    return Optional.ofNullable(BY_FIPS.get(SUCCESSORS.getOrDefault(fips, fips)));
  }

  private static Map<String, County> load() {
    var counties = new LinkedHashMap<String, County>();
    for (String line :
        new String(Io.read(Counties.class.getResource("counties.csv")), UTF_8).lines().toList()) {
      String[] cells = line.split(",", -1);
      if (Cells.isDigits(cells[0])) {
        var centroid = new Site(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
        counties.put(
            cells[0], new County(cells[0], cells[1], centroid, Double.parseDouble(cells[4])));
      }
    }

    return counties;
  }
}
