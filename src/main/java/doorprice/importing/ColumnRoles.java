package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputTable;
import doorprice.scenario.unit.ContentUnit;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the columns of one file their roles: by the user's word, and else by their headers. */
final class ColumnRoles {
  private final InputTable table;
  private final List<String> header;
  private final ColumnHints hints;
  private final Suggestions suggestions;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, List<Integer>> tiedQualities = new EnumMap<>(ColumnRole.class);
  private final ColumnGuesses guesses;
  private final boolean labResults;

  ColumnRoles(InputTable table, boolean saidToBeLabResults, ImportContext context) {
    this.table = table;
    hints = context.hints();
    suggestions = context.suggestions();
    header = table.header().names();
    guesses = new ColumnGuesses(table, columns.values());
    for (String name : hints.repeatedIn(header)) {
      table.faultInHeader("two columns are named " + quote(name) + "; rename one");
    }
    columns.putAll(hints.mappedIn(header));
    List<Integer> wide =
        saidToBeLabResults
            ? List.of()
            : hints.wideColumns(header).stream().map(ColumnHints.Wide::index).toList();
    for (ColumnRole role : ColumnRole.values()) {
      boolean ofSupply =
          role != ColumnRole.RESOURCE
              && role != ColumnRole.SUPPLIER
              && !ColumnRole.OF_QUALITY.contains(role);
      boolean givenWide = role == ColumnRole.TONS && hints.givesWideColumns(header);
      if (isOpen(role) && !givenWide && !(saidToBeLabResults && ofSupply)) {
        byHeader(role, wide);
      }
    }
    // Field11, which holds words, and SiO2 only happen to end in digits.
    boolean noTons =
        !hints.givesWideColumns(header)
            && wide.stream()
                .allMatch(i -> guesses.isText(i) || LabHeading.OXIDE.matcher(header.get(i)).find());
    labResults = saidToBeLabResults || (noTons && looksLikeLabResults());
    if (labResults) {
      tiedQualities.forEach(this::settleInLab);
      takeIfOpen(
          ColumnRole.RESOURCE,
          guesses.kind().filter(kind -> hints.mapping().resourceName() == null));
    } else {
      completeSupply(wide);
    }
  }

  Map<ColumnRole, Integer> columns() {
    return columns;
  }

  ColumnGuesses guesses() {
    return guesses;
  }

  /** Warnings about ash, heat or moisture that several columns of a supply table could give. */
  List<String> doubts() {
    return labResults
        ? List.of()
        : tiedQualities.entrySet().stream()
            .map(tie -> "none is used, as " + tie(tie.getKey(), tie.getValue()))
            .toList();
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
      candidates.addAll(guesses.heatsByUnit());
    }
    candidates.removeAll(columns.values());
    candidates.removeAll(
        quality || role == ColumnRole.TONS || role == ColumnRole.PRICE ? wide : List.of());
    if (role == ColumnRole.UNIT) {
      candidates.removeIf(i -> table.preview().share(i, ColumnRoles::isNoUnitOfAmounts) > 0.5);
    } else if (role == ColumnRole.TONS && candidates.size() > 1) {
      // A region_production is where it is produced.
      candidates.removeIf(guesses::holdsCounties);
    } else if (quality) {
      // Beside columns of oak and pine, a column of ash is a tree.
      candidates.removeIf(i -> role == ColumnRole.HEAT && header.get(i).contains("%"));
      candidates.removeIf(
          i ->
              table.preview().share(i, cell -> cell.matches("\\W*\\d.*")) == 0
                  || (!wide.isEmpty() && header.get(i).equalsIgnoreCase("ash")));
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
    return StatedUnit.inHeader(header.get(column), true).basis() == StatedUnit.Basis.DRY;
  }

  /** Takes one dry figure that is given in several units, or moisture as received; else asks. */
  private void settleInLab(ColumnRole role, List<Integer> candidates) {
    // Air-dried ash or heat would be dried with the wrong moisture.
    boolean moisture = role == ColumnRole.MOISTURE;
    List<Integer> fit =
        candidates.stream().filter(i -> moisture ? !isAirDried(i) : isDry(i)).toList();
    List<String> names = fit.stream().map(header::get).distinct().toList();
    boolean clear =
        moisture
            ? fit.size() == 1 && columns.values().stream().noneMatch(this::isAirDried)
            : names.size() == fit.size()
                && names.stream()
                        .map(name -> name.replaceAll("\\p{L}+/\\p{L}+", ""))
                        .distinct()
                        .count()
                    == 1;
    if (clear) {
      columns.put(role, fit.get(0));
    } else {
      ask(role, candidates);
    }
  }

  private boolean isAirDried(int column) {
    return ContentUnit.in(header.get(column)).basis() == ContentUnit.Basis.OTHER;
  }

  private void ask(ColumnRole role, List<Integer> candidates) {
    table.faultInHeader(tie(role, candidates));
    if (role == ColumnRole.TONS
        && !columns.containsKey(ColumnRole.RESOURCE)
        && candidates.stream().allMatch(i -> ColumnGuesses.namesBiomass(header.get(i)))) {
      suggestions.resourceColumns(candidates.stream().map(header::get).toList());
      return;
    }
    int likeliest = candidates.stream().filter(this::isDry).findFirst().orElse(candidates.get(0));
    suggestions.column(role, header.get(likeliest));
  }

  private String tie(ColumnRole role, List<Integer> candidates) {
    List<String> names = candidates.stream().map(i -> quote(header.get(i))).toList();
    return String.join(" and ", names)
        + " could each be the "
        + Text.word(role)
        + "; choose with --column "
        + Text.word(role)
        + "=HEADER";
  }

  private boolean looksLikeLabResults() {
    boolean measured =
        Stream.of(ColumnRole.ASH, ColumnRole.HEAT)
            .anyMatch(role -> columns.containsKey(role) || tiedQualities.containsKey(role));
    boolean priced = columns.containsKey(ColumnRole.PRICE) || guesses.price().isPresent();
    // In a lab's table, Mg is magnesium and a mass is that of the sample.
    boolean weighed =
        guesses
            .amount()
            .filter(i -> !header.get(i).matches("MgO?\\b.*|(?i:.*sample.*|.*\\(g\\))"))
            .isPresent();
    return measured && !priced && !columns.containsKey(ColumnRole.TONS) && !weighed;
  }

  private void completeSupply(List<Integer> wide) {
    if (columns.containsKey(ColumnRole.FIPS) && !hints.mapped(ColumnRole.SUPPLIER)) {
      Stream.of(ColumnRole.SUPPLIER, ColumnRole.NAME, ColumnRole.MILES)
          .filter(role -> !hints.mapped(role))
          .forEach(columns::remove);
    }
    // A header that gives a unit is clear enough where nothing else could play the role.
    List<Integer> amounts = guesses.amountsByUnit();
    if (wide.isEmpty() && amounts.size() == 1) {
      takeIfOpen(ColumnRole.TONS, Optional.of(amounts.get(0)));
    }
    if (Stream.of(ColumnRole.FIPS, ColumnRole.COUNTY, ColumnRole.LAT)
        .noneMatch(columns::containsKey)) {
      takeIfOpen(ColumnRole.MILES, guesses.distance());
    }
  }

  private void takeIfOpen(ColumnRole role, Optional<Integer> column) {
    column.filter(index -> isOpen(role)).ifPresent(index -> columns.put(role, index));
  }
}
