package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputTable;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives the columns of one file their roles: by the user's word, and else by their headers. */
final class ColumnRoles {
  private final InputTable table;
  private final List<String> header;
  private final ColumnHints hints;
  private final Questions questions;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, List<Integer>> tiedQualities = new EnumMap<>(ColumnRole.class);
  private final FreeColumns free;
  private final boolean labResults;

  ColumnRoles(InputTable table, boolean saidToBeLabResults, ImportContext context) {
    this.table = table;
    hints = context.hints();
    questions = context.questions();
    header = table.header().names();
    free = new FreeColumns(table, columns.values());
    for (String name : hints.namedIn(header)) {
      if (header.indexOf(name) != header.lastIndexOf(name)) {
        table.faultInHeader("two columns are named " + quote(name) + "; rename one");
      }
    }
    for (ColumnRole role : ColumnRole.values()) {
      columns.put(role, hints.columnFor(role, header));
    }
    columns.values().removeIf(column -> column < 0);
    List<Integer> wide = hints.wideColumns(header).stream().map(ColumnHints.Wide::index).toList();
    boolean givenWide = hints.givesWideColumns(header);
    for (ColumnRole role : ColumnRole.values()) {
      boolean wanted =
          saidToBeLabResults ? role.isInLabResults() : role != ColumnRole.TONS || !givenWide;
      if (isOpen(role) && wanted) {
        byHeader(role, saidToBeLabResults ? List.of() : wide);
      }
    }
    // Field11, which holds words, and SiO2 only happen to end in digits.
    Predicate<Integer> noAmount =
        i -> free.isText(i) || LabHeading.OXIDE.matcher(header.get(i)).find();
    boolean noTons = !givenWide && wide.stream().allMatch(noAmount);
    labResults = saidToBeLabResults || (noTons && looksLikeLabResults());
    takeIfOpen(
        ColumnRole.AIR_DRIED_MOISTURE,
        Optional.ofNullable(columns.get(ColumnRole.MOISTURE)).filter(this::isAirDried));
    if (labResults) {
      tiedQualities.forEach(this::settleInLab);
      takeIfOpen(
          ColumnRole.RESOURCE, free.kind().filter(kind -> hints.mapping().resourceName() == null));
    } else {
      tiedQualities.forEach((role, tied) -> table.warn(0, "none is used, as " + tie(role, tied)));
      completeSupply(wide);
    }
  }

  Map<ColumnRole, Integer> columns() {
    return columns;
  }

  boolean labResults() {
    return labResults;
  }

  private boolean isOpen(ColumnRole role) {
    return !columns.containsKey(role) && !hints.turnedOff(role);
  }

  private void byHeader(ColumnRole role, List<Integer> wide) {
    boolean quality = ColumnRole.OF_QUALITY.contains(role);
    var candidates = new ArrayList<>(role.candidates(header));
    if (role == ColumnRole.HEAT && candidates.isEmpty()) {
      candidates.addAll(free.heatsByUnit());
    }
    candidates.removeAll(columns.values());
    candidates.removeAll(
        quality || role == ColumnRole.TONS || role == ColumnRole.PRICE ? wide : List.of());
    if (role == ColumnRole.UNIT) {
      candidates.removeIf(i -> table.preview().share(i, ColumnRoles::isNoUnitOfAmounts) > 0.5);
    } else if (quality) {
      candidates.removeIf(i -> role == ColumnRole.HEAT && header.get(i).contains("%"));
      candidates.removeIf(i -> table.preview().share(i, cell -> cell.matches("\\W*\\d.*")) == 0);
      // Beside columns of oak and pine, a column of ash is a tree.
      candidates.removeIf(i -> !wide.isEmpty() && header.get(i).equalsIgnoreCase("ash"));
    }
    if (role == ColumnRole.MOISTURE) {
      takeIfOpen(
          ColumnRole.AIR_DRIED_MOISTURE, candidates.stream().filter(this::isAirDried).findFirst());
    }
    if (quality && !candidates.stream().allMatch(this::isAirDried)) {
      candidates.removeIf(this::isAirDried);
    }
    List<Integer> dry = candidates.stream().filter(this::isDry).toList();
    if (candidates.size() == 1 || (quality && role != ColumnRole.MOISTURE && dry.size() == 1)) {
      columns.put(role, candidates.size() == 1 ? candidates.get(0) : dry.get(0));
    } else if (candidates.size() > 1 && quality) {
      tiedQualities.put(role, candidates);
    } else if (candidates.size() > 1) {
      ask(role, candidates);
    }
  }

