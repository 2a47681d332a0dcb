package doorprice.plugin;

/**
 * Not for users: a plug-in's rewritten classes call this, which is why it is public. Each game
 * loads a copy of its own. It guards against mistakes and is no sandbox.
 */
public final class StopSignal {
  private static volatile boolean stopped;

  private StopSignal() {}

  /** Makes every later {@link #check} throw. */
  public static void stop() {
    stopped = true;
  }

  /** Throws an Error, and not an Exception, so that it passes an ordinary catch block. */
  public static void check() {
    if (stopped) {
      throw new Error("the game that this code played is over");
    }
  }

  /** Stands in for {@link System#exit}, which would end every other game too. */
  @SuppressWarnings("DoNotCallSuggester") // Only rewritten bytecode calls it.
  public static void exit(int status) {
    throw new Error(
        "System.exit(" + status + ") was called; only a policy may end a game, with Move.stop");
  }
}
