package doorprice.plugin;

import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.support.BadInputException;

/** Turns what a user wrote for a policy into a source of policies. */
public final class PolicyLoader {
  private PolicyLoader() {}

  /** A policy named on the command line. It may run the user's code: pass nothing else to it. */
  public static PolicySource fromUser(String spec) {
    return builtIn(spec);
  }

  /**
   * A policy named in a scenario file or a web request. It never reads a file or runs a program.
   */
  public static PolicySource builtIn(String name) {
    return BuiltInPolicies.find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    ("'" + name + "' is not a built-in policy; choose from ")
                        + String.join(", ", BuiltInPolicies.names())
                        + ". A policy of your own runs only when it is named on the command line,"
                        + " as in --policy MyPolicy.java"));
  }
}
