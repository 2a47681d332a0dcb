package doorprice.importing;

import doorprice.scenario.table.Cells;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column can mean, and the headers by which it is known, in letters and digits alone. */
enum ColumnRole {
  FIPS("fips fipscode countyfips countyfipscode ctyfips fipint geoid", "fip|geoid", "state"),
  RESOURCE(
      "resource resourcename feedstock feedstockname crop commodity",
      "resource|feedstock",
      "type|categ|class|group|form|price|cost|amount|unit|ton|id$|code"),
  PRICE("price priceoffered biomassprice scenariopriceoffered resourceprice", "price", "unit"),
  TONS(
      "production productiontotal resourceamount tons drytons",
      "production|^(total)?prod(total)?$|tons|tonnes|amount|quantity",
      "unit|dens|energy|sq|btu|price|cost|acre|source|year$(?<!(tons|tonnes|dt|per)year)"),
  UNIT("productionunit resourceunits unit units", "(prod|resource|amount).*unit", "energy|dens"),
  PRICE_UNIT(""),
  SCENARIO("scenario scenarioname bt23scenario", "scen", "price"),
  YEAR("year yr fy refdate invyr timeperiod", "year", "peryear|ton|dt|price"),
  GROUP("subclass subclassname resourcetype resourcecategory"),
  STATE("state statename stateabbrev statefips statecode stateid statecd"),
  COUNTY("county countyname countycd"),
  SUPPLIER("supplier supplierid"),
  NAME("name suppliername"),
  LAT("lat latitude"),
  LON("lon longitude long lng"),
  MILES("miles"),
  ASH(
      "ash ashpercentage ashpercent ashcontent",
      "^(mean|avg|average|total)?ash(content|pct|perc|frac|wt|d[abmr]|a[rd]b?$|d$|wb|wet|as|\\d|gkg|$)",
      "unit|min$|max$|temp|fusion|sd$|std"),
  HEAT(
      "heat btuton",
      "energy(content|value|density)|heat(ing)?(value|content)|calorific|^(mean|avg)?[hl]hv|^[gn]?cv|^heat(?!h)",
      "unit|min$|max$|sd$|std"),
  MOISTURE(
      "moisture moisturecontent mc",
      "^(total)?moist|^mc(dry|wet|pct|perc|[wd]b|ar)|watercontent",
      "unit|min$|max$|basis$(?<!(wet|dry)basis)|sd$|std"),
  AIR_DRIED_MOISTURE("");

  static final Set<ColumnRole> OF_QUALITY = Set.of(ASH, HEAT, MOISTURE, AIR_DRIED_MOISTURE);
  private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");

  private final String usualHeaders;
  private final Pattern likely;

  ColumnRole(String usualHeaders) {
    this(usualHeaders, "(?!)", "(?!)");
  }

  ColumnRole(String usualHeaders, String containing, String butNot) {
    this.usualHeaders = usualHeaders;
    likely = Pattern.compile("^(?!.*(?:" + butNot + ")).*(?:" + containing + ")");
  }

  /** The columns under the most usual header there is; with none, all that could play this role. */
  List<Integer> candidates(List<String> header) {
    List<String> keys = header.stream().map(Cells::key).toList();
    List<Integer> usual = underUsualHeader(keys);
    if (usual.isEmpty()) {
      usual = underUsualHeader(header.stream().map(ColumnRole::keyBeforeBrackets).toList());
    }
    if (!usual.isEmpty()) {
      return usual;
    }
    // A long cell is a title or a remark, not a header.
    return Cells.where(keys, key -> key.length() <= 60 && likely.matcher(key).find());
  }

  boolean isInLabResults() {
    return this == RESOURCE || this == GROUP || this == SUPPLIER || OF_QUALITY.contains(this);
  }

  static String keyBeforeBrackets(String header) {
    return Cells.key(BRACKETS.matcher(header).replaceFirst(""));
  }

  private List<Integer> underUsualHeader(List<String> keys) {
    for (String usual : usualHeaders.split(" ", -1)) {
      List<Integer> found = Cells.where(keys, usual::equals);
      if (!found.isEmpty() && !usual.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
