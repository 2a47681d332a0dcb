package doorprice.scenario.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TextFile;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which column of one file means what. */
final class Layout {
  /** Wide enough for pounds and BTU, which are counted but left out. */
  private static final Quantity AMOUNT = new Quantity("an amount", 0, 1e18, Double.NaN);

  private static final Pattern HINTS_AT_UNIT =
      Pattern.compile("(?i)[(\\[]|tonne|metric|thousand|million|1,?000|wet|green|(?<![a-z])k[gt]");
  private static final int ROLES_OF_A_SURE_HEADER = 4;

  private final InputTable table;
  private final ColumnHints hints;
  private final InputFaults faults;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, Column> numbers = new EnumMap<>(ColumnRole.class);
  private final List<Amount> amounts = new ArrayList<>();
  private @Nullable MassUnit headerUnit;

  /** A column of tons, with the resource and the price that its header gives, if any. */
  record Amount(Column column, @Nullable String resource, @Nullable Double price) {}

  private Layout(InputTable table, ColumnHints hints, InputFaults faults) {
    this.table = table;
    this.hints = hints;
    this.faults = faults;
  }

  /** The layout; null, with faults that say which flags would help, if it is not clear. */
  static @Nullable Layout of(TextFile file, ColumnHints hints, InputFaults faults) {
    InputTable table =
        InputTable.open(file, row -> recognised(row, hints), ROLES_OF_A_SURE_HEADER, faults);
    if (table == null) {
      return null;
    }
    table.assume(hints.mapping().decimalMark());
    table.adviseOnAmbiguity("say which with --decimal-mark point or --decimal-mark comma");
    var layout = new Layout(table, hints, faults);
    layout.findColumns();
    if (!faults.hasFaults(file.label())) {
      layout.findAmounts();
      layout.requireEssentials();
    }
    return faults.hasFaults(file.label()) ? null : layout;
  }

  InputTable table() {
    return table;
  }

