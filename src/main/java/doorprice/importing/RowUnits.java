package doorprice.importing;

import static doorprice.importing.Questions.BLANK;
import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.importing.Layout.Amount;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.scenario.unit.StatedUnit.Basis;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Converts the amounts and prices of one file's current row to dry short tons and dollars. */
final class RowUnits {
  private final Layout layout;
  private final InputTable table;
  private final GivenUnits given;
  private final RowQuality quality;
  private final Map<Integer, Boolean> holdsAmountUnits = new HashMap<>();
  private final IdentityHashMap<StatedUnit, StatedUnit> remarkedOn = new IdentityHashMap<>();

  RowUnits(Layout layout, GivenUnits given, RowQuality quality) {
    this.layout = layout;
    this.given = given;
    this.quality = quality;
    table = layout.table();
  }

  double tons(RowFigure amount, double written, Label resource) throws Unclear {
    List<Integer> columns = table.units().columnsFor(amount.column());
    boolean blankAmongUnits =
        !amount.unit().namesAnAmount()
            && amount.byRow()
            && columns.stream().allMatch(column -> Cells.isMissing(table.text(column)))
            && columns.stream()
                .anyMatch(column -> holdsAmountUnits.computeIfAbsent(column, this::namesAmounts));
    if (blankAmongUnits || isCropInPounds(amount)) {
      throw amount.unclear(Conversion.Problem.UNKNOWN);
    }
    return quality.convert(amount, written, resource, Double.NaN);
  }

  /**
   * Whether a row that gives no tons may be supply all the same, unlike one of acres or bushels.
   */
  boolean mayBeSupply(RowFigure amount) {
    return !amount.unit().countsNoBiomass() && !isCropInPounds(amount);
  }

  /** The price is the file's own, or else that of an option. */
  double price(Amount amount, double written, boolean own, Label resource, double tons)
      throws Unclear {
    Column column = layout.numbers(ColumnRole.PRICE);
    StatedUnit stated = amount.priceUnit().isUnit() ? amount.priceUnit() : table.units().of(column);
    StatedUnit unit = own ? stated : given.unitOf(Measurand.PRICE);
    RowFigure weight = layout.figure(amount.column());
    StatedUnit ton =
        weight.unit().namesAnAmount() ? weight.unit() : StatedUnit.OWN_TON.over(weight.unit());
    var price = new RowFigure(table, column, unit.besideAmountsIn(ton));
    double dollars = quality.convert(price, written, resource, tons);
    Conversion conversion = price.conversion();
    // Guessing wrong would double or halve every price.
    boolean open = own && price.unit().basis() == Basis.UNSTATED && conversion.heatPower() == 0;
    if (open && weight.conversion().dryPower() != 0) {
      String question =
          "is for green weight; say whether the prices are too, with --price-unit green or --price-unit dry";
      throw weight.unclear(question, "--price-unit", BLANK);
    }
    if (tons > 0 && remarkedOn.put(weight.unit(), unit) != unit) {
      warnOfAssumptions(weight, price);
    }
    return table.inRange(
        column, conversion.changesNothing() ? dollars : Math.rint(dollars * 1e9) / 1e9);
  }

  // Billion-Ton gives cotton and oilseeds in pounds, which are not dry weight.
  private boolean isCropInPounds(RowFigure amount) {
    boolean pounds = amount.unit().inPounds() && amount.unit().basis() == Basis.UNSTATED;
    return pounds && amount.byRow() && !given.unitOf(Measurand.AMOUNT).inPounds();
  }

  private boolean namesAmounts(int column) {
    return table.preview().share(column, cell -> StatedUnit.of(cell).namesAnAmount()) > 0;
  }

  private void warnOfAssumptions(RowFigure amount, RowFigure price) {
    Conversion ofAmount = amount.conversion();
    if (!amount.unit().namesAnAmount() && ofAmount.changesNothing()) {
      table.warn(0, "no unit is stated, so amounts are taken as dry short tons; see --unit");
    }
    warnIfConverted("amounts", amount);
    warnIfConverted("prices", price);
    boolean onlyThousands = ofAmount.isFactorAlone() && Math.log10(ofAmount.factor()) % 1 == 0;
    boolean wetPrice = price.conversion().dryPower() != 0;
    if (!onlyThousands && !price.unit().namesAnAmount() && !wetPrice) {
      table.warn(
          0,
          "prices are taken as dollars a dry short ton, although the amounts are in another unit; see --price-unit");
    }
    boolean takenAsDry = amount.unit().basis() == Basis.UNSTATED && ofAmount.heatPower() == 0;
    if (takenAsDry && (wetPrice || layout.has(ColumnRole.MOISTURE))) {
      String sign = wetPrice ? "the prices are for green weight" : "the file gives their moisture";
      table.warn(
          0,
          "amounts are taken as dry, although "
              + sign
              + "; if they are green, give --unit green-tons");
    }
  }

  private void warnIfConverted(String noun, RowFigure figure) {
    Measurand measurand = figure.measurand();
    String unit = quote(figure.unit().text());
    if (!figure.conversion().changesNothing()) {
      table.warn(0, noun + " in " + unit + " were converted to " + measurand.ownUnit());
    }
    StatedUnit asked = given.unitOf(measurand);
    boolean used =
        figure.unit().text().contains(asked.text())
            || Conversion.of(asked, measurand).equals(figure.conversion());
    if (asked.namesAnAmount() && !used) {
      table.warn(0, GivenUnits.option(measurand) + " was not used where the file says " + unit);
    }
  }
}
