package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TextFile;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of one file means what, and the current row's cell for each role. */
final class Layout {
  /** As the file gives them, in any unit. */
  private static final Quantity AMOUNT = new Quantity("an amount", 0, 1e18, Measurand.AMOUNT);

  private static final Quantity HEAT = new Quantity("a heat", 0, 1e18, Measurand.HEAT);

  private static final int ROLES_OF_A_SURE_HEADER = 4;

  private final InputTable table;
  private final ColumnHints hints;
  private final GivenUnits given;
  private final ColumnRoles roles;
  private final Map<ColumnRole, Integer> columns;
  private final Map<ColumnRole, Column> numbers = new EnumMap<>(ColumnRole.class);
  private final List<Amount> amounts = new ArrayList<>();
  private final List<String> unitRow;

  /** A column of tons, with the resource, the price and its unit that its header gives, if any. */
  record Amount(
      Column column, @Nullable String resource, @Nullable Double price, StatedUnit priceUnit) {}

  /** Records a fault for what is not clear. */
  Layout(InputTable table, boolean saidToBeLabResults, ImportContext context) {
    this.table = table;
    hints = context.hints();
    given = context.units();
    roles = new ColumnRoles(table, saidToBeLabResults, context);
    columns = roles.columns();
    // In lab results, a column such as "state" may say wet or dry.
    columns.forEach(
        (role, index) -> {
          if (!labResults() || role == ColumnRole.RESOURCE) {
            table.units().reserve(index);
          }
        });
    declare(ColumnRole.ASH, Quantity.ASH);
    declareMoisture();
    table.units().assume(declare(ColumnRole.HEAT, HEAT), given.unitOf(Measurand.HEAT));
    if (!labResults()) {
      declareSupply();
    }
    List<String> firstRow = firstRow();
    table.units().find();
    unitRow = firstRow.equals(firstRow()) ? List.of() : firstRow;
  }

  /** Finds a file's header; null, with a fault, if it has none. */
  static @Nullable InputTable open(TextFile file, ColumnHints hints, InputFaults faults) {
    InputTable table =
        InputTable.open(file, row -> recognised(row, hints), ROLES_OF_A_SURE_HEADER, faults);
    if (table != null) {
      table.assume(hints.mapping().decimalMark());
      table.adviseOnAmbiguity("say which with --decimal-mark point or --decimal-mark comma");
    }
    return table;
  }

  InputTable table() {
    return table;
  }

  ColumnGuesses guesses() {
    return roles.guesses();
  }

  /** Whether it is a table of lab results, and not of supply. */
  boolean labResults() {
    return roles.labResults();
  }

