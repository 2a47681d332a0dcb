package doorprice.scenario.importing;

import static doorprice.scenario.table.Findings.quote;

import doorprice.scenario.Limits;
import doorprice.scenario.importing.Labels.Label;
import doorprice.scenario.importing.Layout.Amount;
import doorprice.scenario.importing.Places.Place;
import doorprice.scenario.table.Findings;
import doorprice.scenario.table.Table;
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
final class Harvest {
  private final Hints hints;
  private final Places places;
  private final Choice scenario;
  private final Choice year;
  private final Findings findings;
  private final Account account = new Account();
  private final List<Wanted> wantedResources;
  private final Labels resources = new Labels("resource");
  private final Labels groups = new Labels("group");
  private final Labels units = new Labels("unit");
  private final Map<Label, Optional<Unit>> knownUnits = new HashMap<>();
  private final Map<String, Supply> supplies = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<Label> resourcesRead = new HashSet<>();
  private int curveCount;
  private long rows;

  /** One supplier's curves by resource. */
  record Supply(Place place, Map<Label, RawCurve> curves) {}

  Harvest(Hints hints, Selection selection, Places places, Findings findings) {
    this.hints = hints;
    this.places = places;
    this.findings = findings;
    scenario = new Choice(Role.SCENARIO, selection.scenarios());
    year = new Choice(Role.YEAR, selection.years());
    wantedResources = selection.resources().stream().map(Wanted::new).toList();
  }

  /** Reads one file, and returns how many rows it has. */
  long read(Layout layout) {
    rows = 0;
    remarks.clear();
    layout.table().forEachRow(() -> readRow(layout));
    String file = layout.table().label();
    remarks.forEach(remark -> findings.warn(file, 0, remark));
    merge(file);
    return rows;
  }

  /** Reports the filters that fitted nothing, and the choices that are still open. */
  void reportFilters() {
    places.report(findings);
    for (Wanted wanted : wantedResources) {
      if (!wanted.found()) {
        findings.fault(
            "--resource",
            0,
            quote(wanted.text())
                + " fits no row; the files have:"
                + Labels.listed(resources.all()));
      }
    }
    scenario.report(findings);
    year.report(findings);
  }

  Account account() {
    return account;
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
    double rowPrice = layout.number(Role.PRICE);
    if (Double.isNaN(rowPrice) && hints.mapping().price() != null) {
      rowPrice = hints.mapping().price();
    }
    Unit unit = unit(layout);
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
        account.keep(tons);
        remark(layout, unit, price);
      } else {
        account.leaveOut(reason == null ? "no tons" : reason, tons);
      }
    }
  }

  private Label resource(Layout layout, Amount amount) {
    String name = amount.resource();
    if (name == null) {
      String fallback = hints.mapping().resourceName();
      name = layout.has(Role.RESOURCE) || fallback == null ? layout.text(Role.RESOURCE) : fallback;
    }
    return resources.of(name);
  }

  private @Nullable Unit unit(Layout layout) {
    Label label = units.of(layout.text(Role.UNIT));
    if (!label.key().isEmpty()) {
      return knownUnits.computeIfAbsent(label, first -> Unit.parse(label.text())).orElse(null);
    }
    Unit stated = hints.unit() != null ? hints.unit() : layout.headerUnit();
    return stated != null || layout.has(Role.UNIT) ? stated : Unit.TON;
  }

  // Every filter sees every row, so that each can tell whether it ever fitted.
  private @Nullable String unwanted(Layout layout, Place place, Label resource) {
    boolean resourceWanted = wantedResources.isEmpty();
    for (Wanted wanted : wantedResources) {
      resourceWanted |= wanted.matches(resource.key());
      resourceWanted |= layout.has(Role.GROUP) && wanted.matches(group(layout));
    }
    boolean scenarioWanted = scenario.accepts(layout, resource);
    boolean yearWanted = year.accepts(layout, resource);
    if (!scenarioWanted || !yearWanted) {
      return scenarioWanted ? "another year" : "another scenario";
    }
    return resourceWanted ? place.outside() : "another resource";
  }

  private String group(Layout layout) {
    return groups.of(layout.text(Role.GROUP)).key();
  }

  private @Nullable String unusable(
      Layout layout, Place place, Label resource, @Nullable Unit unit, double price) {
    if (!place.known()) {
      return "unknown place";
    }
    if (resource.key().isEmpty()) {
      return "no resource";
    }
    if (unit == null) {
      Label label = units.of(layout.text(Role.UNIT));
      return label.key().isEmpty() ? "no unit" : "unit " + quote(label.text()) + " is not dry tons";
    }
    scenario.keep(layout, resource);
    year.keep(layout, resource);
    return Double.isNaN(price) ? "no price" : null;
  }

  private void add(Table table, Place place, Label resource, double price, double tons) {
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
    double perTon = hints.mapping().pricePerTonne() ? price / Unit.TONS_PER_TONNE : price;
    if (curve.add(perTon, tons) > Limits.BRACKETS_PER_LINE) {
      table.stop(
          (place.id() + "'s " + resource.text() + " has more than the limit of ")
              + (Text.whole(Limits.BRACKETS_PER_LINE) + " prices; round them"));
    } else if (curveCount > Limits.LINES) {
      table.stop("more than the limit of " + Text.whole(Limits.LINES) + " curves; add a filter");
    }
  }

  private void remark(Layout layout, Unit unit, double price) {
    if (!layout.has(Role.UNIT) && hints.unit() == null && layout.headerUnit() == null) {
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
      remarks.add("negative prices (fees for taking waste away) were raised to 0");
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
      account.takeBack("already in an earlier file", overlap.rows(), overlap.tons());
    } else if (overlap.rows() > 0) {
      findings.warn(
          file,
          0,
          (Text.whole(overlap.tons()) + " tons have a county, resource and price that an earlier ")
              + "file has too, and were added as parts; if the files overlap, leave one out");
    }
  }
}
