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

  private static final String CENSUS_PREFIX = "0500000US";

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

  /** The state's only county of this name, with or without a word such as County after it. */
  public static Optional<County> named(State state, String name) {
    String key = Cells.key(name);
    String bare = nameKey(name);
    List<County> found =
        BY_FIPS.values().stream()
            .filter(county -> county.fips().startsWith(state.code()))
            .filter(county -> List.of(key, bare).contains(Cells.key(county.name())))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The county of a text such as "Fresno, CA" or "Aiken County, South Carolina". */
  public static Optional<County> withState(String text) {
    int cut = text.contains(",") ? text.lastIndexOf(',') : text.lastIndexOf(' ');
    return cut < 0
        ? Optional.empty()
        : State.find(text.substring(cut + 1).strip())
            .flatMap(state -> named(state, text.substring(0, cut)));
  }

  /** A county's name in letters alone, without a word such as County after it. */
  public static String nameKey(String name) {
    return Cells.key(name).replaceFirst("(county|parish|borough|censusarea)$", "");
  }

  /**
   * A code in five digits, from 1013, 1013.0, 01013, AL013 or the Census's 0500000US01013; empty if
   * the cell is no such number.
   */
  public static Optional<String> fips(String cell) {
    if (!cell.isEmpty()
        && !Character.isDigit(cell.charAt(0))
        && cell.matches("\\p{Alpha}{2}\\d{3}")) {
      return State.find(cell.substring(0, 2)).map(state -> state.code() + cell.substring(2));
    }
    String digits =
        Cells.plainCode(
            cell.startsWith(CENSUS_PREFIX) ? cell.substring(CENSUS_PREFIX.length()) : cell);
    if (!Cells.isDigits(digits) || digits.length() < 4 || digits.length() > 5) {
      return Optional.empty();
    }
    return Optional.of(digits.length() == 4 ? "0" + digits : digits);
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