  List<Amount> amounts() {
    return amounts;
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  /** The current row's cell; empty if there is no such column. */
  String text(ColumnRole role) {
    return table.text(columns.getOrDefault(role, -1));
  }

  /** The current row's price, latitude, longitude or miles; NaN if it has none. */
  double number(ColumnRole role) {
    Column column = numbers.get(role);
    return column != null && table.has(column) ? table.number(column) : Double.NaN;
  }

  /** The unit that the header of the tons names. */
  @Nullable MassUnit headerUnit() {
    return headerUnit;
  }

  boolean wide() {
    return !has(ColumnRole.TONS);
  }

  /** The header of each role, for the user to confirm. */
  Map<String, String> headersByRole() {
    var headers = new LinkedHashMap<String, String>();
    columns.forEach((role, column) -> headers.put(Text.word(role), header().get(column)));
    if (wide()) {
      String last = amounts.get(amounts.size() - 1).column().name();
      String range = amounts.size() + " columns, " + amounts.get(0).column().name() + " to " + last;
      headers.put(Text.word(ColumnRole.TONS), amounts.size() == 1 ? last : range);
    }
    return headers;
  }

  private static int recognised(List<String> row, ColumnHints hints) {
    if (row.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
      return 0;
    }
    int count = hints.namedIn(row);
    for (ColumnRole role : ColumnRole.values()) {
      count += role.candidates(row).isEmpty() ? 0 : 1;
    }
    // Sentences in a title can hold a role's word, but data never sits under so few columns.
    return Math.min(count, (int) row.stream().filter(cell -> !cell.isEmpty()).count());
  }

  private List<String> header() {
    return table.header().names();
  }

  private void findColumns() {
    columns.putAll(hints.mappedIn(header()));
    boolean wideByFlag = hints.givesWideColumns(header());
    List<Integer> wide = hints.wideColumns(header()).stream().map(ColumnHints.Wide::index).toList();
    for (ColumnRole role : ColumnRole.values()) {
      if (has(role) || hints.turnedOff(role) || (role == ColumnRole.TONS && wideByFlag)) {
        continue;
      }
      var candidates = new ArrayList<>(role.candidates(header()));
      candidates.removeAll(columns.values());
      candidates.removeAll(role == ColumnRole.TONS || role == ColumnRole.PRICE ? wide : List.of());
      if (candidates.size() == 1) {
        columns.put(role, candidates.get(0));
      } else if (candidates.size() > 1) {
        List<String> names = candidates.stream().map(i -> quote(header().get(i))).toList();
        fault(
            (String.join(" and ", names) + " could each be the " + Text.word(role))
                + ("; choose with --column " + Text.word(role) + "=HEADER"));
      }
    }
    if (has(ColumnRole.FIPS) && !hints.mapped(ColumnRole.SUPPLIER)) {
      columns.keySet().removeAll(List.of(ColumnRole.SUPPLIER, ColumnRole.NAME, ColumnRole.MILES));
    }
    declare(ColumnRole.PRICE, Quantity.FARMGATE_PRICE);
    declare(ColumnRole.LAT, Quantity.LATITUDE);
    declare(ColumnRole.LON, Quantity.LONGITUDE);
    declare(ColumnRole.MILES, Quantity.MILES);
  }

  private void declare(ColumnRole role, Quantity quantity) {
    Integer column = columns.get(role);
    if (column != null) {
      numbers.put(role, table.numbers(column, header().get(column), quantity));
    }
  }

  private void findAmounts() {
    Integer tons = columns.get(ColumnRole.TONS);
    if (tons != null) {
      String name = header().get(tons);
      amounts.add(new Amount(table.numbers(tons, name, AMOUNT), null, null));
      headerUnit = MassUnit.parse(name).orElse(null);
      boolean unitGiven = has(ColumnRole.UNIT) || hints.unit() != null;
      if (headerUnit == null && !unitGiven && HINTS_AT_UNIT.matcher(name).find()) {
        fault("the unit of " + quote(name) + " is not clear; name it, as in --unit tonnes");
      }
      return;
    }
    var wide = new ArrayList<>(hints.wideColumns(header()));
    wide.removeIf(column -> columns.containsValue(column.index()));
    // Beside a column of resources, the "tons" of tons_40 and tons_50 is no resource.
    if (has(ColumnRole.RESOURCE)
        && wide.stream().map(ColumnHints.Wide::resource).distinct().count() > 1) {
      fault("both a column and the headers name resources; ignore the column: --column resource=");
    }
    var seen = new LinkedHashMap<String, String>();
    for (ColumnHints.Wide column : wide) {
      String name = header().get(column.index());
      String resource = has(ColumnRole.RESOURCE) ? null : column.resource();
      amounts.add(
          new Amount(table.numbers(column.index(), name, AMOUNT), resource, column.price()));
      String duplicate = seen.put(Cells.key("" + column.resource()) + " " + column.price(), name);
      if (duplicate != null) {
        fault(quote(duplicate) + " and " + quote(name) + " are one resource and price; keep one");
      }
    }
  }

  private void requireEssentials() {
    var missing = new ArrayList<String>();
    boolean located = (has(ColumnRole.LAT) && has(ColumnRole.LON)) || has(ColumnRole.MILES);
    boolean named = has(ColumnRole.STATE) && has(ColumnRole.COUNTY);
    if (has(ColumnRole.SUPPLIER)
        ? !(located || named || has(ColumnRole.FIPS))
        : !(named || has(ColumnRole.FIPS))) {
      missing.add(
          "no column places the suppliers; add --column fips=HEADER, or map state and county, or"
              + " supplier with lat and lon or with miles");
    }
    if (amounts.isEmpty()) {
      missing.add(
          "no column holds the tons; add --column tons=HEADER for a long table,"
              + " --wide '{resource}_{price}' for a column per resource and price, or"
              + " --resource-columns A,B --price DOLLARS for a column per resource");
    }
    if (amounts.stream().anyMatch(amount -> amount.resource() == null)
        && !has(ColumnRole.RESOURCE)
        && hints.mapping().resourceName() == null) {
      missing.add("no column names the resource; add --column resource=HEADER or --resource-name");
    }
    if (amounts.stream().anyMatch(amount -> amount.price() == null)
        && !has(ColumnRole.PRICE)
        && hints.mapping().price() == null) {
      missing.add("no column holds the price; add --column price=HEADER or --price DOLLARS");
    }
    if (!missing.isEmpty()) {
      fault(String.join("\n", missing) + "\nthe header has " + table.header().shown());
    }
  }

  private void fault(String problem) {
    faults.fault(table.label(), table.header().line(), problem);
  }
}
