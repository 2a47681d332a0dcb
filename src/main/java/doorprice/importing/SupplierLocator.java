package doorprice.importing;

import static doorprice.importing.Questions.badOption;

import doorprice.market.Site;
import doorprice.scenario.Limits;
import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.scenario.geo.State;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the supplier of a row, and says whether it is in the region asked for. */
final class SupplierLocator {
  private static final int UNKNOWN_SHOWN = 20;

  private final Set<State> states = new LinkedHashSet<>();
  private final Set<State> statesMet = new LinkedHashSet<>();
  private final @Nullable Site refinery;
  private final double radiusMiles;
  private final double givenMiles;
  private final Map<String, String> countyBySupplier = new HashMap<>();
  private final Map<String, Place> byCells = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();

  /**
   * A supplier, with its site or its miles.
   *
   * @param outside why it is not in the region; null if it is
   */
  record Place(
      String id, String name, @Nullable Site site, double miles, @Nullable String outside) {
    boolean known() {
      return !id.isEmpty() && (site != null || !Double.isNaN(miles));
    }
  }

  /** The miles are for suppliers that have an id and no place. */
  SupplierLocator(Selection selection, @Nullable Double miles) {
    givenMiles = miles == null ? Double.NaN : miles;
    for (String name : selection.states()) {
      String advice = "write a state as SC, South Carolina or 45";
      states.add(State.find(name).orElseThrow(() -> badOption("--state", name, advice)));
    }
    refinery = selection.near() == null ? null : site(selection.near());
    Double radius = selection.radiusMiles();
    if (radius != null && (refinery == null || !(radius > 0))) {
      throw new BadInputException("--radius takes miles above 0, and needs --near LAT,LON");
    }
    radiusMiles = radius == null ? Double.POSITIVE_INFINITY : radius;
  }

  boolean stateGiven() {
    return !states.isEmpty();
  }

  @Nullable Site refinery() {
    return refinery;
  }

  /** The codes and names inside the region that could not be placed. */
  Set<String> unknown() {
    return unknown;
  }

