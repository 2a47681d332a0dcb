package doorprice.scenario.table;

import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The unit of each column of numbers, from everywhere that a table may state it: the header, a row
 * under the header, a column of units, and the cell itself.
 */
public final class TableUnits {
  private static final int MOST_REMEMBERED = 2_000;

  private final InputTable table;
  private final IdentityHashMap<Column, Sources> sources = new IdentityHashMap<>();
  private final Set<Integer> reserved = new HashSet<>();
  private long unitRowLine;
  private boolean found;

  /** A unit that a title or a footnote mentions. */
  public record Mention(long line, StatedUnit unit) {}

  private static final class Sources {
    private StatedUnit fixed;

    /** Null in a scenario's table, where nobody can be asked. */
    private @Nullable StatedUnit option;

    private boolean takesColumns = true;
    private int names = -1;
    private final List<Integer> columns = new ArrayList<>();
    private final List<Integer> doubtful = new ArrayList<>();
    private final Map<String, StatedUnit> byCells = new HashMap<>();

    Sources(StatedUnit fixed) {
      this.fixed = fixed;
    }
  }

  TableUnits(InputTable table) {
    this.table = table;
  }

  void declare(Column column, StatedUnit inHeader) {
    sources.put(column, new Sources(inHeader));

    reserve(column.index());
  }

  /** Marks a column as having another job, so that it is never taken for a column of units. */
  public void reserve(int index) {
    reserved.add(index);
  }

  /** Says that a column states these numbers' unit. */
  public void bind(Column column, int unitColumn) {
    sourcesOf(column).columns.add(unitColumn);
    reserve(unitColumn);
  }

  /** Says that a column of names may state it, as "Hay (tons/acre)" does. */
  public void bindNames(Column column, int names) {
    Predicate<String> states =
        name -> StatedUnit.isUnmistakable(name) && StatedUnit.inResourceName(name).namesAnAmount();
    if (table.preview().share(names, states) > 0) {
      sourcesOf(column).names = names;
      bind(column, names);
    }
  }

  /** Says that no other column states these numbers' unit. */
  public void bindNoMore(Column column) {
    sourcesOf(column).takesColumns = false;
  }

  /**
   * The user's word on the unit, which fills in what the table leaves open. With a user to ask,
   * nothing is taken for granted.
   */
  public void assume(Column column, StatedUnit option) {
    sourcesOf(column).option = option;
  }

  /** Looks for the row and the columns of units, once all columns of numbers are declared. */
  public void find() {
    if (found) {
      return;
    }
    found = true;
    readUnitRow();
    List<String> header = table.header().names();
    var finder = new UnitColumns(header, table.preview(), table.columns());
    for (int index = 0; index < header.size(); index++) {
      if (!reserved.contains(index)) {
        UnitColumns.Finding finding = finder.in(index);
        for (Column column : finding.served()) {
          Sources from = sourcesOf(column);
          if (from.takesColumns && (column.index() >= 0 || finding.sure())) {
            (finding.sure() ? from.columns : from.doubtful).add(index);
          }
        }
      }
    }
  }

  /** The columns of units that these numbers have. */
  public List<Integer> columnsFor(Column column) {
    return sourcesOf(column).columns;
  }

  /** The columns whose cells might be these numbers' units, and that were not taken for such. */
  public List<String> doubtfulFor(Column column) {
    Sources from = sourcesOf(column);
    Measurand measurand = column.quantity().measurand();
    if (measurand == null || !from.columns.isEmpty()) {
      return List.of();
    }
    return from.doubtful.stream()
        .filter(
            index ->
                table
                        .preview()
                        .share(
                            index,
                            cell ->
                                Conversion.of(StatedUnit.inColumn(cell), measurand)
                                    .changesNothing())
                    < 1)
        .map(table.header().names()::get)
        .toList();
  }

  /** What the row of units and the columns of units say of the current row's number. */
  public String wordsBeside(Column column) {
    Sources from = sourcesOf(column);
    String under = table.preview().underHeader(column.index());
    String words = Cells.isMissing(under) ? "" : under;
    for (int index : from.columns) {
      words += Cells.isMissing(table.text(index)) ? "" : " " + table.text(index);
    }
    return words.strip();
  }

  /** The unit in the current row. Rows that state it alike get the same object. */
  public StatedUnit of(Column column) {
    Sources from = sourcesOf(column);
    String key = Numeral.unitIn(table.text(column.index()));
    for (int i = 0; i < from.columns.size(); i++) {
      String cell = table.text(from.columns.get(i));
      key = key.isEmpty() && i == 0 ? cell : key + "\n" + cell;
    }
    StatedUnit unit = from.byCells.get(key);
    if (unit == null) {
      unit =
          from.option == null
              ? stated(column)
              : filled(column, stated(column).among(company(column)));
      if (from.byCells.size() == MOST_REMEMBERED) {
        from.byCells.clear();
      }
      from.byCells.put(key, unit);
    }
    return unit;
  }

