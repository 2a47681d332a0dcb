package doorprice.scenario.table;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Converts the numbers of a scenario's table. There is no option to give a moisture, a heat or an
 * exchange rate here, so a unit that needs one is a fault.
 */
final class FixedConversions {

  private final InputTable table;
  private final IdentityHashMap<Column, Last> last = new IdentityHashMap<>();
  private final Set<String> reported = new HashSet<>();

  private record Last(StatedUnit unit, Conversion conversion) {}

  FixedConversions(InputTable table) {
    this.table = table;
  }

  /** The current row's value in doorprice's unit; NaN, with a fault, if it cannot be converted. */
  double apply(Column column, Measurand measurand, double value) {
    StatedUnit unit = table.units().of(column);
    Last known = last.get(column);
    if (known == null || known.unit() != unit) {

      known = new Last(unit, Conversion.of(unit.besideAmountsIn(ton()), measurand));
      last.put(column, known);
      report(column, measurand, known);
    }
    return known.conversion().apply(value, Double.NaN, Double.NaN, Double.NaN);
  }

  // In a scenario a plain t is our own ton, unless the table's amounts are in tonnes.
  private StatedUnit ton() {
    return table.columns().stream()
        .filter(column -> column.quantity().measurand() == Measurand.AMOUNT)
        .map(table.units()::of)
        .filter(StatedUnit::namesAnAmountFirmly)
        .findFirst()
        .orElse(StatedUnit.OWN_TON);
  }

  private void report(Column column, Measurand measurand, Last stated) {
    Conversion conversion = stated.conversion();
    String where =
        table.units().columnsFor(column).stream()
            .map(index -> " in the column " + quote(table.header().names().get(index)))
            .collect(Collectors.joining(" and"));
    String unit = column.name() + " is given as " + quote(stated.unit().text()) + where;
    if (conversion.changesNothing() || !reported.add(unit)) {
      return;
    }
    long line =
        stated.unit().text().equals(table.header().names().get(column.index()))
            ? table.header().line()
            : table.line();
    if (conversion.isFactorAlone()) {
      table.warn(line, unit + ", and was converted to " + measurand.ownUnit());
      return;
    }
    Conversion.Problem problem = conversion.problem();
    String needed =
        conversion.dryPower() != 0
            ? "a moisture"
            : conversion.heatPower() != 0 ? "a heat" : "an exchange rate";
    table.fault(
        line,
        (unit
                + ", which "
                + (problem != null ? problem.words() : "cannot be converted without " + needed))
            + ("; write it in " + measurand.ownUnit())
            + (problem == null
                ? ", or make the scenario with 'doorprice import', which takes one"
                : ""));
  }

  /** Warns of units that were not converted by, for the columns that were read. */
  void warnOfOtherMentions() {
    for (Column column : table.columns()) {
      Measurand measurand = column.quantity().measurand();
      if (measurand != null && last.containsKey(column)) {
        warnOfNotes(column, measurand);
        for (String header : table.units().doubtfulFor(column)) {
          table.warn(
              table.header().line(),
              "the column "
                  + quote(header)
                  + " is ignored; if it gives the unit of "
                  + column.name()
                  + ", rename it "
                  + quote(column.name() + " unit"));
        }
      }
    }
  }

  private void warnOfNotes(Column column, Measurand measurand) {
    table
        .units()
        .mentionedFor(column)
        .ifPresent(
            note ->
                table.warn(
                    note.line(),
                    ("this line mentions " + quote(note.unit().text()) + ", but ")
                        + (column.name()
                            + " is read as "
                            + measurand.ownUnit()
                            + "; to convert it, write the header as ")
                        + quote(column.name() + " (" + note.unit().text() + ")")));
  }
}
