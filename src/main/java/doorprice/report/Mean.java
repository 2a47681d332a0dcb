package doorprice.report;

import org.jspecify.annotations.Nullable;

/** A mean, with its confidence interval if it has one. */
public interface Mean {
  double mean();

  @Nullable Double low();

  @Nullable Double high();

  /** Half the interval's width. */
  default @Nullable Double margin() {
    Double low = low();
    Double high = high();
    return low == null || high == null ? null : (high - low) / 2;
  }
}
