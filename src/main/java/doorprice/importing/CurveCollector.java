package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.importing.RawCurve.Point;
import doorprice.importing.SupplierLocator.Place;
import doorprice.scenario.Limits;
import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the rows that are kept into curves, file by file. */
final class CurveCollector {
  private final ImportContext context;
  private final Mapping.Tons meaning;
  private final RowTally tally = new RowTally();
  private final OwnQuality quality = new OwnQuality();
  private final Map<String, Supply> supplies = new HashMap<>();
  private final Set<Label> resourcesRead = new HashSet<>();
  private @Nullable String tooManyPrices;
  private int curveCount;

  /** One supplier's curves by resource. */
  record Supply(Place place, Map<Label, RawCurve> curves) {}

  CurveCollector(ImportContext context) {
    this.context = context;

    meaning = context.mapping().tons();
  }

  /** Reads one file, and returns how many rows it has. */
  long read(Layout layout) {
    var offers = new OffersCheck(layout);
    long rows = new SupplyRows(layout, context, this, offers).read();
    InputTable table = layout.table();
    List<RawCurve> curves =
        supplies.values().stream().flatMap(one -> one.curves().values().stream()).toList();

    boolean judged =
        meaning == Mapping.Tons.UNSAID
            && !context.faults().hasFaults(table.label())
            && !context.filter().open();
    boolean whole = tooManyPrices == null;
    boolean refused =
        judged
            && (YearsCheck.refuses(layout, context.hints(), curves)
                || offers.refuses(curves, whole, context.questions()));
    if (!refused && tooManyPrices != null) {
      table.fault(tooManyPrices);
    }
    tooManyPrices = null;
    double step = curves.stream().mapToDouble(RawCurve::priceStep).max().orElse(0);
    if (step > 0) {
      table.warn(
          0, "curves that had too many prices were rounded up, by less than " + Text.price(step));
    }
    if (meaning != Mapping.Tons.INCREMENTS && points(curves).anyMatch(point -> point.rows() > 1)) {
      String way = "if they are alternatives, give --column scenario=HEADER";
      table.warn(0, "rows with the same supplier, resource and price were added up; " + way);
    }
    merge(table, curves);
    return rows;
  }

  RowTally tally() {
    return tally;
  }

  OwnQuality quality() {
    return quality;
  }

  /** The resources of the rows that passed the filters, with tons or without. */
  Set<Label> resourcesRead() {
    return resourcesRead;
  }

  /** The suppliers that have tons, each with only the curves that have some. */
  List<Supply> supplies() {
    var withTons = new ArrayList<>(supplies.values());
    withTons.forEach(supply -> supply.curves().values().removeIf(curve -> !curve.hasTons()));
    withTons.removeIf(supply -> supply.curves().isEmpty());
    return withTons;
  }

  /** Returns the curve that the tons went to. */
  RawCurve add(InputTable table, Place place, Label resource, double price, double tons) {
    Supply supply = supplies.computeIfAbsent(place.id(), id -> new Supply(place, new HashMap<>()));
    RawCurve curve = supply.curves().get(resource);
    if (curve == null) {
      curve = new RawCurve();
      supply.curves().put(resource, curve);
      curveCount++;
    }
    boolean tooLong = curve.add(price, tons) > Limits.BRACKETS_PER_LINE;
    if (tooLong && meaning == Mapping.Tons.INCREMENTS) {
      curve.coarsenTo(Limits.BRACKETS_PER_LINE);
    } else if (tooLong) {
      String fault =
          "%s's %s has more than the limit of %,d prices; round them, or give --increments if they are separate offers";
      tooManyPrices = Text.format(fault, place.id(), resource, Limits.BRACKETS_PER_LINE);
      table.stop();
    } else if (curveCount > Limits.LINES) {
      table.stopAtLimit(Limits.LINES, "lines", "add a filter");
    }
    return curve;
  }

  private static Stream<Point> points(List<RawCurve> curves) {
    return curves.stream().flatMap(curve -> curve.pending().stream());
  }

  private static Stream<Point> shared(List<RawCurve> curves) {
    return points(curves).filter(point -> point.earlier() > 0);
  }

  // Two downloads often share rows, which must not count twice; different tons are parts.
  private void merge(InputTable table, List<RawCurve> curves) {
    boolean repeats =
        shared(curves).allMatch(one -> Math.abs(one.tons() / one.earlier() - 1) <= 1e-9);
    if (repeats) {
      shared(curves)
          .forEach(one -> tally.takeBack("already in an earlier file", one.rows(), one.tons()));
    } else {
      String doubt =
          " tons have a county, resource and price that an earlier file has too, and were added as parts; if the files overlap, leave one out";
      table.warn(0, Text.whole(shared(curves).mapToDouble(Point::tons).sum()) + doubt);
    }
    curves.forEach(curve -> curve.merge(repeats));
  }
}
