package doorprice.scenario.table;

import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the columns whose cells are units, whatever their names, and the numbers that each is for.
 */
final class UnitColumns {
  private static final Pattern UNIT_WORD =
      Pattern.compile("units?|uom|currency|numerator|denominator|basis");

  /** Columns of names, in which Green is a county and MT a state. */
  private static final Pattern NAMES =
      Pattern.compile(
          "(supplier|feedstock|sample|zone|state|county|country|region|nuts\\d?|resource)?(name|code|id)?");

  private static final int SHARED_LETTERS = 4;

  private final List<String> header;
  private final TablePreview preview;
  private final List<Column> numbers;

  UnitColumns(List<String> header, TablePreview preview, List<Column> numbers) {
    this.header = header;
    this.preview = preview;
    this.numbers = numbers;
  }

  /** The columns of numbers whose unit this column states; none if it is no column of units. */
  List<Column> servedBy(int index) {
    String key = Cells.key(header.get(index));
    boolean byName = UNIT_WORD.matcher(key).find();
    if (!byName && (!key.isEmpty() && NAMES.matcher(key).matches())) {
      return List.of();
    }
    if (preview.holdsNumbers(index) && !(byName && preview.share(index, UnitColumns::isUnit) > 0)) {
      return List.of();
    }
    // With no other sign, two capitals are a state or a country, as MT and MI are.
    boolean byCells =
        preview.share(
                index, cell -> isUnit(cell) && (byName || !cell.matches("M[TIONM]|[ACGP][RTA]")))
            >= 0.5;
    String stem = UNIT_WORD.matcher(key).replaceAll("");
    if (!byCells && !(byName && !key.contains("basis"))) {
      return List.of();
    }
    StatedUnit sample =
        preview.values(index).stream()
            .distinct()
            .map(StatedUnit::of)
            .filter(StatedUnit::isUnit)
            .max(Comparator.comparing(unit -> unit.has(Dimension.MASS)))
            .orElse(StatedUnit.NONE);
    int owner = stem.length() < 2 ? -1 : owner(index, stem, sample);
    if (owner >= 0) {
      return numbers.stream().filter(column -> column.index() == owner).toList();
    }
    if (!byCells && !key.matches("units?|uom|.*(price|cost|dist).*units?")) {
      return List.of();
    }
    Set<Measurand> served = measurands(key, sample);
    return numbers.stream().filter(one -> served.contains(one.quantity().measurand())).toList();
  }

  private static boolean isUnit(String cell) {
    return StatedUnit.of(cell).isUnit();
  }

  /** The column of numbers that a header such as harv_area_unit is named after; -1 if none is. */
  private int owner(int index, String stem, StatedUnit sample) {
    boolean money = sample.has(Dimension.MONEY);
    var containing = new ArrayList<Integer>();
    for (int other = 0; other < header.size(); other++) {
      String key = Cells.key(header.get(other));
      boolean named = key.contains(stem) || (other == index - 1 && beginAlike(key, stem));
      boolean declared = isDeclared(other);
      if (other != index && named && (declared || preview.holdsNumbers(other))) {
        if (key.equals(stem) || (other == index - 1 && (money || !key.contains("price")))) {
          return other;
        }
        containing.add(other);
      }
    }
    return containing.size() == 1 ? containing.get(0) : -1;
  }

  private boolean isDeclared(int index) {
    return numbers.stream().anyMatch(column -> column.index() == index);
  }

  private static boolean beginAlike(String key, String stem) {
    return key.regionMatches(0, stem, 0, SHARED_LETTERS);
  }

  private static Set<Measurand> measurands(String key, StatedUnit sample) {
    boolean distance = sample.has(Dimension.DISTANCE);
    var served = new HashSet<Measurand>();
    if (sample.has(Dimension.MONEY) || key.matches(".*(price|cost|currency).*")) {
      served.add(distance ? Measurand.PRICE_PER_MILE : Measurand.PRICE);
      if (!distance && !sample.namesAnAmount()) {
        served.add(Measurand.PRICE_PER_MILE);
      }
    } else if (distance || key.contains("dist")) {
      served.add(Measurand.DISTANCE);
    } else if (sample.has(Dimension.ENERGY) && sample.has(Dimension.MASS)) {
      served.add(Measurand.HEAT);
    } else if (sample.has(Dimension.SHARE)) {
      served.add(Measurand.PERCENT);
    } else if (sample.isPerAmount()) {
      served.add(Measurand.PRICE);
    } else {
      served.add(Measurand.AMOUNT);
      if (key.contains("basis") && !sample.namesAnAmount()) {
        served.addAll(List.of(Measurand.HEAT, Measurand.PERCENT));
      }
    }
    return served;
  }
}
