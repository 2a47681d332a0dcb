package doorprice.importing;

import static doorprice.importing.Questions.BLANK;
import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.scenario.unit.StatedUnit.Basis;
import doorprice.scenario.unit.StatedUnit.HeatKind;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the current row's figures with its own ash, heat and moisture, or else the user's. */
final class RowQuality {
  /** No ton has more MMBtu, so a larger figure is for all of a row's tons. */
  private static final double MOST_MMBTU_A_TON = 60;

  /** The MMBtu that evaporate a ton of water at 25 °C, which is 2.443 MJ/kg. */
  private static final double EVAPORATION =
      2.443 * Conversion.of(StatedUnit.of("MJ/kg"), Measurand.HEAT).factor();

  private static final Pattern STATED_MOISTURE =
      Pattern.compile("(?i)(?<![\\d.,-])(\\d\\d?(?:\\.\\d)?) ?% ?(?:moisture|mc|water)");

  private final Layout layout;
  private final InputTable table;
  private final GivenUnits given;
  private final Column heat;
  private final boolean saysTotal;
  private final boolean hasOwnName;
  private final double typicalHeat;
  private final Map<Column, Boolean> holdsFractions = new HashMap<>();

  RowQuality(Layout layout, GivenUnits given) {
    this.layout = layout;
    this.given = given;
    table = layout.table();
    heat = layout.numbers(ColumnRole.HEAT);
    saysTotal = Cells.key(heat.name()).matches(".*(production|total).*");
    hasOwnName = Cells.key(heat.name()).equals("heat");
    typicalHeat = table.preview().typicalNumber(heat.index());
    HeatKind kind = StatedUnit.inHeader(heat.name()).heatKind();
    if (kind != HeatKind.UNSTATED) {
      String advice = " heat, and stays one; state the demand and other heats in the same way";
      table.warn(0, quote(heat.name()) + " is a " + Text.word(kind) + advice);
    }
  }

  /** Converts or asks. The tons serve a heat that is given for all of them. */
  double convert(RowFigure figure, double written, Label resource, double tons) throws Unclear {
    Conversion conversion = figure.conversion();
    if (conversion.problem() != null) {
      throw figure.unclear(conversion.problem());
    }
    double water = conversion.dryPower() == 0 ? 0 : moistureFor(figure, resource);
    double mmbtu = conversion.heatPower() == 0 ? 1 : ownOrGivenHeat(resource, tons);
    if (Double.isNaN(mmbtu)) {
      throw figure.unclear(
          "is in energy, not mass; give the MMBtu in a dry ton with --heat", "--heat", BLANK);
    }
    return conversion.apply(written, water, mmbtu, given.dollarsFor(figure));
  }

  /** NaN if the row has no number there; likewise the heat. */
  double ash(Label resource) throws Unclear {
    Column ash = layout.numbers(ColumnRole.ASH);
    return table.has(ash)
        ? convert(layout.figure(ash), table.asWrittenIfClear(ash), resource, 1)
        : Double.NaN;
  }

  double heat(Label resource, double tons) throws Unclear {
    return heat(resource, tons, true);
  }

