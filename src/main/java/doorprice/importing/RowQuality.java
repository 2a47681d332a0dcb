package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.IdentityHashMap;

/** The current row's own ash, heat and moisture in doorprice's units; NaN where it has none. */
final class RowQuality {
  /** No ton has more MMBtu, so a larger figure is for all of a row's tons. */
  private static final double MOST_MMBTU_A_TON = 60;

  private final InputTable table;
  private final GivenUnits given;
  private final Column ash;
  private final Column heat;
  private final Column moisture;
  private final boolean moistureMayBeFraction;
  private final double typicalHeat;
  private final IdentityHashMap<StatedUnit, HeatReading> heatReadings = new IdentityHashMap<>();
  private final Conversions percents = new Conversions(Measurand.PERCENT);

  private record HeatReading(Conversion conversion, boolean ofWholeRow) {}

  RowQuality(Layout layout, GivenUnits given) {
    table = layout.table();
    this.given = given;
    ash = layout.numbers(ColumnRole.ASH);
    heat = layout.numbers(ColumnRole.HEAT);
    moisture = layout.numbers(ColumnRole.MOISTURE);
    typicalHeat = table.preview().typicalNumber(heat.index());
    moistureMayBeFraction = table.preview().typicalNumber(moisture.index()) < 1;
  }

  /** Percent of the green weight, if the conversion needs it: the row's own, else the user's. */
  double moistureFor(Conversion conversion, Label resource) {
    if (conversion.dryPower() == 0) {
      return Double.NaN;
    }
    double fallback = given.moisture().of(resource);
    double own = ownMoisture();
    return Double.isNaN(own) ? fallback : own;
  }

  /** Percent of the green weight. */
  double ownMoisture() {
    if (!table.has(moisture)) {
      return Double.NaN;
    }
    StatedUnit unit = table.units().of(moisture);
    double percent = table.asWrittenIfClear(moisture) * percents.of(unit).factor();
    if (unit.basis() == StatedUnit.Basis.DRY) {
      percent = 100 * percent / (100 + percent);
    }
    boolean clear = unit.has(Dimension.SHARE) || !moistureMayBeFraction;
    return clear && percent >= 0 && percent < 100 ? percent : Double.NaN;
  }

  Conversion ashConversion() {
    return percents.of(table.units().of(ash));
  }

  Conversion heatConversion() {
    return heatReading().conversion();
  }

  double ash(Label resource) {
    return table.has(ash)
        ? dry(table.asWrittenIfClear(ash), ashConversion(), resource)
        : Double.NaN;
  }

  /** The row's tons turn an energy that is given for all of them into that of one. */
  double heat(Label resource, double tons) {
    if (!table.has(heat)) {
      return Double.NaN;
    }
    HeatReading reading = heatReading();
    double value = dry(table.asWrittenIfClear(heat), reading.conversion(), resource);
    return reading.ofWholeRow() ? value / tons : value;
  }

  /** The row's own heat if it is a likely one, and else the user's; NaN if there is neither. */
  double ownOrGivenHeat(double own, Label resource) {
    double fallback = given.heat().of(resource);
    return OwnQuality.isLikelyHeat(own) ? own : fallback;
  }

  /** The value on a dry basis. */
  double dry(double written, Conversion conversion, Label resource) {
    return conversion.apply(written, moistureFor(conversion, resource), Double.NaN, Double.NaN);
  }

  private HeatReading heatReading() {
    return heatReadings.computeIfAbsent(table.units().of(heat), this::reading);
  }

  private HeatReading reading(StatedUnit unit) {
    // An HHV of 19 may as well be MJ/kg, so only our own column's name goes without a unit.
    if (!unit.has(Dimension.ENERGY) && !Cells.key(heat.name()).equals("heat")) {
      return new HeatReading(Conversion.impossible(Conversion.Problem.UNKNOWN), false);
    }
    Conversion total = Conversion.of(unit, Measurand.ENERGY);
    boolean saysTotal = Cells.key(heat.name()).matches(".*(production|total).*");
    boolean ofWholeRow =
        unit.has(Dimension.ENERGY)
            && total.problem() == null
            && (saysTotal || typicalHeat * total.factor() > MOST_MMBTU_A_TON);
    return new HeatReading(
        ofWholeRow ? total : Conversion.of(unit.besideAmountsIn(StatedUnit.NONE), Measurand.HEAT),
        ofWholeRow);
  }
}