  /** The first of them, for a message. */
  String unknownShown() {
    int more = unknown.size() - UNKNOWN_SHOWN;
    return unknown.stream().limit(UNKNOWN_SHOWN).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** The current row's supplier. Its first row places it. */
  Place of(Layout layout) {
    String fips = layout.text(ColumnRole.FIPS);
    String cells;
    if (layout.has(ColumnRole.SUPPLIER)) {
      cells = "supplier\n" + layout.text(ColumnRole.SUPPLIER);
      String county =
          fips.isEmpty() ? layout.text(ColumnRole.COUNTY) : CountyCells.fips(fips).orElse(fips);
      String first = county.isEmpty() ? null : countyBySupplier.putIfAbsent(cells, county);
      if (first != null && !first.equals(county)) {
        String doubt =
            "is in several counties, and stands in the first; give each seller its own id";
        layout.remark(layout.index(ColumnRole.SUPPLIER), doubt);
      }
    } else {
      cells = fips.length() > 3 && !Cells.isMissing(fips) ? fips : fips + "\n" + spelledOut(layout);
    }
    Place place = byCells.get(cells);
    if (place == null) {
      if (byCells.size() == Limits.SUPPLIERS) {
        throw new BadInputException(
            (layout.table().label() + ": more than the limit of " + Text.whole(Limits.SUPPLIERS))
                + " suppliers; import by county, with --column fips=HEADER");
      }
      place = locate(layout);
      byCells.put(cells, place);
    }
    return place;
  }

  /** Reports a state that was asked for and that no row is in. */
  void report(InputFaults faults) {
    String met = String.join(", ", statesMet.stream().map(State::postal).sorted().toList());
    for (State state : states) {
      if (!statesMet.contains(state)) {
        String there = met.isEmpty() ? "no file names a state" : "the files have " + met;
        faults.fault("--state", 0, "no row is in " + state.name() + "; " + there);
      }
    }
  }

  private Place locate(Layout layout) {
    Optional<State> stated = State.find(layout.text(ColumnRole.STATE));
    String named = layout.text(ColumnRole.COUNTY);
    boolean coded = Cells.isDigits(named) || CountyCells.fips(named).isPresent();
    String cell = coded && !layout.has(ColumnRole.FIPS) ? named : layout.text(ColumnRole.FIPS);
    Optional<String> fips = CountyCells.fips(cell);
    if (fips.isEmpty() && Cells.isDigits(cell) && cell.length() <= 3) {
      fips = stated.map(state -> state.code() + "0".repeat(3 - cell.length()) + cell);
    }
    Optional<County> county =
        Cells.isMissing(cell) ? named(stated, layout) : fips.flatMap(Counties::find);
    Optional<String> code = fips.or(() -> county.map(County::fips));
    Optional<State> state = code.flatMap(one -> State.find(one.substring(0, 2))).or(() -> stated);
    state.ifPresent(statesMet::add);

    boolean hasIds = layout.has(ColumnRole.SUPPLIER);
    String id = hasIds ? layout.text(ColumnRole.SUPPLIER) : code.orElse("");
    String name = hasIds ? layout.text(ColumnRole.NAME) : named;
    Site point = point(layout);
    Site site = point;
    if (county.isPresent() && (!hasIds || point == null)) {
      site = county.get().centroid();
      name = hasIds ? name : county.get().name();
    }
    double miles = layout.number(ColumnRole.MILES);
    miles = Double.isNaN(miles) && site == null ? givenMiles : miles;
    // A row whose state is not known is not known to be elsewhere.
    boolean unplaced = state.isEmpty() && site == null && Double.isNaN(miles);
    String outside = unplaced ? null : outside(state, site, miles);
    var place = new Place(usable(id), usable(name), site, miles, outside);
    if (!place.known() && place.outside() == null) {
      String given = !id.isEmpty() ? id : Cells.isMissing(cell) ? spelledOut(layout) : cell;
      unknown.add(given.isBlank() ? "(blank)" : usable(given));
    }
    return place;
  }

  /** The county by its name, in the row's state, or else in the only given one that has it. */
  private Optional<County> named(Optional<State> stated, Layout layout) {
    String name = layout.text(ColumnRole.COUNTY);
    if (stated.isPresent() || layout.has(ColumnRole.STATE)) {
      return stated.flatMap(state -> CountyCells.named(state, name));
    }
    List<County> found =
        states.stream().flatMap(state -> CountyCells.named(state, name).stream()).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : CountyCells.withState(name);
  }

  private @Nullable String outside(Optional<State> state, @Nullable Site site, double miles) {
    if (!states.isEmpty() && state.filter(states::contains).isEmpty()) {
      return "in another state";
    }
    double distance =
        Double.isNaN(miles) && site != null && refinery != null ? site.milesTo(refinery) : miles;
    return distance > radiusMiles ? RowTally.BEYOND_RADIUS : null;
  }

  private static @Nullable Site point(Layout layout) {
    double lat = layout.number(ColumnRole.LAT);
    double lon = layout.number(ColumnRole.LON);
    return Double.isNaN(lat) || Double.isNaN(lon) ? null : new Site(lat, lon);
  }

  private static String spelledOut(Layout layout) {
    return (layout.text(ColumnRole.COUNTY) + " " + layout.text(ColumnRole.STATE)).strip();
  }

  private static String usable(String text) {
    String printable = Text.printable(Cells.composed(text));
    return printable.substring(0, Math.min(printable.length(), Limits.TEXT_CHARS));
  }

  private static Site site(String near) {
    Optional<County> county = CountyCells.fips(near.strip()).flatMap(Counties::find);
    if (county.isPresent()) {
      return county.get().centroid();
    }
    if (near.matches(" *-?\\d+(\\.\\d*)? *, *-?\\d+(\\.\\d*)? *")) {
      String[] degrees = near.split(",", -1);
      var site = new Site(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1]));
      if (Math.abs(site.lat()) <= 90 && Math.abs(site.lon()) <= 180) {
        return site;
      }
    }
    throw badOption("--near", near, "give LAT,LON as in 34.0,-81.0, or a county's FIPS code");
  }
}
