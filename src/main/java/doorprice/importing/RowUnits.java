package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.importing.Layout.Amount;
import doorprice.importing.UnitQuestions.Question;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Converts the amounts and prices of one file's current row to dry short tons and dollars. */
final class RowUnits {
  private final Layout layout;
  private final InputTable table;
  private final GivenUnits given;
  private final RowQuality quality;
  private final UnitQuestions questions;
  private final Column price;
  private final Conversions amounts = new Conversions(Measurand.AMOUNT);
  private final Conversions prices = new Conversions(Measurand.PRICE);
  private final Map<Integer, Boolean> amountUnitColumns = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> reasonsDeferred = new HashSet<>();
  private final IdentityHashMap<StatedUnit, StatedUnit> remarkedOn = new IdentityHashMap<>();

  RowUnits(Layout layout, GivenUnits given, RowQuality quality, UnitQuestions questions) {
    table = layout.table();
    this.given = given;
    this.quality = quality;
    this.questions = questions;
    price = layout.numbers(ColumnRole.PRICE);
    this.layout = layout;
  }

  /** Asks about the units in titles and footnotes, which are all known once the rows are read. */
  void askOfNotes() {
    layout.amounts().forEach(amount -> questions.askOfNotes(table, amount.column()));
    if (layout.has(ColumnRole.PRICE)
        || layout.amounts().stream().anyMatch(amount -> amount.price() != null)) {
      questions.askOfNotes(table, price);
    }
  }

  /** The dry short tons; NaN if they cannot be had. */
  double tons(Amount amount, double written, Label resource) {
    StatedUnit unit = table.units().of(amount.column());
    return isLeftOut(amount, unit)
        ? Double.NaN
        : convert(written, amounts.of(unit), resource, Double.NaN);
  }

  /**
   * Why a wanted row has no tons. Rows in their own units are only left out, since Billion-Ton has
   * bushels beside its tons; a whole column is asked about.
   */
  String whyNoTons(Amount amount, Label resource) {
    StatedUnit unit = table.units().of(amount.column());
    boolean byRow = !table.units().columnsFor(amount.column()).isEmpty();
    String reason =
        unit.text().isEmpty() ? "no unit" : "unit " + quote(unit.text()) + " is not dry tons";
    if (!byRow) {
      questions.ask(question(amount.column(), unit, amounts.of(unit), resource, Double.NaN));
    } else if (!reasonsDeferred.contains(reason) && !isLeftOut(amount, unit)) {
      Conversion.Problem problem = amounts.of(unit).problem();
      if (problem == null || problem == Conversion.Problem.WHICH_TON) {
        reasonsDeferred.add(reason);
        questions.defer(question(amount.column(), unit, amounts.of(unit), resource, Double.NaN));
      }
    }
    return reason;
  }

  /**
   * The dollars a dry short ton; NaN, with a question, if they cannot be had.
   *
   * @param own whether the file gives the price, and not an option
   */
  double price(Amount amount, double written, boolean own, Label resource, double tons) {
    StatedUnit unit =
        !own
            ? given.unitOf(Measurand.PRICE)
            : amount.priceUnit().isUnit() ? amount.priceUnit() : table.units().of(price);
    StatedUnit amountUnit = table.units().of(amount.column());
    Conversion conversion = prices.of(unit, amountUnit);
    double dollars = convert(written, conversion, resource, tons);
    if (Double.isNaN(dollars)) {
      // With no tons a row has no heat of its own, and loses nothing by having no price.
      if (tons > 0) {
        questions.ask(question(price, unit, conversion, resource, tons));
      }
    } else if (tons > 0 && remarkedOn.put(amountUnit, unit) != unit) {
      // Guessing wrong would double or halve every price.
      if (own
          && amounts.of(amountUnit).dryPower() != 0
          && unit.basis() == StatedUnit.Basis.UNSTATED
          && conversion.heatPower() == 0) {
        questions.askOfPriceBasis(table);
      }
      remark(amountUnit, amounts.of(amountUnit), unit, conversion);
    }
    return table.inRange(
        price, conversion.changesNothing() ? dollars : Math.rint(dollars * 1e9) / 1e9);
  }

