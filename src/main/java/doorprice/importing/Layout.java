package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TableUnits;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which column of one file means what, and the current row's cell for each role. */
final class Layout {
  /** As the file gives them, in any unit. */
  private static final Quantity AMOUNT = new Quantity("an amount", 0, 1e18, Measurand.AMOUNT);

  private static final Quantity HEAT = new Quantity("a heat", 0, 1e18, Measurand.HEAT);

  private static final String BASIS_IN_TITLE =
      "this line states a basis; write it in the headers of ash and heat, as in 'Ash (% ar)'";

  private final InputTable table;
  private final @Nullable SheetText sheet;
  private final Questions questions;
  private final ColumnHints hints;
  private final GivenUnits given;
  private final boolean labResults;
  private final Map<ColumnRole, Integer> columns;
  private final Map<ColumnRole, Column> numbers = new EnumMap<>(ColumnRole.class);
  private final List<Amount> amounts = new ArrayList<>();
  private final Map<String, BitSet> remarks = new LinkedHashMap<>();

  /** The columns whose figures would count too often if they were repeated. */
  private final List<Integer> counted;

  /** A column of tons, with the resource, the price and its unit that its header gives, if any. */
  record Amount(
      Column column, @Nullable String resource, @Nullable Double price, StatedUnit priceUnit) {}

  /** Records a fault for what is not clear. */
  Layout(InputTable table, @Nullable SheetText sheet, boolean saidToBeLab, ImportContext context) {
    this.sheet = sheet;
    questions = context.questions();
    this.table = table;
    hints = context.hints();
    given = context.units();
    var roles = new ColumnRoles(table, saidToBeLab, context);
    labResults = roles.labResults();
    columns = roles.columns();
    // In lab results, a column such as "state" may say wet or dry.
    columns.keySet().removeIf(role -> labResults && !role.isInLabResults());
    columns.values().forEach(table.units()::reserve);
    // Naming the column of ash answers for any unknown words in its header.
    StatedUnit ofAsh = StatedUnit.of(hints.mapped(ColumnRole.ASH) ? "%" : "");
    table.units().assume(declare(ColumnRole.ASH, Quantity.ASH), ofAsh);
    declareMoisture(ColumnRole.MOISTURE);
    declareMoisture(ColumnRole.AIR_DRIED_MOISTURE);
    table.units().assume(declare(ColumnRole.HEAT, HEAT), given.unitOf(Measurand.HEAT));
    if (!labResults) {
      declareSupply();
    }
    table.units().find();
    counted =
        labResults
            ? List.of(index(ColumnRole.ASH), index(ColumnRole.HEAT))
            : amounts.stream().map(amount -> amount.column().index()).toList();
  }

  InputTable table() {
    return table;
  }

  FreeColumns free() {
    return new FreeColumns(table, columns.values());
  }

  /** Whether it is a table of lab results, and not of supply. */
  boolean labResults() {
    return labResults;
  }

