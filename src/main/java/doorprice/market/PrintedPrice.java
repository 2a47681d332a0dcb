package doorprice.market;

import com.fasterxml.jackson.annotation.JsonValue;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * A price to post, or from which a supplier offers, as people read it. It rounds up: such a price
 * sits exactly on a supplier's tie, so any less would lose that supplier. Programs get every digit.
 */
public record PrintedPrice(@JsonValue double exact, int decimals) {
  public static final int CENTS = 2;

  /** A price this little above a round figure is that figure, and still reaches its level. */
  public static final double SLACK = SupplyCurve.PRICE_TOLERANCE / 2;

  private static final int MOST_DECIMALS = 9;

  /** In dollars and cents, as in $194.05 for 194.0405. */
  public static String of(double price) {
    return new PrintedPrice(price, CENTS).toString();
  }

  /** The fewest decimals at which the rounded prices pass a test. */
  public static int decimalsFor(double[] prices, Predicate<double[]> closeEnough) {
    int decimals = CENTS;
    while (decimals < MOST_DECIMALS && !closeEnough.test(rounded(prices, decimals))) {
      decimals++;
    }
    return decimals;
  }

  private static double[] rounded(double[] prices, int decimals) {
    return Arrays.stream(prices).map(price -> roundedUp(price, decimals)).toArray();
  }

  /** The figure that is printed. The page does the same in format.js, with this slack. */
  public static double roundedUp(double price, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.ceil((price - SLACK) * scale) / scale;
  }

  /** The price in whole cents, and never a negative zero. */
  public static double inCents(double price) {
    return roundedUp(price, CENTS) + 0.0;
  }

  @Override
  public String toString() {
    return Text.price(roundedUp(exact, decimals), decimals);
  }
}
