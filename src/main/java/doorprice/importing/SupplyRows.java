package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.importing.Layout.Amount;
import doorprice.importing.SupplierLocator.Place;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file of supply, and hands what is kept to the collector. */
final class SupplyRows {
  /** As (D) at the USDA, W at the EIA, x or .. at Statistics Canada, and : at Eurostat. */
  private static final Pattern WITHHELD =
      Pattern.compile("\\([A-Z]{1,2}\\)|[Wx:]|\\.{2,3}|(?i:withheld|suppressed)");

  private final Layout layout;
  private final InputTable table;
  private final ImportContext context;
  private final CurveCollector collector;
  private final OffersCheck offers;
  private final TotalsRows totals;
  private final RowQuality quality;
  private final RowUnits units;
  private final Column price;
  private long rows;

  SupplyRows(Layout layout, ImportContext context, CurveCollector collector, OffersCheck offers) {
    this.layout = layout;
    this.context = context;
    this.collector = collector;
    this.offers = offers;
    table = layout.table();
    totals = new TotalsRows(layout, context.filter()::namesResource);
    quality = new RowQuality(layout, context.units());
    units = new RowUnits(layout, context.units(), quality);
    price = layout.numbers(ColumnRole.PRICE);
  }

  /** Returns how many rows there are. */
  long read() {
    layout.forEachRow(this::readRow);
    return rows;
  }

  private void readRow() {
    rows++;
    Place place = totals.isCurrentRow() ? null : context.places().of(layout);
    if (place != null && !layout.isRowClear()) {
      return;
    }
    boolean priced = place != null && table.has(price) && !isWithheld(price);
    double rowPrice = priced ? table.asWritten(price) : Double.NaN;
    for (Amount amount : layout.amounts()) {
      readAmount(place, amount, amount.price() == null ? rowPrice : amount.price());
    }
  }

  /** A row of totals has no place. */
  private void readAmount(@Nullable Place place, Amount amount, double ownPrice) {
    String name = amount.resource() == null ? layout.resourceName() : amount.resource();
    Label resource = place == null ? new Label("", "") : context.filter().resource(name);
    Column column = amount.column();
    boolean given = table.has(column) && !isWithheld(column);
    double written =
        !given ? 0 : place == null ? table.asWrittenIfClear(column) : table.asWritten(column);
    written = place == null ? written : table.inRange(column, written);
    RowFigure figure = layout.figure(column);
    double tons = 0;
    Unclear unclear = null;
    try {
      tons = units.tons(figure, written > 0 ? written : 0, resource);
    } catch (Unclear e) {
      unclear = e;
    }
    String reason = place == null ? "a row of totals" : unusable(place, column, resource);
    if (reason == null && unclear != null) {
      reason = written > 0 ? leftOutForUnit(figure, written, unclear) : "no tons";
    }
    if (place != null && reason == null) {
      context.filter().keep(layout, resource);
      reason = keep(place, amount, resource, ownPrice, tons);
    }
    collector.tally().count(reason, tons);
  }

  private @Nullable String unusable(Place place, Column amount, Label resource) {
    String unwanted = context.filter().unwanted(layout, place, resource);
    if (unwanted != null || !place.known()) {
      return unwanted != null ? unwanted : RowTally.UNKNOWN_PLACE;
    }
    if (isWithheld(amount) || isWithheld(price)) {
      int column = (isWithheld(amount) ? amount : price).index();
      layout.remark(column, "is withheld, as " + table.text(column) + ", and is left out");
      return "withheld";
    }
    return resource.key().isEmpty() ? "no resource" : null;
  }

  // Billion-Ton has bushels beside its tons, so only a whole column is asked about at once.
  private String leftOutForUnit(RowFigure amount, double written, Unclear unclear) {
    if (!amount.byRow()) {
      context.questions().ask(table, unclear);
    } else if (units.mayBeSupply(amount)) {
      collector.tally().noteUnknownUnit(table, written, unclear);
    }
    String unit = amount.unit().text();
    return unit.isEmpty() ? "no unit" : "unit " + quote(unit) + " is not dry tons";
  }

  /** Returns why the row adds nothing; null if it does. */
  private @Nullable String keep(
      Place place, Amount amount, Label resource, double ownPrice, double tons) {
    boolean own = !Double.isNaN(ownPrice);
    Double written = own ? Double.valueOf(ownPrice) : context.mapping().price();
    if (written == null) {
      layout.remark(price.index(), "is blank, so its row is left out");
      return "no price";
    }
    collector.resourcesRead().add(resource);
    try {
      double dollars = units.price(amount, written, own, resource, tons);
      // A blank in a wide table is a point of the curve; in a long one it is a gap in the data.
      boolean point = layout.wide() || table.has(amount.column());
      if (point && !Double.isNaN(dollars) && !context.filter().open()) {
        offers.note(collector.add(table, place, resource, dollars, tons), tons);
      }
      if (dollars < 0 && tons > 0) {
        table.warn(0, "negative prices were kept as tipping fees, which are paid to take waste");
      }
    } catch (Unclear e) {
      // With no tons a row has no heat of its own, and loses nothing by having no price.
      if (tons > 0) {
        context.questions().ask(table, e);
      }
    }
    if (tons > 0) {
      noteQuality(ColumnRole.ASH, resource, tons);
      noteQuality(ColumnRole.HEAT, resource, tons);
    }
    return tons > 0 ? null : "no tons";
  }

  private void noteQuality(ColumnRole role, Label resource, double tons) {
    String cause = "it is no likely figure";
    double value = Double.NaN;
    try {
      value = role == ColumnRole.ASH ? quality.ash(resource) : quality.heat(resource, tons);
    } catch (Unclear e) {
      cause = e.question;
    }
    double fallback = role == ColumnRole.ASH ? Double.NaN : context.units().heat().of(resource);
    if (!collector.quality().add(role, resource, value, tons)) {
      collector.quality().add(role, resource, fallback, tons);
      if (table.has(layout.numbers(role))) {
        layout.remark(layout.index(role), "was not used, as " + cause);
      }
    }
  }

  private boolean isWithheld(Column column) {
    String cell = table.text(column.index());
    boolean inWords = !cell.isEmpty() && !Character.isDigit(cell.charAt(0));
    return inWords && WITHHELD.matcher(cell).matches();
  }
}
