package doorprice.plugin;

import doorprice.policy.PolicySource;
import doorprice.support.BadInputException;
import java.util.function.Function;

/**
 * Policies that a session's client plays itself, named {@code client:NAME} in a command that the
 * session runs.
 */
public final class ClientPolicies {
  static final String PREFIX = "client:";

  // Commands load their policies deep inside, but always on the thread that runs them.
  private static final ThreadLocal<Function<String, PolicySource>> BY_NAME = new ThreadLocal<>();

  private ClientPolicies() {}

  /** Gives these policies to the command that has this thread to itself. */
  public static void offer(Function<String, PolicySource> byName) {
    BY_NAME.set(byName);
  }

  static PolicySource load(String spec) {
    Function<String, PolicySource> byName = BY_NAME.get();
    if (byName == null) {
      throw new BadInputException(
          spec + ": only the client of a session can play such a policy; see docs/session.md");
    }
    return byName.apply(spec.substring(PREFIX.length()));
  }
}
