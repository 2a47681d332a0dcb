package doorprice.market;

/** A place, in degrees north and east. */
public record Site(double lat, double lon) {
  private static final double EARTH_RADIUS_MILES = 3958.8;

  /** The great-circle distance. StrictMath keeps it, and so every run, the same on any machine. */
  public double milesTo(Site other) {
    double north = StrictMath.sin(Math.toRadians(other.lat - lat) / 2);
    double east = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(other.lat));
    double haversine = north * north + narrowing * east * east;
    return 2 * EARTH_RADIUS_MILES * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
