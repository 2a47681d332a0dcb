package doorprice.scenario.importing;

import doorprice.scenario.table.Cells;
import java.util.ArrayList;
import java.util.List;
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
  SCENARIO("scenario scenarioname bt23scenario", "scen", "price"),
  YEAR("year yr", "year", "peryear|ton|dt|price"),
  GROUP("subclass subclassname resourcetype resourcecategory"),
  STATE("state statename stateabbrev statefips statecode stateid"),
  COUNTY("county countyname"),
  SUPPLIER("supplier supplierid"),
  NAME("name suppliername"),
  LAT("lat latitude"),
  LON("lon longitude long lng"),
  MILES("miles");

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
    var found = new ArrayList<Integer>();
    for (String usual : usualHeaders.split(" ", -1)) {
      for (int column = 0; column < keys.size(); column++) {
        if (keys.get(column).equals(usual)) {
          found.add(column);
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    for (int column = 0; column < keys.size(); column++) {
      // A long cell is a title or a remark, not a header.
      if (keys.get(column).length() <= 60 && likely.matcher(keys.get(column)).find()) {
        found.add(column);
      }
    }
    return found;
  }
}