  /**
   * A unit that a note mentions, and that would change what the header states. Prose is too loose
   * to convert by.
   */
  public Optional<Mention> mentionedFor(Column column) {
    Measurand measurand = column.quantity().measurand();
    Sources from = sourcesOf(column);
    if (measurand == null || !from.columns.isEmpty()) {
      return Optional.empty();
    }
    Conversion own = Conversion.of(from.fixed, measurand);
    for (TablePreview.Note note : table.preview().notes()) {
      for (StatedUnit unit : UnitsInProse.of(note.text())) {
        StatedUnit both = unit.over(from.fixed);
        Conversion noted = Conversion.of(both, measurand);
        // A title in tons an acre is the table's unit, but such a footnote is more likely its
        // method.
        boolean inTitle =
            note.line() < table.header().line()
                && measurand == Measurand.AMOUNT
                && both.understood()
                && unit.has(Dimension.MASS)
                && !unit.isPerAmount();
        if (isFor(unit, measurand)
            && own.problem() == null
            && (noted.problem() == null || inTitle)
            && !noted.equals(own)) {
          return Optional.of(new Mention(note.line(), unit));
        }
      }
    }
    return Optional.empty();
  }

  /** The line of the row of units; 0 if there is none. */
  long unitRowLine() {
    return unitRowLine;
  }

  private static boolean isFor(StatedUnit unit, Measurand measurand) {
    return switch (measurand) {
      case AMOUNT -> unit.namesAnAmount() || UnitsInProse.OF_AMOUNTS.matcher(unit.text()).find();
      case PRICE, PRICE_PER_MILE -> unit.has(Dimension.MONEY) || unit.isPerAmount();
      case DISTANCE -> unit.has(Dimension.DISTANCE);
      case HEAT -> unit.has(Dimension.ENERGY) && unit.has(Dimension.MASS);
      case PERCENT -> unit.basis() != StatedUnit.Basis.UNSTATED && !unit.namesAnAmount();
      case ENERGY -> false;
    };
  }

  /** The units of the row's other kinds of figure. */
  private List<StatedUnit> company(Column column) {
    return table.columns().stream()
        .filter(
            other ->
                other.quantity().measurand() != null
                    && other.quantity().measurand() != column.quantity().measurand())
        .map(other -> filled(other, stated(other)))
        .toList();
  }

  private StatedUnit filled(Column column, StatedUnit stated) {
    StatedUnit option = Objects.requireNonNullElse(sourcesOf(column).option, StatedUnit.NONE);
    // An option that answers a note adds even to a clear header, as "thousand" does to "tonnes".
    boolean answersNote =
        option.isUnit() && mentionedFor(column).isPresent() && option.over(stated).understood();
    return answersNote ? option.over(stated) : stated.filledBy(option);
  }

  private StatedUnit stated(Column column) {
    Sources from = sourcesOf(column);
    StatedUnit unit = StatedUnit.of(Numeral.unitIn(table.text(column.index())));
    for (int index : from.columns) {
      String cell = table.text(index);
      if (!Cells.isMissing(cell) && !cell.equals("1")) {
        unit =
            unit.over(
                index == from.names ? StatedUnit.inResourceName(cell) : inColumn(index, from));
      }
    }
    StatedUnit option = Objects.requireNonNullElse(from.option, StatedUnit.NONE);
    boolean answered =
        !from.fixed.understood() && (option.namesAnAmount() || option.has(Dimension.SHARE));
    return unit.over(answered ? from.fixed.answeredBy(option) : from.fixed);
  }

  private StatedUnit inColumn(int index, Sources from) {
    String cell = table.text(index);
    boolean below = Cells.key(table.header().names().get(index)).contains("denominator");
    // NASS writes "HAY - PRODUCTION, MEASURED IN TONS".
    String words =
        below ? "per " + cell : cell.replaceFirst("(?i)^.{0,200} - .{0,200}measured in ", "");
    return from.option == null ? StatedUnit.inColumn(words) : StatedUnit.of(words);
  }

  private void readUnitRow() {
    TablePreview preview = table.preview();
    List<String> cells =
        table.columns().stream().map(column -> preview.firstCell(column.index())).toList();
    // "1000 tonnes" is an amount in a row of data, and a unit in a row that names no supplier.
    boolean unlabelled =
        reserved.stream()
            .filter(index -> table.columns().stream().noneMatch(column -> column.index() == index))
            .allMatch(index -> preview.firstCell(index).isEmpty());
    Predicate<String> isNumber =
        cell -> Numeral.besideUnit(cell).isNumber() && !(unlabelled && cell.matches("1?,?000\\D*"));
    if (cells.stream().anyMatch(isNumber)
        || cells.stream()
            .noneMatch(
                cell -> !Numeral.of(cell).isNumber() && StatedUnit.underHeader(cell).isUnit())) {
      return;
    }
    sources.forEach(
        (column, from) -> {
          String cell = preview.firstCell(column.index());

          if (!Cells.isMissing(cell) && column.quantity().measurand() != null) {
            from.fixed = StatedUnit.underHeader(cell).over(from.fixed);
          }
        });
    unitRowLine = preview.dropFirstRow();
  }

  private Sources sourcesOf(Column column) {
    return Objects.requireNonNull(sources.get(column));
  }
}
