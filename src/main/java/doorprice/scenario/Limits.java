package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.risk.Limit;
import doorprice.risk.Samples;
import doorprice.risk.VariesBy;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** The largest inputs that are read. The whole United States has about 3,200 counties. */
public final class Limits {
  public static final int SUPPLIERS = 200_000;
  public static final int FEEDSTOCKS = 200;
  public static final int LINES = 1_500_000;
  public static final int BRACKETS_PER_LINE = 1_000;
  public static final int SUPPLY_ROWS = 10_000_000;
  public static final int SAMPLE_ROWS = 30_000_000;
  public static final int LAB_RESULTS = 1_000_000;
  static final int SEASONS = 10_000;
  static final int TURNS = 10_000;
  static final int RIVALS = 100;
  static final int YIELD_ROWS = 10_000_000;

  /** Lines times samples: each takes 16 bytes or more while a run lasts. */
  private static final long LINE_SAMPLES = 200_000_000;

  public static final int TEXT_CHARS = 200;
  public static final long TABLE_BYTES = 2_000_000_000;
  public static final long SETTINGS_BYTES = 100_000;

  private Limits() {}

  static void requireRoomForSamples(long lines, Settings settings, @Nullable Samples samples) {
    int count = samples == null ? settings.get(Setting.SAMPLES) : samples.count();
    // Ash and heat count as one, and each other property that is drawn by line as one more.
    var drawnByLine = new HashSet<String>();
    for (Limit limit : settings.limits()) {
      boolean byLine =
          limit.variesBy() == VariesBy.SUPPLIER
              || (limit.property().equals(Feedstock.ASH)
                  && settings.get(Setting.HEAT_VARIES_BY) == VariesBy.SUPPLIER);
      if (byLine && (samples == null || samples.of(limit.property()) == null)) {
        drawnByLine.add(limit.property());
      }
    }
    long perSample = lines * drawnByLine.size();
    if (perSample * count > LINE_SAMPLES && !ExactMethod.isChosen(settings)) {
      throw new BadInputException(
          Text.format(
              "%s for %,d lines%s is past the limit of %,d values; use at most %d",
              samples == null ? "risk.samples = " + count : "samples.csv's count of " + count,
              lines,
              drawnByLine.size() > 1 ? " and " + drawnByLine.size() + " properties" : "",
              LINE_SAMPLES,
              LINE_SAMPLES / perSample));
    }
  }
}
