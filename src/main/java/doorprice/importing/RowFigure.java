package doorprice.importing;

import static doorprice.importing.Questions.BLANK;
import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Conversion.Problem;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.Objects;

/** The current row's number in a column, as far as its unit goes. */
record RowFigure(InputTable table, Column column, StatedUnit unit) {
  Measurand measurand() {
    return Objects.requireNonNull(column.quantity().measurand());
  }

  Conversion conversion() {
    return Conversion.of(unit, measurand());
  }

  /** Whether each row states its own unit. */
  boolean byRow() {
    return !table.units().columnsFor(column).isEmpty();
  }

  /** The words go on from the unit's name. */
  Unclear unclear(String words, String... option) {
    boolean inHeader = unit.text().equals(column.name()) || unit.text().isEmpty();
    long line = inHeader && !byRow() ? table.header().line() : table.line();
    return new Unclear(line, quote(inHeader ? column.name() : unit.text()) + " " + words, option);
  }

  Unclear unclear(Problem problem) {
    String option = GivenUnits.option(measurand());
    boolean heat = measurand() == Measurand.HEAT;
    if (problem == Problem.UNKNOWN && measurand() == Measurand.PERCENT) {
      return unclear("is not clear; if it is in percent, confirm that with --column ash=HEADER");
    }
    if (problem == Problem.OTHER_KIND) {
      String way =
          heat
              ? "; name another column with --column heat=HEADER, or none with --column heat="
              : "";
      return unclear(Problem.OTHER_KIND.words() + " to " + measurand().ownUnit() + way);
    }
    if (problem == Problem.UNKNOWN && !heat && byRow()) {
      return unclear(
          "is not clear; correct the unit, or ignore its column with --column "
              + option.substring(2)
              + "=");
    }
    String examples = GivenUnits.examples(measurand());
    return unclear(
        problem.words() + "; name the unit with " + option + ", as " + examples, option, BLANK);
  }
}
