package doorprice.strategy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A supplier's answer to a posting.
 *
 * @param tons on offer, for each of its lines
 * @param reasons for each line, why that is not the most profitable offer; null if it is
 * @param delayHours when the reply arrives, on the simulated clock; infinite if it is never sent
 */
public record Reply(double[] tons, @Nullable Withholding[] reasons, double delayHours) {
  public boolean isSent() {
    return Double.isFinite(delayHours);
  }

  /** No offer on any of so many lines. */
  public static Reply nothing(int lines, Withholding reason, double delayHours) {
    var reasons = new Withholding[lines];
    Arrays.fill(reasons, reason);
    return new Reply(new double[lines], reasons, delayHours);
  }
}
