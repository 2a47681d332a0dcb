package doorprice.scenario;

/** The largest inputs that are read. The whole United States has about 3,200 counties. */
public final class Limits {
  public static final int SUPPLIERS = 200_000;
  public static final int FEEDSTOCKS = 200;
  public static final int LINES = 1_500_000;
  public static final int BRACKETS_PER_LINE = 1_000;
  public static final int SUPPLY_ROWS = 10_000_000;
  public static final int SAMPLE_ROWS = 30_000_000;
  public static final int LAB_RESULTS = 1_000_000;

  /** Lines times samples: each takes 16 bytes or more while a run lasts. */
  public static final long LINE_SAMPLES = 200_000_000;

  public static final int TEXT_CHARS = 200;
  public static final long TABLE_BYTES = 2_000_000_000;
  public static final long SETTINGS_BYTES = 100_000;

  private Limits() {}
}
