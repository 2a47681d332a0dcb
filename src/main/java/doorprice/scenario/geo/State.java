package doorprice.scenario.geo;

import doorprice.scenario.table.Cells;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A state or territory, by its two-digit FIPS code and its postal code. */
public record State(String code, String postal, String name) {
  private static final String TABLE =
      """
      01 AL Alabama, 02 AK Alaska, 04 AZ Arizona, 05 AR Arkansas, 06 CA California, \
      08 CO Colorado, 09 CT Connecticut, 10 DE Delaware, 11 DC District of Columbia, \
      12 FL Florida, 13 GA Georgia, 15 HI Hawaii, 16 ID Idaho, 17 IL Illinois, 18 IN Indiana, \
      19 IA Iowa, 20 KS Kansas, 21 KY Kentucky, 22 LA Louisiana, 23 ME Maine, 24 MD Maryland, \
      25 MA Massachusetts, 26 MI Michigan, 27 MN Minnesota, 28 MS Mississippi, 29 MO Missouri, \
      30 MT Montana, 31 NE Nebraska, 32 NV Nevada, 33 NH New Hampshire, 34 NJ New Jersey, \
      35 NM New Mexico, 36 NY New York, 37 NC North Carolina, 38 ND North Dakota, 39 OH Ohio, \
      40 OK Oklahoma, 41 OR Oregon, 42 PA Pennsylvania, 44 RI Rhode Island, \
      45 SC South Carolina, 46 SD South Dakota, 47 TN Tennessee, 48 TX Texas, 49 UT Utah, \
      50 VT Vermont, 51 VA Virginia, 53 WA Washington, 54 WV West Virginia, 55 WI Wisconsin, \
      56 WY Wyoming, 60 AS American Samoa, 66 GU Guam, 69 MP Northern Mariana Islands, \
      72 PR Puerto Rico, 78 VI Virgin Islands\
      """;
  private static final Set<String> APART = Set.of("AK", "HI", "AS", "GU", "MP", "PR", "VI");
  private static final Map<String, State> BY_KEY = index();

  /** The state with this name, postal code or FIPS code, in any case. */
  public static Optional<State> find(String text) {
    return Optional.ofNullable(BY_KEY.get(text.length() == 1 ? "0" + text : Cells.key(text)));
  }

  /** Whether it is one of the 48 adjoining states, or the District of Columbia. */
  public boolean contiguous() {
    return !APART.contains(postal);
  }

  private static Map<String, State> index() {
    var states = new HashMap<String, State>();
    for (String entry : TABLE.split(", ", -1)) {
      String[] parts = entry.split(" ", 3);
      var state = new State(parts[0], parts[1], parts[2]);
      for (String part : parts) {
        states.put(Cells.key(part), state);
      }
    }
    return states;
  }
}
