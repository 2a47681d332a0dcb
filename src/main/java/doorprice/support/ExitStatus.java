package doorprice.support;

/** The exit statuses that users' scripts rely on. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_DEAL = 3;

  private ExitStatus() {}
}