  List<Amount> amounts() {
    return amounts;
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  boolean hasRole(int column) {
    return columns.containsValue(column);
  }

  /** A column's header, with its cell in any row of units. */
  String heading(int column) {
    return header().get(column) + (unitRow.isEmpty() ? "" : " " + unitRow.get(column));
  }

  /** -1 if there is no such column. */
  int index(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  /** The current row's cell; empty if there is no such column. */
  String text(ColumnRole role) {
    return table.text(index(role));
  }

  /** A role's numbers. If the file has no such column, every cell of it is empty. */
  Column numbers(ColumnRole role) {
    return Objects.requireNonNull(numbers.get(role));
  }

  /** The current row's latitude, longitude or miles; NaN if it has none. */
  double number(ColumnRole role) {
    return table.has(numbers(role)) ? table.number(numbers(role)) : Double.NaN;
  }

  /** The current row's resource, where no header names it. */
  String resourceName() {
    String fallback = hints.mapping().resourceName();
    return has(ColumnRole.RESOURCE) || fallback == null ? text(ColumnRole.RESOURCE) : fallback;
  }

  boolean wide() {
    return !has(ColumnRole.TONS);
  }

  /** Warnings about columns that might have had a role, and were not given it. */
  List<String> doubts() {
    var doubts = new LinkedHashSet<>(roles.doubts());
    if (labResults()) {
      for (ColumnRole role : List.of(ColumnRole.ASH, ColumnRole.HEAT)) {
        doubts.addAll(doubtsOfUnit(numbers(role), name -> "or says wet or dry, rename it 'basis'"));
      }
    } else {
      for (Amount amount : amounts) {
        doubts.addAll(
            doubtsOfUnit(amount.column(), name -> "give --column " + Shell.quote("unit=" + name)));
      }
      doubts.addAll(
          doubtsOfUnit(
              numbers(ColumnRole.PRICE),
              name -> "give --column " + Shell.quote("price-unit=" + name)));
    }
    return List.copyOf(doubts);
  }

  private List<String> doubtsOfUnit(Column column, UnaryOperator<String> advice) {
    return table.units().doubtfulFor(column).stream()
        .map(
            name ->
                "the column "
                    + quote(name)
                    + " is not used; if it holds units, "
                    + advice.apply(name))
        .toList();
  }

  /** How the file was read, for the user to confirm, with the other columns that were used. */
  ImportReport.Source described(long rows, Map<String, Integer> others) {
    var headers = new LinkedHashMap<String, String>();
    var used = new HashSet<Integer>();
    columns.forEach(
        (role, column) -> {
          if (!labResults()
              || role == ColumnRole.RESOURCE
              || ColumnRole.OF_QUALITY.contains(role)) {
            headers.put(Text.word(role), header().get(column));
            used.add(column);
          }
        });
    others.forEach((name, column) -> headers.put(name, header().get(column)));
    used.addAll(others.values());
    if (!amounts.isEmpty()) {
      describeUnits("unit", amounts.get(0).column(), headers, used);
      String last = amounts.get(amounts.size() - 1).column().name();
      String range = amounts.size() + " columns, " + amounts.get(0).column().name() + " to " + last;
      headers.put(Text.word(ColumnRole.TONS), amounts.size() == 1 ? last : range);
      amounts.forEach(amount -> used.add(amount.column().index()));
    }
    numbers.forEach(
        (role, column) -> {
          if (has(role) || role == ColumnRole.PRICE) {
            describeUnits(Text.word(role) + "-unit", column, headers, used);
          }
        });
    List<String> unused =
        IntStream.range(0, header().size())
            .filter(i -> !used.contains(i))
            .mapToObj(header()::get)
            .filter(name -> !name.isEmpty())
            .toList();
    String shape = labResults() ? "lab" : wide() ? "wide" : "long";
    return new ImportReport.Source(table.label(), shape, rows, headers, unused);
  }

  private void describeUnits(
      String role, Column column, Map<String, String> headers, Set<Integer> used) {
    List<Integer> sources = table.units().columnsFor(column);
    if (!sources.isEmpty()) {
      headers.put(role, sources.stream().map(header()::get).collect(Collectors.joining(" and ")));
      used.addAll(sources);
    }
  }

  private static int recognised(List<String> row, ColumnHints hints) {
    int filled = Cells.where(row, cell -> !cell.isEmpty()).size();
    if (filled < 2) {
      return 0;
    }
    int count = hints.namedIn(row);
    for (ColumnRole role : ColumnRole.values()) {
      count += role.candidates(row).isEmpty() ? 0 : 1;
    }
    // Sentences in a title can hold a role's word, but data never sits under so few columns.
    return Math.min(count, filled);
  }

  private List<String> header() {
    return table.header().names();
  }

  private List<String> firstRow() {
    return IntStream.range(0, header().size())
        .mapToObj(column -> table.preview().cells(column).stream().findFirst().orElse(""))
        .toList();
  }

  private Column declare(ColumnRole role, Quantity quantity) {
    String name = has(role) ? header().get(index(role)) : Text.word(role);
    Column column = table.numbers(index(role), name, quantity);
    numbers.put(role, column);
    return column;
  }

  // In any other header, the word moisture would say that the figures are for green weight.
  private void declareMoisture() {
    String name = has(ColumnRole.MOISTURE) ? header().get(index(ColumnRole.MOISTURE)) : "";
    StatedUnit unit = StatedUnit.inHeader(name.replaceFirst("(?i)moist(ure)?|^mc", ""), true);
    numbers.put(
        ColumnRole.MOISTURE, table.numbers(index(ColumnRole.MOISTURE), name, Quantity.ASH, unit));
    table.units().bindNoMore(numbers(ColumnRole.MOISTURE));
  }

  private void declareSupply() {
    declare(ColumnRole.LAT, Quantity.LATITUDE);
    declare(ColumnRole.LON, Quantity.LONGITUDE);
    declare(ColumnRole.MILES, Quantity.MILES);
    giveUnit(
        declare(ColumnRole.PRICE, Quantity.FARMGATE_PRICE),
        ColumnRole.PRICE_UNIT,
        given.unitOf(Measurand.PRICE));
    if (has(ColumnRole.TONS)) {
      amounts.add(
          new Amount(
              table.numbers(index(ColumnRole.TONS), header().get(index(ColumnRole.TONS)), AMOUNT),
              null,
              null,
              StatedUnit.NONE));
    } else {
      declareWide();
    }
    amounts.forEach(
        amount -> giveUnit(amount.column(), ColumnRole.UNIT, given.unitOf(Measurand.AMOUNT)));
  }

  private void giveUnit(Column column, ColumnRole unitRole, StatedUnit option) {
    table.units().assume(column, option);
    if (has(unitRole)) {
      table.units().bind(column, index(unitRole));
    }
    if (hints.turnedOff(unitRole) || (has(unitRole) && hints.mapped(unitRole))) {
      table.units().bindNoMore(column);
    }
  }

  private void declareWide() {
    var wide = new ArrayList<>(hints.wideColumns(header()));
    wide.removeIf(column -> columns.containsValue(column.index()));
    // Beside a column of resources, the "tons" of tons_40 and tons_50 is no resource.
    if (has(ColumnRole.RESOURCE)
        && wide.stream().map(ColumnHints.Wide::resource).distinct().count() > 1) {
      table.faultInHeader(
          "both a column and the headers name resources; ignore the column: --column resource=");
    }
    var seen = new LinkedHashMap<String, String>();
    for (ColumnHints.Wide column : wide) {
      String name = header().get(column.index());
      String resource = has(ColumnRole.RESOURCE) ? null : column.resource();
      StatedUnit stated = StatedUnit.inResourceName(column.headerLessPrice());
      boolean ofPrice =
          column.price() != null && (stated.isPerAmount() || stated.has(Dimension.MONEY));
      amounts.add(
          new Amount(
              table.numbers(column.index(), name, AMOUNT, ofPrice ? StatedUnit.NONE : stated),
              resource,
              column.price(),
              ofPrice ? stated.filledBy(given.unitOf(Measurand.PRICE)) : StatedUnit.NONE));
      String duplicate = seen.put(Cells.key("" + column.resource()) + " " + column.price(), name);
      if (duplicate != null) {
        table.faultInHeader(
            quote(duplicate) + " and " + quote(name) + " are one resource and price; keep one");
      }
    }
  }
}
