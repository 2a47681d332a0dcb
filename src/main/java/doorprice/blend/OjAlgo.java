package doorprice.blend;

/** Set-up that must come before ojAlgo is first used. */
final class OjAlgo {
  private OjAlgo() {}

  /** Stops the notice about unknown hardware that it would print on standard output. */
  static void silence() {
    System.setProperty("shut.up.ojAlgo", "true");
  }
}