  List<Amount> amounts() {
    return amounts;
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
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

  RowFigure figure(Column column) {
    return new RowFigure(table, column, table.units().of(column));
  }

  /** Reads the rows, and then says what was passed over, and asks about the units in any notes. */
  void forEachRow(Runnable action) {
    table.forEachRow(action);
    remarks.forEach(this::warn);
    boolean priced = has(ColumnRole.PRICE) || amounts.stream().anyMatch(one -> one.price() != null);
    amounts.forEach(amount -> doubtUnit(amount.column()));
    table
        .units()
        .mentionedFor(numbers(ColumnRole.ASH))
        .filter(note -> labResults && note.line() < table.header().line())
        .ifPresent(note -> table.fault(note.line(), BASIS_IN_TITLE));
    if (labResults || priced) {
      doubtUnit(numbers(labResults ? ColumnRole.HEAT : ColumnRole.PRICE));
    }
  }

  /** Warns of the current row's cell, in words that go on from its header, once for all like it. */
  void remark(int column, String words) {
    String text = quote(header().get(column)) + " " + words;
    remarks.computeIfAbsent(text, first -> new BitSet()).set((int) table.line());
  }

  /** Whether the row's cells in use surely mean what they hold; else records a fault. */
  boolean isRowClear() {
    return sheet == null || sheet.isRowClear(table, columns.values(), counted);
  }

  /** The current row's resource, where no header names it. */
  String resourceName() {
    String fallback = hints.mapping().resourceName();
    return has(ColumnRole.RESOURCE) || fallback == null ? text(ColumnRole.RESOURCE) : fallback;
  }

  boolean wide() {
    return !has(ColumnRole.TONS);
  }

  /** How the file was read, for the user to confirm, with the other columns that were used. */
  ImportReport.Source described(long rows, Map<String, Integer> others) {
    var used = new LinkedHashMap<String, List<Integer>>();
    columns.forEach((role, column) -> used.put(Text.word(role), List.of(column)));
    others.forEach((name, column) -> used.put(name, List.of(column)));
    if (!amounts.isEmpty()) {
      used.put("unit", table.units().columnsFor(amounts.get(0).column()));
      used.put("tons", counted);
    }
    for (ColumnRole role : numbers.keySet()) {
      if (has(role) || role == ColumnRole.PRICE) {
        used.put(Text.word(role) + "-unit", table.units().columnsFor(numbers(role)));
      }
    }
    used.values().removeIf(List::isEmpty);
    var headers = new LinkedHashMap<String, String>();
    used.forEach((role, indexes) -> headers.put(role, named(indexes, role.equals("tons"))));
    var rest =
        new FreeColumns(table, used.values().stream().flatMap(List::stream).collect(toSet()));
    String shape = labResults ? "lab" : wide() ? "wide" : "long";
    return new ImportReport.Source(
        table.label(), shape, rows, headers, rest.all().map(header()::get).toList());
  }

  private String named(List<Integer> indexes, boolean asRange) {
    List<String> names = indexes.stream().map(header()::get).toList();
    String range =
        names.size() + " columns, " + names.get(0) + " to " + names.get(names.size() - 1);
    return asRange && names.size() > 1 ? range : String.join(" and ", names);
  }

  private void warn(String remark, BitSet lines) {
    String more = lines.stream().skip(1).limit(10).mapToObj(line -> ", " + line).collect(joining());
    String count = "; cells like this: " + Text.whole(lines.cardinality());
    table.warn(lines.nextSetBit(0), remark + count + more.replaceFirst(",", ", next on line"));
  }

  private void doubtUnit(Column column) {
    Measurand measurand = figure(column).measurand();
    String option = GivenUnits.option(measurand);
    for (String name : table.units().doubtfulFor(column)) {
      String role = Shell.quote(option.substring(2) + "=" + name);
      String way = labResults ? "rename it 'basis'" : "give --column " + role;
      table.warn(0, "the column " + quote(name) + " is not used; if it holds units, " + way);
    }
    TableUnits.Mention note = table.units().mentionedFor(column).orElse(null);
    if (note != null && !given.unitOf(measurand).isUnit()) {
      String unit = quote(note.unit().text());
      String question = "this line mentions " + unit + "; say the table's unit with " + option;
      questions.ask(table.label(), note.line(), question, option, Questions.BLANK);
    }
  }

  List<String> header() {
    return table.header().names();
  }

  private Column declare(ColumnRole role, Quantity quantity) {
    String name = has(role) ? header().get(index(role)) : Text.word(role);
    Column column = table.numbers(index(role), name, quantity);
    numbers.put(role, column);
    return column;
  }

  // In any other header, the word moisture would say that the figures are for green weight.
  private void declareMoisture(ColumnRole role) {
    String name = has(role) ? header().get(index(role)) : "";
    StatedUnit unit = StatedUnit.inHeader(name.replaceAll("(?i)moist(ure)?|^mc", ""));
    numbers.put(role, table.numbers(index(role), name, Quantity.ASH, unit));
    table.units().bindNoMore(numbers(role));
  }

  private void declareSupply() {
    declare(ColumnRole.LAT, Quantity.LATITUDE);
    declare(ColumnRole.LON, Quantity.LONGITUDE);
    declare(ColumnRole.MILES, Quantity.MILES);
    giveUnit(declare(ColumnRole.PRICE, Quantity.FARMGATE_PRICE), ColumnRole.PRICE_UNIT);
    if (has(ColumnRole.TONS)) {
      int tons = index(ColumnRole.TONS);
      Column column = table.numbers(tons, header().get(tons), AMOUNT);
      amounts.add(new Amount(column, null, null, StatedUnit.NONE));
      table.units().bindNames(column, index(ColumnRole.RESOURCE));
    } else {
      declareWide();
    }
    amounts.forEach(amount -> giveUnit(amount.column(), ColumnRole.UNIT));
  }

  private void giveUnit(Column column, ColumnRole unitRole) {
    table.units().assume(column, given.unitOf(column.quantity().measurand()));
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
      Column tons = table.numbers(column.index(), name, AMOUNT, ofPrice ? StatedUnit.NONE : stated);
      StatedUnit unit = stated.among(List.of()).filledBy(given.unitOf(Measurand.PRICE));
      amounts.add(new Amount(tons, resource, column.price(), ofPrice ? unit : StatedUnit.NONE));
      String duplicate = seen.put(Cells.key("" + column.resource()) + " " + column.price(), name);
      if (duplicate != null) {
        table.faultInHeader(
            quote(duplicate) + " and " + quote(name) + " are one resource and price; keep one");
      }
    }
  }
}
