package doorprice.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import doorprice.journal.Event;
import doorprice.replay.LineState;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The sums of one line's sale in one round, in dollars. A saved file holds many, so they are
 * written as arrays, which explain.js reads.
 *
 * @param profit on the tons sold; null while costs are secret
 * @param ashCharge for a ton; null, like its energy's value, if the refinery took the whole offer
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record SaleView(@Nullable Double profit, @Nullable Double ashCharge, @Nullable Double energyValue) {
  static SaleView of(LineState line, boolean secret) {
    Event.Declined declined = line.declined();
    return new SaleView(
        secret ? null : (Double) line.profit(),
        declined == null ? null : toCents(declined.ashChargePerTon()),
        declined == null ? null : toCents(declined.energyValuePerTon()));
  }

  private static Double toCents(double dollars) {
    return BigDecimal.valueOf(dollars).setScale(2, RoundingMode.HALF_UP).doubleValue();
  }
}
