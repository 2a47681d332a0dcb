package doorprice.importing;

import doorprice.scenario.table.InputTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Says which essential roles no column of a file plays, and suggests the options that would help.
 */
final class MissingColumns {
  private static final String EXAMPLE_PRICE = "30";
  private static final String EXAMPLE_MILES = "50";

  private final Layout layout;
  private final Mapping mapping;
  private final boolean stateGiven;
  private final ColumnGuesses guesses;
  private final Suggestions suggestions;
  private final List<String> missing = new ArrayList<>();

  MissingColumns(Layout layout, ImportContext context) {
    this.layout = layout;
    mapping = context.mapping();
    stateGiven = context.places().stateGiven();
    suggestions = context.suggestions();
    guesses = layout.guesses();
  }

  void report() {
    if (layout.labResults()) {
      labResults();
    } else {
      places();
      price();
      tonsAndResource();
    }
    if (!missing.isEmpty()) {
      if (!layout.labResults() && (layout.has(ColumnRole.ASH) || layout.has(ColumnRole.HEAT))) {
        missing.add("if these are lab results and not supply, name the file with --lab-results");
      }
      InputTable table = layout.table();
      table.faultInHeader(
          String.join("\n", missing) + "\nthe header has " + table.header().shown());
    }
  }

  private void labResults() {
    if (!layout.has(ColumnRole.ASH) && !layout.has(ColumnRole.HEAT)) {
      missing.add("no column holds ash or heat; add --column ash=HEADER or --column heat=HEADER");
    }
    resource();
  }

  private void places() {
    boolean named =
        layout.has(ColumnRole.COUNTY)
            && (layout.has(ColumnRole.STATE) || stateGiven || namesItsStates());
    boolean located =
        (layout.has(ColumnRole.LAT) && layout.has(ColumnRole.LON))
            || layout.has(ColumnRole.MILES)
            || mapping.miles() != null;
    if (named || layout.has(ColumnRole.FIPS) || (located && layout.has(ColumnRole.SUPPLIER))) {
      return;
    }
    Optional<Integer> fips = guesses.fips();
    if (layout.has(ColumnRole.COUNTY) && fips.isEmpty()) {
      missing.add("the counties have no state; add --state STATE, or --column state=HEADER");
      guesses
          .stateOfCounties(layout.index(ColumnRole.COUNTY))
          .ifPresent(state -> suggestions.add("--state", state.postal()));
      return;
    }
    missing.add(
        "no column places the suppliers; add --column fips=HEADER, or map state and county, or"
            + " supplier with lat and lon, with miles or with --miles MILES");
    if (!suggest(ColumnRole.FIPS, fips)) {
      Optional<Integer> name =
          Optional.of(layout.index(ColumnRole.NAME)).filter(index -> index >= 0);
      boolean known =
          layout.has(ColumnRole.SUPPLIER)
              || suggest(ColumnRole.SUPPLIER, name.or(guesses::supplier));
      if (known && !located) {
        suggestions.example("--miles", EXAMPLE_MILES);
      }
    }
  }

  private boolean namesItsStates() {
    return layout
            .table()
            .preview()
            .share(layout.index(ColumnRole.COUNTY), cell -> CountyCells.withState(cell).isPresent())
        > 0.5;
  }

  private void price() {
    boolean needed =
        layout.amounts().isEmpty()
            || layout.amounts().stream().anyMatch(amount -> amount.price() == null);
    if (needed && !layout.has(ColumnRole.PRICE) && mapping.price() == null) {
      missing.add("no column holds the price; add --column price=HEADER or --price DOLLARS");
      if (!suggest(ColumnRole.PRICE, guesses.price())) {
        suggestions.example("--price", EXAMPLE_PRICE);
      }
    }
  }

  private void tonsAndResource() {
    if (!layout.amounts().isEmpty()) {
      if (layout.amounts().stream().anyMatch(amount -> amount.resource() == null)) {
        resource();
      }
      return;
    }
    missing.add(
        "no column holds the tons; add --column tons=HEADER for a long table,"
            + " --wide '{resource}_{price}' for a column per resource and price, or"
            + " --resource-columns A,B --price DOLLARS for a column per resource");
    List<Integer> possible = guesses.possibleAmounts();
    boolean oneResourceARow = layout.has(ColumnRole.RESOURCE) || guesses.resource().isPresent();
    if (suggest(ColumnRole.TONS, guesses.amount()) || possible.isEmpty()) {
      return;
    }
    // Columns for several years are alternatives, and must not be added up as resources.
    if (!oneResourceARow
        && possible.stream().noneMatch(i -> header(i).matches(".*(19|20)\\d\\d.*"))) {
      suggestions.resourceColumns(possible.stream().map(this::header).toList());
    } else if (possible.size() == 1) {
      suggestions.column(ColumnRole.TONS, header(possible.get(0)));
    }
  }

  private void resource() {
    if (!layout.has(ColumnRole.RESOURCE) && mapping.resourceName() == null) {
      missing.add(
          "no column names the resource; add --column resource=HEADER or --resource-name NAME");
      if (!suggest(ColumnRole.RESOURCE, guesses.resource())) {
        String tons = layout.has(ColumnRole.TONS) ? header(layout.index(ColumnRole.TONS)) : "";
        String name = tons.replaceFirst("[(\\[].*", "").strip();
        suggestions.example("--resource-name", ColumnGuesses.namesBiomass(name) ? name : "biomass");
      }
    }
  }

  private boolean suggest(ColumnRole role, Optional<Integer> column) {
    column.ifPresent(index -> suggestions.column(role, header(index)));
    return column.isPresent();
  }

  private String header(int column) {
    return layout.table().header().names().get(column);
  }
}
