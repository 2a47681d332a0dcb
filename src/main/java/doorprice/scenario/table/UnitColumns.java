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
      Pattern.compile("units?(?!y|ed)|uom|currency|numerator|denominator|basis");

  /** Headers under which a doubtful cell, such as MT or green, is a unit. */
  private static final Pattern HINT =
      Pattern.compile(
          "measure|^per|^in$|dimension|multiplier|scale|condition|wet|dry|green|moist|weigh|mass|^state$");

  /** What is left of a header, less the word for unit, that does not tie it to another column. */
  private static final Pattern OUR_STEM =
      Pattern.compile(
          "|.*(price|cost|dist|mile|amount|quant|qty|prod|ton|mass|weigh|resource|supply|biomass|feedstock|measure|moist|report|heat|ash).*|of|code|name|type|desc.*");

  /** Columns of names, in which Green is a county and Tonne a farm. */
  private static final Pattern NAMES =
      Pattern.compile(
          "(supplier|farm|feedstock|sample|zone|county|country|region|nuts\\d?|resource)(name|code|id)?|name|id");

  private static final Pattern NO_MEASUREMENT = Pattern.compile("year|yr|id$|fips|code|^no$");
  private static final int SHARED_LETTERS = 4;

  private final List<String> header;
  private final TablePreview preview;
  private final List<Column> numbers;

  /**
   * The columns of numbers whose unit a column states.
   *
   * @param sure false if its cells only might be units
   */
  record Finding(List<Column> served, boolean sure) {
    static final Finding NONE = new Finding(List.of(), true);
  }

  UnitColumns(List<String> header, TablePreview preview, List<Column> numbers) {
    this.header = header;
    this.preview = preview;
    this.numbers = numbers;
  }

  Finding in(int index) {
    String key = key(index);
    boolean named = UNIT_WORD.matcher(key).find();
    boolean hinted = named || HINT.matcher(key).find();
    if (NAMES.matcher(key).matches()
        || (preview.holdsNumbers(index) && !(hinted && holdsMultiples(index)))) {
      return Finding.NONE;
    }
    boolean mostlyUnits = preview.share(index, cell -> StatedUnit.inColumn(cell).isUnit()) >= 0.5;
    // Under a header that says unit, a cell that we do not know must be refused, not passed over.
    if (!mostlyUnits && !(named && !key.contains("basis"))) {
      return Finding.NONE;
    }
    StatedUnit sample = sample(index);
    String stem = named ? UNIT_WORD.matcher(key).replaceAll("") : "";
    int owner = stem.length() < 2 ? -1 : owner(index, stem, sample);
    if (owner >= 0) {
      return new Finding(numbers.stream().filter(column -> column.index() == owner).toList(), true);
    }
    boolean unknownButOurs = key.matches("units?|uom|.*currency.*|.*(price|cost|dist).*units?");
    if (!OUR_STEM.matcher(stem).matches() || (!mostlyUnits && !unknownButOurs)) {
      return Finding.NONE;
    }
    Set<Measurand> measurands = measurands(key, sample);
    List<Column> served =
        numbers.stream().filter(one -> measurands.contains(one.quantity().measurand())).toList();
    if (key.equals("state") && !isBasisAlone(sample)) {
      return Finding.NONE;
    }
    return new Finding(
        served,
        (hinted || isUnmistakable(index)) && !followsAnotherMeasurement(index, key, served));
  }

  private boolean holdsMultiples(int index) {
    return preview.share(index, cell -> cell.matches("1|1,?000(,?000)?( .*)?")) == 1;
  }

  private boolean isUnmistakable(int index) {
    boolean filled = 2 * preview.values(index).size() >= preview.cells(index).size();
    return filled && preview.share(index, StatedUnit::isUnmistakable) >= 0.5;
  }

  private StatedUnit sample(int index) {
    return preview.values(index).stream()
        .distinct()
        .map(StatedUnit::inColumn)
        .filter(StatedUnit::isUnit)
        .max(Comparator.comparing(unit -> unit.has(Dimension.MASS)))
        .orElse(StatedUnit.NONE);
  }

  /** The column that a header such as harv_area_unit is named after; -1 if there is none. */
  private int owner(int index, String stem, StatedUnit sample) {
    boolean money = sample.has(Dimension.MONEY);
    var containing = new ArrayList<Integer>();
    for (int other = 0; other < header.size(); other++) {
      String key = key(other);
      boolean beside = other == index - 1;
      boolean named =
          key.contains(stem) || (beside && key.regionMatches(0, stem, 0, SHARED_LETTERS));
      boolean numeric =
          isDeclared(other) || preview.holdsNumbers(other) || preview.values(other).isEmpty();
      if (other != index && named && numeric) {
        if (key.equals(stem) || (beside && (money || !key.contains("price")))) {
          return other;
        }
        containing.add(other);
      }
    }
    return containing.size() == 1 ? containing.get(0) : -1;
  }

  // In "miles, elevation, uom" the feet are the elevation's, since the miles name their own unit.
  private boolean followsAnotherMeasurement(int index, String key, List<Column> served) {
    int before = index - 1;
    return before >= 0
        && !isDeclared(before)
        && preview.holdsNumbers(before)
        && !NO_MEASUREMENT.matcher(key(before)).find()
        && !key.contains("currency")
        && served.stream()
            .filter(column -> column.index() >= 0)
            .allMatch(
                column ->
                    column.index() < before
                        && StatedUnit.isUnmistakable(header.get(column.index())));
  }

  private boolean isDeclared(int index) {
    return numbers.stream().anyMatch(column -> column.index() == index);
  }

  private String key(int index) {
    return Cells.key(header.get(index));
  }

  private static boolean isBasisAlone(StatedUnit sample) {
    return sample.basis() != StatedUnit.Basis.UNSTATED && !sample.namesAnAmount();
  }

  private Set<Measurand> measurands(String key, StatedUnit sample) {
    boolean distance = sample.has(Dimension.DISTANCE);
    var served = new HashSet<Measurand>();
    if (sample.has(Dimension.MONEY) || key.matches(".*(price|cost|currency).*|per(what|unit)?")) {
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
    } else if (isBasisAlone(sample)
        && numbers.stream().noneMatch(one -> one.quantity().measurand() == Measurand.AMOUNT)) {
      served.addAll(List.of(Measurand.HEAT, Measurand.PERCENT));
    } else {
      served.add(Measurand.AMOUNT);
    }
    return served;
  }
}
