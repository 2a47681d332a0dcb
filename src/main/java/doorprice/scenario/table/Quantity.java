package doorprice.scenario.table;

import doorprice.support.Text;

/**
 * What a column of numbers may hold.
 *
 * @param expected what to write instead of a wrong value, as in "dollars a ton"
 * @param perPercent what "1%" stands for; NaN where a percent sign makes no sense
 */
public record Quantity(String expected, double min, double max, double perPercent) {
  public static final Quantity TONS = new Quantity("dry tons a year", 0, 1e10);
  public static final Quantity DOLLARS = new Quantity("dollars a ton", 0, 1e6);

  /** A negative one is a tipping fee: the supplier is paid to take the material away. */
  public static final Quantity FARMGATE_PRICE = new Quantity("dollars a ton", -1e6, 1e6);

  public static final Quantity DOLLARS_A_MILE = new Quantity("dollars a ton-mile", 0, 100);
  public static final Quantity MILES = new Quantity("miles", 0, 25_000);
  public static final Quantity LATITUDE = new Quantity("degrees north", -90, 90);
  public static final Quantity LONGITUDE = new Quantity("degrees east", -180, 180);
  public static final Quantity HEAT = new Quantity("MMBtu a ton (wood has about 16)", 0, 100);
  public static final Quantity ASH = new Quantity("percent of dry weight", 0, 100, 1);
  public static final Quantity SHARE = new Quantity("a share (0.75 for 75 %)", 0, 1, 0.01);

  Quantity(String expected, double min, double max) {
    this(expected, min, max, Double.NaN);
  }

  /** Whether a value can be large enough to have a thousands separator. */
  boolean reachesThousands() {
    return max >= 1000;
  }

  String advice() {
    String range = ", from " + Text.whole(min) + " to " + Text.whole(max);
    return "write " + expected + (max > 1e12 ? ", 0 or more" : range);
  }
}