  /** What was converted or assumed. */
  Set<String> remarks() {
    return remarks;
  }

  // Billion-Ton gives cotton and oilseeds in pounds, which are not dry weight.
  private boolean isLeftOut(Amount amount, StatedUnit unit) {
    List<Integer> columns = table.units().columnsFor(amount.column());
    boolean pounds =
        unit.inPounds()
            && unit.basis() == StatedUnit.Basis.UNSTATED
            && !given.unitOf(Measurand.AMOUNT).inPounds();
    return !columns.isEmpty()
        && (pounds
            || (!unit.namesAnAmount()
                && columns.stream().allMatch(i -> Cells.isMissing(table.text(i)))
                && columns.stream().anyMatch(this::holdsAmountUnits)));
  }

  private boolean holdsAmountUnits(int column) {
    return amountUnitColumns.computeIfAbsent(
        column,
        i -> table.preview().share(i, cell -> StatedUnit.inColumn(cell).namesAnAmount()) > 0);
  }

  private double heat(Label resource, double tons) {
    return quality.ownOrGivenHeat(quality.heat(resource, tons), resource);
  }

  private double convert(double written, Conversion conversion, Label resource, double tons) {

    return conversion.apply(
        written,
        quality.moistureFor(conversion, resource),
        conversion.heatPower() == 0 ? Double.NaN : heat(resource, tons),
        conversion.currency().isEmpty() ? Double.NaN : given.dollarsFor(conversion.currency()));
  }

  private Question question(
      Column column, StatedUnit unit, Conversion conversion, Label resource, double tons) {
    double moisture = quality.moistureFor(conversion, resource);
    return questions.about(table, column, unit, conversion, moisture, heat(resource, tons));
  }

  private void remark(
      StatedUnit amountUnit, Conversion ofAmount, StatedUnit priceUnit, Conversion ofPrice) {
    if (!amountUnit.namesAnAmount() && ofAmount.changesNothing()) {
      remarks.add("no unit is stated, so amounts are taken as dry short tons; see --unit");
    }
    converted("amounts", amountUnit, ofAmount, Measurand.AMOUNT);
    converted("prices", priceUnit, ofPrice, Measurand.PRICE);
    boolean onlyThousands = ofAmount.isFactorAlone() && Math.log10(ofAmount.factor()) % 1 == 0;
    boolean wetAmount = ofAmount.dryPower() != 0;
    boolean wetPrice = ofPrice.dryPower() != 0;
    if (!onlyThousands && !priceUnit.namesAnAmount() && !wetPrice) {
      remarks.add(
          "prices are taken as dollars a dry short ton, although the amounts are in another unit; see --price-unit");
    }
    boolean takenAsDry =
        !wetAmount && amountUnit.basis() == StatedUnit.Basis.UNSTATED && ofAmount.heatPower() == 0;
    if (takenAsDry && wetPrice) {
      remarks.add("amounts are taken as dry, although the prices are for green weight; see --unit");
    } else if (takenAsDry && layout.has(ColumnRole.MOISTURE)) {
      remarks.add(
          "amounts are taken as dry, although the file gives their moisture; if they are green, give --unit green-tons");
    }
  }

  private void converted(String noun, StatedUnit unit, Conversion conversion, Measurand measurand) {
    StatedUnit asked = given.unitOf(measurand);
    if (!conversion.changesNothing()) {
      remarks.add(noun + " in " + quote(unit.text()) + " were converted to " + measurand.ownUnit());
    }
    if (asked.namesAnAmount()
        && !unit.text().endsWith(asked.text())
        && !Conversion.of(asked, measurand).equals(conversion)) {
      remarks.add(
          GivenUnits.option(measurand)
              + " was not used where the file itself says "
              + quote(unit.text()));
    }
  }
}
