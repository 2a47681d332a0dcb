package doorprice.lp;

/** Set-up that must come before ojAlgo is first used. */
public final class OjAlgo {
  private OjAlgo() {}

  /** Stops the notice about unknown hardware that it would print on standard output. */
  public static void silence() {
    System.setProperty("shut.up.ojAlgo", "true");
  }
}
