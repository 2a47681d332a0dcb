package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.importing.SupplierLocator.Place;
import doorprice.scenario.Limits;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the rows that are kept into curves, file by file. */
final class CurveCollector {

  private final ImportContext context;

  private final InputFaults faults;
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
    faults = context.faults();
    meaning = context.mapping().tons();
  }

  /** Reads one file, and returns how many rows it has. */
  long read(Layout layout) {
    var offers = new OffersCheck(layout);
    long rows = new SupplyRows(layout, context, this, offers).read();
    String file = layout.table().label();

    boolean judged =
        meaning == Mapping.Tons.UNSAID && !faults.hasFaults(file) && !context.filter().open();
    boolean refused = judged && YearsCheck.refuses(layout, context.hints(), curves());
    refused |=
        judged && !refused && offers.refuses(curves(), tooManyPrices == null, context.questions());
    if (!refused && tooManyPrices != null) {
      layout.table().fault(tooManyPrices);
    }
    tooManyPrices = null;
    merge(file);
    return rows;
  }

  /** Reports rounded prices. */
  void report() {
    double step = curves().stream().mapToDouble(RawCurve::priceStep).max().orElse(0);
    if (step > 0) {
      faults.warn(
          "--increments",
          0,
          "a supply curve has at most "
              + Text.whole(Limits.BRACKETS_PER_LINE)
              + " prices, so those of longer ones were rounded up, by less than "
              + Text.price(step));
    }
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
      tooManyPrices =
          (place.id() + "'s " + resource.text() + " has more than the limit of ")
              + (Text.whole(Limits.BRACKETS_PER_LINE)
                  + " prices; round them, or give --increments if they are separate offers");
      table.stop();
    } else if (curveCount > Limits.LINES) {
      table.stopAtLimit(Limits.LINES, "lines", "add a filter");
    }
    return curve;
  }

  private List<RawCurve> curves() {
    return supplies.values().stream().flatMap(one -> one.curves().values().stream()).toList();
  }

  // Two downloads often share rows, which must not count twice; different tons are parts.
  private void merge(String file) {
    List<RawCurve> curves = curves();
    var overlap = new RawCurve.Overlap(0, 0, false);
    for (RawCurve curve : curves) {
      overlap = curve.addTo(overlap);
    }
    for (RawCurve curve : curves) {
      curve.merge(overlap.repeats());
    }
    if (overlap.repeats()) {
      tally.takeBack("already in an earlier file", overlap.rows(), overlap.tons());
    } else if (overlap.rows() > 0) {
      faults.warn(
          file,
          0,
          (Text.whole(overlap.tons()) + " tons have a county, resource and price that an earlier ")
              + "file has too, and were added as parts; if the files overlap, leave one out");
    }
  }
}
