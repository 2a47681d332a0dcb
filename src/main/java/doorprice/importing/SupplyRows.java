package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Labels.Label;
import doorprice.importing.Layout.Amount;
import doorprice.importing.SupplierLocator.Place;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file of supply, and hands what is kept to the collector. */
final class SupplyRows {
  private final Layout layout;
  private final InputTable table;
  private final Mapping mapping;
  private final CurveCollector collector;
  private final RowFilter filter;
  private final SupplierLocator places;
  private final TotalsRows totals;
  private final RowQuality quality;
  private final RowUnits units;
  private final OffersCheck offers;
  private final Map<ColumnRole, Long> unusedCells = new EnumMap<>(ColumnRole.class);
  private boolean tippingFees;
  private long rows;

  SupplyRows(Layout layout, ImportContext context, CurveCollector collector, OffersCheck offers) {
    this.layout = layout;
    this.collector = collector;
    table = layout.table();
    mapping = context.mapping();
    filter = context.filter();
    places = context.places();
    totals = new TotalsRows(layout, filter::namesResource);
    quality = new RowQuality(layout, context.units());
    units = new RowUnits(layout, context.units(), quality, context.questions());
    this.offers = offers;
  }

  /** Returns how many rows there are. */
  long read() {
    table.forEachRow(this::readRow);
    units.askOfNotes();
    remarks().forEach(remark -> table.warn(0, remark));
    return rows;
  }

  /** What was converted, assumed or passed over. */
  private List<String> remarks() {
    var remarks = new ArrayList<>(layout.doubts());
    remarks.addAll(units.remarks());
    if (!totals.labels().isEmpty()) {
      remarks.add("rows of totals were left out: " + String.join(", ", totals.labels()));
    }
    if (tippingFees) {
      remarks.add(
          "negative prices were kept as tipping fees, which a supplier gets for taking waste away");
    }
    unusedCells.forEach(
        (role, count) ->
            remarks.add(
                (quote(layout.numbers(role).name())
                        + " was not used in "
                        + Text.count(count, "row"))
                    + (", where it is no likely " + Text.word(role) + " or its unit is not clear")
                    + (role == ColumnRole.HEAT ? "; see --heat-unit" : "")));
    return remarks;
  }

  private void readRow() {
    rows++;
    if (totals.isCurrentRow()) {
      for (Amount amount : layout.amounts()) {
        double tons =
            units.tons(amount, table.asWrittenIfClear(amount.column()), new Label("", ""));
        collector.tally().leaveOut("a row of totals", tons > 0 ? tons : 0);
      }
      return;
    }
    Place place = places.of(layout);
    Column priceColumn = layout.numbers(ColumnRole.PRICE);
    double rowPrice = table.has(priceColumn) ? table.asWritten(priceColumn) : Double.NaN;
    for (Amount amount : layout.amounts()) {
      readAmount(place, amount, amount.price() == null ? rowPrice : amount.price());
    }
  }

  private void readAmount(Place place, Amount amount, double ownPrice) {
    Label resource =
        filter.resource(amount.resource() == null ? layout.resourceName() : amount.resource());
    Column column = amount.column();
    boolean given = table.has(column);
    double written = given ? table.inRange(column, table.asWritten(column)) : 0;
    double tons = written > 0 ? units.tons(amount, written, resource) : 0;
    double price = Double.isNaN(ownPrice) && mapping.price() != null ? mapping.price() : ownPrice;
    String reason = filter.unwanted(layout, place, resource);
    reason = reason != null ? reason : unusable(place, amount, resource, tons, price);
    if (reason != null) {
      collector.tally().leaveOut(reason, tons > 0 ? tons : 0);
      return;
    }
    collector.noteResource(resource);
    double dollars = units.price(amount, price, !Double.isNaN(ownPrice), resource, tons);
    // A blank in a wide table is a point of the curve; in a long one it is a gap in the data.
    if ((given || layout.wide()) && !Double.isNaN(dollars) && !filter.open()) {
      offers.note(collector.add(table, place, resource, dollars, tons), tons);
    }
    if (tons > 0) {
      collector.tally().keep(tons);
      tippingFees |= dollars < 0;
      noteQuality(resource, tons);
    } else {
      collector.tally().leaveOut("no tons", 0);
    }
  }

  private @Nullable String unusable(
      Place place, Amount amount, Label resource, double tons, double price) {
    if (!place.known()) {
      return "unknown place";
    }
    if (resource.key().isEmpty()) {
      return "no resource";
    }
    if (Double.isNaN(tons)) {
      return units.whyNoTons(amount, resource);
    }
    // Bushels of nothing are no reason to ask which scenario is meant.
    if (tons > 0 || !Double.isNaN(units.tons(amount, 1, resource))) {
      filter.keep(layout, resource, tons > 0);
    }
    return Double.isNaN(price) ? "no price" : null;
  }

  private void noteQuality(Label resource, double tons) {
    OwnQuality own = collector.quality();
    if (!own.addAsh(resource, quality.ash(resource), tons)) {
      countIfFilled(ColumnRole.ASH);
    }
    double heat = quality.heat(resource, tons);
    own.addHeat(resource, quality.ownOrGivenHeat(heat, resource), tons);
    if (!OwnQuality.isLikelyHeat(heat)) {
      countIfFilled(ColumnRole.HEAT);
    }
  }

  private void countIfFilled(ColumnRole role) {
    if (table.has(layout.numbers(role))) {
      unusedCells.merge(role, 1L, Long::sum);
    }
  }
}
