package doorprice.cli;

/** The exit statuses that users' scripts rely on. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_DEAL = 3;

  private ExitStatus() {}
}