  private static boolean isNoUnitOfAmounts(String cell) {
    StatedUnit unit = StatedUnit.of(cell);
    return unit.has(Dimension.MONEY) || unit.has(Dimension.DISTANCE) || unit.has(Dimension.SHARE);
  }

  private boolean isDry(int column) {
    return StatedUnit.inHeader(header.get(column)).basis() == StatedUnit.Basis.DRY;
  }

  /** Takes one dry figure that is given in several units; else asks. */
  private void settleInLab(ColumnRole role, List<Integer> candidates) {
    List<Integer> fit = candidates.stream().filter(this::isDry).toList();
    List<String> names = fit.stream().map(header::get).distinct().toList();
    long figures =
        names.stream().map(name -> name.replaceAll("\\p{L}+/\\p{L}+", "")).distinct().count();
    if (role != ColumnRole.MOISTURE && names.size() == fit.size() && figures == 1) {
      columns.put(role, fit.get(0));
    } else {
      ask(role, candidates);
    }
  }

  private boolean isAirDried(int column) {
    return StatedUnit.inHeader(header.get(column)).basis() == StatedUnit.Basis.AIR_DRIED;
  }

  private void ask(ColumnRole role, List<Integer> candidates) {
    boolean mayBeResources = role == ColumnRole.TONS && !columns.containsKey(ColumnRole.RESOURCE);
    table.faultInHeader(
        tie(role, candidates)
            + (mayBeResources ? ", or give --resource-columns A,B if each is a resource" : ""));
    questions.suggest("--column", Text.word(role) + "=" + Questions.BLANK);
  }

  private String tie(ColumnRole role, List<Integer> candidates) {
    String names =
        String.join(" and ", candidates.stream().map(i -> quote(header.get(i))).toList());
    return Text.format(
        "%s could each be the %s; choose with --column %2$s=HEADER", names, Text.word(role));
  }

  private boolean looksLikeLabResults() {
    boolean measured =
        Stream.of(ColumnRole.ASH, ColumnRole.HEAT)
            .anyMatch(role -> columns.containsKey(role) || tiedQualities.containsKey(role));
    return measured
        && Stream.of(ColumnRole.PRICE, ColumnRole.TONS).noneMatch(columns::containsKey)
        && !free.mayHoldPrices()
        && !free.mayHoldSupply();
  }

  private void completeSupply(List<Integer> wide) {
    if (columns.containsKey(ColumnRole.FIPS) && !hints.mapped(ColumnRole.SUPPLIER)) {
      Stream.of(ColumnRole.SUPPLIER, ColumnRole.NAME, ColumnRole.MILES)
          .filter(role -> !hints.mapped(role))
          .forEach(columns::remove);
    }
    // A header that gives a unit is clear enough where nothing else could play the role.
    List<Integer> amounts = wide.isEmpty() ? free.amountsByUnit() : List.of();
    takeIfOpen(ColumnRole.TONS, amounts.stream().findFirst().filter(one -> amounts.size() == 1));
    if (Stream.of(ColumnRole.FIPS, ColumnRole.COUNTY, ColumnRole.LAT)
        .noneMatch(columns::containsKey)) {
      takeIfOpen(ColumnRole.MILES, free.distance());
    }
    Integer tons = columns.get(ColumnRole.TONS);
    if (tons != null
        && isOpen(ColumnRole.UNIT)
        && !StatedUnit.inHeader(header.get(tons)).namesAnAmount()) {
      // One item may include another, as hay does alfalfa, so they are never added up.
      Optional<Integer> items = free.items();
      takeIfOpen(ColumnRole.UNIT, items);
      takeIfOpen(ColumnRole.SCENARIO, items);
    }
  }

  private void takeIfOpen(ColumnRole role, Optional<Integer> column) {
    column.filter(index -> isOpen(role)).ifPresent(index -> columns.put(role, index));
  }
}