  /** A dry ton that is sold with its water gives less net heat than one that is dried. */
  private double heat(Label resource, double tons, boolean dried) throws Unclear {
    if (!table.has(heat)) {
      return Double.NaN;
    }
    StatedUnit unit = table.units().of(heat).besideAmountsIn(StatedUnit.NONE);
    boolean ashFree = unit.basis() == Basis.ASH_FREE;
    var figure = new RowFigure(table, heat, ashFree ? unit.dry() : unit);
    double written = table.asWrittenIfClear(heat);
    double ofRow =
        unit.has(Dimension.ENERGY) ? Conversion.of(unit, Measurand.ENERGY).factor() : Double.NaN;
    if (ofRow > 0
        && !layout.labResults()
        && (saysTotal || typicalHeat * ofRow > MOST_MMBTU_A_TON)) {
      return written * ofRow / tons;
    }
    // An HHV of 19 may as well be MJ/kg, so only our own column's name goes without a unit.
    if (!unit.has(Dimension.ENERGY) && !hasOwnName) {
      throw figure.unclear(Conversion.Problem.UNKNOWN);
    }
    double mmbtu = convert(figure, written, resource, tons);
    if (dried && figure.conversion().dryPower() != 0 && unit.heatKind() != HeatKind.GROSS) {
      if (unit.heatKind() == HeatKind.UNSTATED) {
        throw figure.unclear(
            "may be a gross or a net heat; say which with --heat-unit gross or --heat-unit net",
            "--heat-unit",
            BLANK);
      }
      double water = moistureFor(figure, resource);
      mmbtu += EVAPORATION * water / (100 - water);
    }
    double ash = ashFree ? ash(resource) : 0;
    if (Double.isNaN(ash)) {
      throw figure.unclear("is for ash-free matter, and the row has no ash to convert it by");
    }
    return mmbtu * (1 - ash / 100);
  }

  /** The row's own heat if it is a likely one, and else the user's; NaN if there is neither. */
  private double ownOrGivenHeat(Label resource, double tons) {
    double fallback = given.heat().of(resource);
    try {
      double own = heat(resource, tons, false);
      return OwnQuality.isLikelyHeat(own) ? own : fallback;
    } catch (Unclear e) {
      return fallback;
    }
  }

  /** Percent of the weight with its water; NaN if the cell is not clear. */
  double moisture(Column column) {
    StatedUnit unit = table.units().of(column);
    double percent =
        table.asWrittenIfClear(column) * Conversion.of(unit, Measurand.PERCENT).factor();
    if (!unit.has(Dimension.SHARE) && !table.text(column.index()).endsWith("%") && percent > 0) {
      boolean fraction = holdsFractions.computeIfAbsent(column, this::isMostlyBelowOne);
      percent = fraction ? 100 * percent : percent < 1 ? Double.NaN : percent;
    }
    percent = unit.basis() == Basis.DRY ? 100 * percent / (100 + percent) : percent;
    return percent >= 0 && percent < 100 ? percent : Double.NaN;
  }

  private boolean isMostlyBelowOne(Column moisture) {
    boolean below = table.preview().typicalNumber(moisture.index()) < 1;
    if (below) {
      table.warn(0, quote(moisture.name()) + " is read as a fraction, so that 0.5 is 50 %");
    }
    return below;
  }

  private double moistureFor(RowFigure figure, Label resource) throws Unclear {
    boolean airDried = figure.unit().basis() == Basis.AIR_DRIED;
    Column own = layout.numbers(airDried ? ColumnRole.AIR_DRIED_MOISTURE : ColumnRole.MOISTURE);
    boolean hasOwn =
        table.has(own) && airDried == (own.index() == layout.index(ColumnRole.AIR_DRIED_MOISTURE));
    double fallback = given.moisture(resource, airDried, !hasOwn);
    double percent = hasOwn ? moisture(own) : fallback;
    // Green tons with 0.5 % of water are more likely a fraction under the wrong header.
    if (percent >= 1 || percent == 0 || (percent > 0 && (!hasOwn || layout.labResults()))) {
      return percent;
    }
    if (hasOwn) {
      String cell = own.name() + " " + quote(table.text(own.index()));
      throw new Unclear(
          table.line(), cell + " is not clearly a percent from 1 to 99; correct it or its header");
    }
    Matcher stated = STATED_MOISTURE.matcher(figure.unit().text());
    String question =
        airDried
            ? "is for air-dried weight; give the air-dried moisture, not that as received, with --moisture or --column air-dried-moisture=HEADER"
            : "is for green weight; give the percent of water with --moisture";
    throw figure.unclear(question, "--moisture", stated.find() ? stated.group(1) : BLANK);
  }
}
