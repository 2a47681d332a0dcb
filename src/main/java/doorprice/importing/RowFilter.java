package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.importing.SupplierLocator.Place;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says whether a row is among those that the user chose. */
final class RowFilter {
  private final SupplierLocator places;
  private final Alternatives scenario;
  private final Alternatives year;
  private final List<NamePattern> wantedResources;
  private final Labels resources = new Labels("resource");

  RowFilter(Selection selection, SupplierLocator places) {
    this.places = places;
    scenario = new Alternatives(ColumnRole.SCENARIO, selection.scenarios());
    year = new Alternatives(ColumnRole.YEAR, selection.years());
    wantedResources = selection.resources().stream().map(NamePattern::new).toList();
  }

  Label resource(String name) {
    return resources.of(name);
  }

  /**
   * Why not; null if it is. Every filter sees every row, so that each can tell whether it ever
   * fitted.
   */
  @Nullable String unwanted(Layout layout, Place place, Label resource) {
    boolean resourceWanted = wants(layout, resource);
    boolean scenarioWanted = scenario.accepts(layout, resource);
    boolean yearWanted = year.accepts(layout, resource);
    if (!scenarioWanted || !yearWanted) {
      return scenarioWanted ? "another year" : "another scenario";
    }
    return resourceWanted ? place.outside() : "another resource";
  }

  boolean wants(Layout layout, Label resource) {
    if (wantedResources.isEmpty()) {
      return true;
    }
    boolean byName = NamePattern.anyMatches(wantedResources, resource.key());
    String group = Cells.key(layout.text(ColumnRole.GROUP));
    return (!group.isEmpty() && NamePattern.anyMatches(wantedResources, group)) || byName;
  }

  /** Whether --resource gives this very name. */
  boolean namesResource(String name) {
    return wantedResources.stream()
        .anyMatch(wanted -> Cells.key(wanted.text()).equals(Cells.key(name)));
  }

  /** Notes that the current row passed every filter. */
  void keep(Layout layout, Label resource) {
    scenario.keep(layout, resource);
    year.keep(layout, resource);
  }

  /** Whether the rows so far would mix scenarios or years. */
  boolean open() {
    return scenario.open() || year.open();
  }

  List<String> scenarios() {
    return scenario.kept();
  }

  List<String> years() {
    return year.kept();
  }

  /** Reports the filters that fitted nothing, and the choices that are still open. */
  void report(Questions questions) {
    InputFaults faults = questions.faults();
    places.report(faults);
    for (NamePattern wanted : wantedResources) {
      wanted.requireFound(
          faults, "--resource", "no row; the files have:" + Labels.listed(resources.all()));
    }
    scenario.report(questions);
    year.report(questions);
  }
}
