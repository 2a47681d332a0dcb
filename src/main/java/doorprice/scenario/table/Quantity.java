package doorprice.scenario.table;

import doorprice.scenario.unit.Measurand;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a column of numbers may hold.
 *
 * @param expected what to write instead of a wrong value, as in "dollars a ton"
 * @param measurand what a stated unit is converted as; null for numbers that have no unit
 * @param perPercent what "1%" stands for; NaN where a percent sign makes no sense
 */
public record Quantity(
    String expected, double min, double max, double perPercent, @Nullable Measurand measurand) {
  public static final Quantity TONS = new Quantity("dry tons a year", 0, 1e10, Measurand.AMOUNT);
  public static final Quantity DOLLARS = new Quantity("dollars a ton", 0, 1e6, Measurand.PRICE);

  /** A negative one is a tipping fee: the supplier is paid to take the material away. */
  public static final Quantity FARMGATE_PRICE =
      new Quantity("dollars a ton", -1e6, 1e6, Measurand.PRICE);

  public static final Quantity DOLLARS_A_MILE =
      new Quantity("dollars a ton-mile", 0, 100, Measurand.PRICE_PER_MILE);
  public static final Quantity MILES = new Quantity("miles", 0, 25_000, Measurand.DISTANCE);
  public static final Quantity LATITUDE = new Quantity("degrees north", -90, 90, null);
  public static final Quantity LONGITUDE = new Quantity("degrees east", -180, 180, null);
  public static final Quantity HEAT =
      new Quantity("MMBtu a ton (wood has about 16)", 0, 100, Measurand.HEAT);
  public static final Quantity ASH =
      new Quantity("percent of dry weight", 0, 100, 1, Measurand.PERCENT);
  public static final Quantity MOISTURE =
      new Quantity("percent of wet weight", 0, Math.nextDown(100.0), 1, null);

  /** How much of something a dry ton holds, in a unit of the user's choice. */
  public static final Quantity CONTENT = new Quantity("a plain number", 0, 1e9, 1, null);

  public static final Quantity SHARE = new Quantity("a share (0.75 for 75 %)", 0, 1, 0.01, null);

  public Quantity(String expected, double min, double max, @Nullable Measurand measurand) {
    this(expected, min, max, Double.NaN, measurand);
  }

  /** Whether a value can be large enough to have a thousands separator. */
  boolean reachesThousands() {
    return max >= 1000;
  }

  String advice() {
    String range =
        ", from " + Text.whole(min) + (max % 1 == 0 ? " to " : " to under ") + Text.whole(max);
    return "write " + expected + (max > 1e12 ? ", 0 or more" : range);
  }
}
