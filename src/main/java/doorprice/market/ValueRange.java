package doorprice.market;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * How a property varies: triangular with a mode, uniform without, constant if the ends are equal.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ValueRange(double min, @Nullable Double mode, double max) {
  public double mean() {
    return mode == null ? (min + max) / 2 : (min + mode + max) / 3;
  }
}
