package doorprice.scenario.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.Limits;
import doorprice.scenario.importing.Labels.Label;
import doorprice.scenario.importing.Layout.Amount;
import doorprice.scenario.importing.SupplierLocator.Place;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams the files' rows through the filters, and gathers what is kept into curves. */
final class CurveCollector {
  private final ColumnHints hints;
  private final SupplierLocator places;
  private final Alternatives scenario;
  private final Alternatives year;
  private final InputFaults faults;
  private final RowTally tally = new RowTally();
  private final List<NamePattern> wantedResources;
  private final Labels resources = new Labels("resource");
  private final Labels groups = new Labels("group");
  private final Labels units = new Labels("unit");
  private final Map<Label, Optional<MassUnit>> knownUnits = new HashMap<>();
  private final Map<String, Supply> supplies = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<Label> resourcesRead = new HashSet<>();
  private int curveCount;
  private long rows;

  /** One supplier's curves by resource. */
  record Supply(Place place, Map<Label, RawCurve> curves) {}

  CurveCollector(
      ColumnHints hints, Selection selection, SupplierLocator places, InputFaults faults) {
    this.hints = hints;
    this.places = places;
    this.faults = faults;
    scenario = new Alternatives(ColumnRole.SCENARIO, selection.scenarios());
    year = new Alternatives(ColumnRole.YEAR, selection.years());
    wantedResources = selection.resources().stream().map(NamePattern::new).toList();
  }

  /** Reads one file, and returns how many rows it has. */
  long read(Layout layout) {
    rows = 0;
    remarks.clear();
    layout.table().forEachRow(() -> readRow(layout));
    String file = layout.table().label();
    remarks.forEach(remark -> faults.warn(file, 0, remark));
    merge(file);
    return rows;
  }

  /** Reports the filters that fitted nothing, and the choices that are still open. */
  void reportFilters() {
    places.report(faults);
    for (NamePattern wanted : wantedResources) {
      if (!wanted.found()) {
        faults.fault(
            "--resource",
            0,
            quote(wanted.text())
                + " fits no row; the files have:"
                + Labels.listed(resources.all()));
      }
    }
    scenario.report(faults);
    year.report(faults);
  }

  RowTally tally() {
    return tally;
  }

  List<String> scenarios() {
    return scenario.kept();
  }

