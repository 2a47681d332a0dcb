package doorprice.journal;

/** The names in an event's {@code agent} field. */
public final class Agents {
  public static final String COORDINATOR = "coordinator";
  public static final String REFINERY = "refinery";
  public static final String POLICY = "policy";
  public static final String CENTRAL = "central";
  public static final String EQUILIBRIUM = "equilibrium";
  public static final String RECORDER = "recorder";
  public static final String OBSERVER = "observer";

  private static final String STRATEGY = "strategy ";

  private Agents() {}

  /** The suppliers' strategy of this name, as the cause of a failure. */
  public static String strategy(String name) {
    return STRATEGY + name;
  }

  public static boolean isStrategy(String agent) {
    return agent.startsWith(STRATEGY);
  }

  /** The prefix keeps a supplier called "refinery" apart from the refinery. */
  public static String supplier(String id) {
    return "supplier:" + id;
  }
}
