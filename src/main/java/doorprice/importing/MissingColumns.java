package doorprice.importing;

import static doorprice.importing.Questions.BLANK;

import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Asks for the essential roles that no column of a file plays. */
final class MissingColumns {
  private static final int MOST_LISTED = 80;
  private static final String NO_TONS =
      "no column holds the tons; add --column tons=HEADER, or --resource-columns A,B for a column per resource, or --wide '{resource}_{price}' for one per resource and price";

  private final Layout layout;
  private final ImportContext context;
  private final Mapping mapping;
  private final FreeColumns free;
  private final List<String> missing = new ArrayList<>();

  MissingColumns(Layout layout, ImportContext context) {
    this.layout = layout;
    this.context = context;
    mapping = context.mapping();
    free = layout.free();
  }

  void ask() {
    boolean measured = layout.has(ColumnRole.ASH) || layout.has(ColumnRole.HEAT);
    if (!layout.labResults()) {
      places();
      priceAndTons();
    } else if (!measured) {
      ask(
          "no column holds ash or heat; add --column ash=HEADER or --column heat=HEADER",
          "ash=" + BLANK);
    }
    boolean unnamed =
        layout.labResults()
            || layout.amounts().stream().anyMatch(amount -> amount.resource() == null);
    if (unnamed && !layout.has(ColumnRole.RESOURCE) && mapping.resourceName() == null) {
      String question =
          "no column names the resource; add --column resource=HEADER or --resource-name NAME";
      ask(question, free.texts().findAny().isPresent() ? "resource=" + BLANK : "--resource-name");
    }
    if (missing.isEmpty()) {
      return;
    }
    InputTable table = layout.table();
    if (measured && !layout.labResults()) {
      missing.add("if these are lab results and not supply, name the file with --lab-results");
    } else if (measured && !table.label().endsWith("]")) {
      context.questions().suggest("--lab-results", table.label());
    }
    String others =
        free.all()
            .limit(MOST_LISTED)
            .map(column -> Text.oneLine(layout.header().get(column), MOST_LISTED))
            .collect(Collectors.joining(", "));
    table.faultInHeader(
        String.join("\n", missing)
            + (others.isEmpty() ? "" : "\nthe columns with no role are: " + others));
  }

  private void places() {
    Predicate<String> needsNoState =
        cell -> CountyCells.withState(cell).isPresent() || CountyCells.isCode(cell);
    int county = layout.index(ColumnRole.COUNTY);
    boolean stated = layout.has(ColumnRole.STATE) || context.places().stateGiven();
    boolean named =
        county >= 0 && (stated || layout.table().preview().share(county, needsNoState) > 0.5);
    boolean located =
        (layout.has(ColumnRole.LAT) && layout.has(ColumnRole.LON))
            || layout.has(ColumnRole.MILES)
            || mapping.miles() != null;
    if (named || layout.has(ColumnRole.FIPS) || (located && layout.has(ColumnRole.SUPPLIER))) {
      return;
    }
    if (layout.has(ColumnRole.COUNTY)) {
      ask("the counties have no state; add --state STATE, or --column state=HEADER", "--state");
    } else if (layout.has(ColumnRole.SUPPLIER)) {
      ask(
          "no column places the suppliers; add --miles MILES, or name a column of miles, of fips, or of lat and lon",
          "--miles");
    } else {
      Predicate<Integer> coded =
          column -> layout.table().preview().share(column, CountyCells::isCode) > 0.9;
      ask(
          "no column says who supplies; add --column fips=HEADER for counties, or --column supplier=HEADER",
          (free.all().anyMatch(coded) ? "fips=" : "supplier=") + BLANK);
    }
  }

  private void priceAndTons() {
    boolean needed =
        layout.amounts().isEmpty()
            || layout.amounts().stream().anyMatch(amount -> amount.price() == null);
    if (needed && !layout.has(ColumnRole.PRICE) && mapping.price() == null) {
      String question = "no column holds the price; add --column price=HEADER or --price DOLLARS";
      ask(
          question,
          free.mayHoldPrices() ? "price=" + plainly("(farmgate|roadside)?cost") : "--price");
    }
    if (layout.amounts().isEmpty()) {
      String plain = plainly("qty|supply");
      boolean named = layout.has(ColumnRole.RESOURCE) || free.texts().findAny().isPresent();
      ask(NO_TONS, named || !plain.equals(BLANK) ? "tons=" + plain : "--resource-columns");
    }
  }

  /** The only header that is one of these words, with at most a unit; else the blank. */
  private String plainly(String words) {
    List<String> fitting =
        free.numbers()
            .map(layout.header()::get)
            .filter(name -> ColumnRole.keyBeforeBrackets(name).matches(words))
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : BLANK;
  }

  /** The answer is an option that takes a value, or a ROLE=HEADER. */
  private void ask(String question, String answer) {
    missing.add(question);
    boolean option = answer.startsWith("--");
    context.questions().suggest(option ? answer : "--column", option ? BLANK : answer);
  }
}
