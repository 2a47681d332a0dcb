package doorprice.importing;

import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.scenario.geo.State;
import doorprice.scenario.table.Cells;
import java.util.List;
import java.util.Optional;

/** Reads the ways in which a download names a county. */
final class CountyCells {
  private static final String CENSUS_PREFIX = "0500000US";

  private CountyCells() {}

  /** The state's only county of this name, with or without a word such as County after it. */
  static Optional<County> named(State state, String name) {
    String key = Cells.key(name);
    String bare = nameKey(name);
    List<County> found =
        Counties.all().stream()
            .filter(county -> county.fips().startsWith(state.code()))
            .filter(county -> List.of(key, bare).contains(Cells.key(county.name())))
            .toList();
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

  /** A county's name in letters alone, without a word such as County after it. */
  static String nameKey(String name) {
    return Cells.key(name).replaceFirst("(county|parish|borough|censusarea)$", "");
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
