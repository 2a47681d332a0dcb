package doorprice.scenario.geo;

import doorprice.market.Site;

/** A county or its equivalent, by its five-digit FIPS code. */
public record County(String fips, String name, Site centroid, double squareMiles) {
  /** The FIPS code of its state. */
  public String stateCode() {
    return fips.substring(0, 2);
  }
}
