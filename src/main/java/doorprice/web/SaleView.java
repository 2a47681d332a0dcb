package doorprice.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import doorprice.journal.Event;
import doorprice.replay.LineState;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sums of one line's sale in one round, in dollars. A saved file holds many, so they are
 * written as arrays, which explain.js reads.
 *
 * @param profit on the tons sold; null while costs are secret
 * @param ashCharge for a ton; null, like the rest, if the refinery took the whole offer
 * @param otherCharges the other limits', by property
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record SaleView(
    @Nullable Double profit,
    @Nullable Double ashCharge,
    @Nullable Double energyValue,
    @Nullable Map<String, Double> otherCharges) {
  static SaleView of(LineState line, boolean secret) {
    Event.Declined declined = line.declined();
    Double profit = secret ? null : line.profit();
    if (declined == null) {
      return new SaleView(profit, null, null, null);
    }
    var charges = new LinkedHashMap<>(declined.otherChargesPerTon());
    charges.replaceAll((property, charge) -> toCents(charge));
    return new SaleView(
        profit,
        toCents(declined.ashChargePerTon()),
        toCents(declined.energyValuePerTon()),
        charges);
  }

  private static Double toCents(double dollars) {
    return BigDecimal.valueOf(dollars).setScale(2, RoundingMode.HALF_UP).doubleValue();
  }
}