  List<String> years() {
    return year.kept();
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

  private void readRow(Layout layout) {
    rows++;
    Place place = places.of(layout);
    double rowPrice = layout.number(ColumnRole.PRICE);
    if (Double.isNaN(rowPrice) && hints.mapping().price() != null) {
      rowPrice = hints.mapping().price();
    }
    MassUnit unit = unit(layout);
    for (Amount amount : layout.amounts()) {
      Label resource = resource(layout, amount);
      boolean given = layout.table().has(amount.column());
      double tons = given ? layout.table().number(amount.column()) : 0;
      tons *= unit == null ? 0 : unit.tons();
      double price = amount.price() == null ? rowPrice : amount.price();
      String reason = unwanted(layout, place, resource);
      reason = reason != null ? reason : unusable(layout, place, resource, unit, price);
      if (reason == null) {
        resourcesRead.add(resource);
      }
      // A blank in a wide table is a point of the curve; in a long one it is a gap in the data.
      if (reason == null && (given || layout.wide())) {
        add(layout.table(), place, resource, price, tons);
      }
      if (reason == null && tons > 0 && unit != null) {
        tally.keep(tons);
        remark(layout, unit, price);
      } else {
        tally.leaveOut(reason == null ? "no tons" : reason, tons);
      }
    }
  }

  private Label resource(Layout layout, Amount amount) {
    String name = amount.resource();
    if (name == null) {
      String fallback = hints.mapping().resourceName();
      name =
          layout.has(ColumnRole.RESOURCE) || fallback == null
              ? layout.text(ColumnRole.RESOURCE)
              : fallback;
    }
    return resources.of(name);
  }

  private @Nullable MassUnit unit(Layout layout) {
    Label label = units.of(layout.text(ColumnRole.UNIT));
    if (!label.key().isEmpty()) {
      return knownUnits.computeIfAbsent(label, first -> MassUnit.parse(label.text())).orElse(null);
    }
    MassUnit stated = hints.unit() != null ? hints.unit() : layout.headerUnit();
    return stated != null || layout.has(ColumnRole.UNIT) ? stated : MassUnit.TON;
  }

  // Every filter sees every row, so that each can tell whether it ever fitted.
  private @Nullable String unwanted(Layout layout, Place place, Label resource) {
    boolean resourceWanted = wantedResources.isEmpty();
    for (NamePattern wanted : wantedResources) {
      resourceWanted |= wanted.matches(resource.key());
      resourceWanted |= layout.has(ColumnRole.GROUP) && wanted.matches(group(layout));
    }
    boolean scenarioWanted = scenario.accepts(layout, resource);
    boolean yearWanted = year.accepts(layout, resource);
    if (!scenarioWanted || !yearWanted) {
      return scenarioWanted ? "another year" : "another scenario";
    }
    return resourceWanted ? place.outside() : "another resource";
  }

  private String group(Layout layout) {
    return groups.of(layout.text(ColumnRole.GROUP)).key();
  }

  private @Nullable String unusable(
      Layout layout, Place place, Label resource, @Nullable MassUnit unit, double price) {
    if (!place.known()) {
      return "unknown place";
    }
    if (resource.key().isEmpty()) {
      return "no resource";
    }
    if (unit == null) {
      Label label = units.of(layout.text(ColumnRole.UNIT));
      return label.key().isEmpty() ? "no unit" : "unit " + quote(label.text()) + " is not dry tons";
    }
    scenario.keep(layout, resource);
    year.keep(layout, resource);
    return Double.isNaN(price) ? "no price" : null;
  }

  private void add(InputTable table, Place place, Label resource, double price, double tons) {
    if (scenario.open() || year.open()) {
      return; // The import will stop; the rest is read only to list the options.
    }
    Supply supply = supplies.computeIfAbsent(place.id(), id -> new Supply(place, new HashMap<>()));
    RawCurve curve = supply.curves().get(resource);
    if (curve == null) {
      curve = new RawCurve();
      supply.curves().put(resource, curve);
      curveCount++;
    }
    double perTon = hints.mapping().pricePerTonne() ? price / MassUnit.TONS_PER_TONNE : price;
    if (curve.add(perTon, tons) > Limits.BRACKETS_PER_LINE) {
      table.stop(
          (place.id() + "'s " + resource.text() + " has more than the limit of ")
              + (Text.whole(Limits.BRACKETS_PER_LINE) + " prices; round them"));
    } else if (curveCount > Limits.LINES) {
      table.stop("more than the limit of " + Text.whole(Limits.LINES) + " curves; add a filter");
    }
  }

  private void remark(Layout layout, MassUnit unit, double price) {
    if (!layout.has(ColumnRole.UNIT) && hints.unit() == null && layout.headerUnit() == null) {
      remarks.add("no unit is stated, so amounts are taken as dry short tons; see --unit");
    }
    if (unit.metric()) {
      remarks.add(
          hints.mapping().pricePerTonne()
              ? "metric tonnes and their prices were converted to short tons"
              : "metric tonnes were converted to short tons; prices are taken as dollars a short"
                  + " ton, as Billion-Ton gives them (see --price-per-tonne)");
    }
    if (price < 0) {
      remarks.add(
          "negative prices were kept as tipping fees, which a supplier gets for taking waste away");
    }
  }

  // Two downloads often share rows, which must not count twice; different tons are parts.
  private void merge(String file) {
    var overlap = new RawCurve.Overlap();
    supplies.values().forEach(one -> one.curves().values().forEach(c -> c.measure(overlap)));
    supplies
        .values()
        .forEach(one -> one.curves().values().forEach(c -> c.merge(overlap.repeats())));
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
