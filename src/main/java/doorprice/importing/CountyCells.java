package doorprice.importing;

import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.scenario.geo.State;
import doorprice.scenario.table.Cells;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ways in which a download names a county. */
final class CountyCells {
  private static final String CENSUS_PREFIX = "0500000US";

  private static final Pattern KIND =
      Pattern.compile(
          "^(city|county)of|(county|co|parish|(cityand)?borough|censusarea|municipality|city)$");
  private static final Pattern SAINT = Pattern.compile("^(c(?:it|ount)yof)?saint");

  private CountyCells() {}

  /**
   * The state's only county of this name. Where a city shares it, the word County or City must
   * tell.
   */
  static Optional<County> named(State state, String name) {
    String key = nameKey(name);
    List<County> found = withKey(state, key);
    Matcher kind = KIND.matcher(key);
    if (found.isEmpty() && kind.find()) {
      boolean city = kind.group().matches("city(of)?");
      List<County> namesakes = withKey(state, kind.replaceFirst(""));
      found =
          namesakes.stream()
              .filter(county -> isCity(county) == city || (!city && namesakes.size() == 1))
              .toList();
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The county of a text such as "Fresno, CA" or "Aiken County, South Carolina". */
  static Optional<County> withState(String text) {
    int cut = text.contains(",") ? text.lastIndexOf(',') : text.lastIndexOf(' ');
    return cut < 0
        ? Optional.empty()
        : State.find(text.substring(cut + 1).strip())
            .flatMap(state -> named(state, text.substring(0, cut)));
  }

  static boolean isCode(String cell) {
    return fips(cell).flatMap(Counties::find).isPresent();
  }

  private static List<County> withKey(State state, String key) {
    return Counties.all().stream()
        .filter(
            county -> county.stateCode().equals(state.code()) && nameKey(county.name()).equals(key))
        .toList();
  }

  /** In letters alone, without accents, and with Saint as St. */
  private static String nameKey(String name) {
    String key = Cells.key(Normalizer.normalize(name, Normalizer.Form.NFD));
    return SAINT.matcher(key).replaceFirst("$1st");
  }

  // The Census Bureau numbers the independent cities of these states from 510.
  private static boolean isCity(County county) {
    return county.fips().matches("(24|29|32|51)[5-8]..");
  }

  /**
   * A code in five digits, from 1013, 1013.0, 01013, AL013 or the Census's 0500000US01013; empty if
   * the cell is no such number.
   */
  static Optional<String> fips(String cell) {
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
}
