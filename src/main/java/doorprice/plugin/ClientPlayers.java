package doorprice.plugin;

import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.regex.Pattern;

/** The policies and strategies that a session's client plays itself, named {@code client:NAME}. */
public abstract class ClientPlayers {
  static final String PREFIX = "client:";

  private static final Pattern NAME =
      Pattern.compile("[\\w.-]{1,60}", Pattern.UNICODE_CHARACTER_CLASS);

  // Commands load their players deep inside, but always on the thread that runs them.
  private static final ThreadLocal<ClientPlayers> OFFERED = new ThreadLocal<>();

  public abstract PolicySource policy(String name);

  public abstract StrategySource strategy(String name);

  /** Gives these players to the command that has this thread to itself. */
  public void offer() {
    OFFERED.set(this);
  }

  static ClientPlayers offered(PluginKind kind, String spec) {
    ClientPlayers players = OFFERED.get();
    if (players == null) {
      throw new BadInputException(
          Text.format(
              "%s: only the client of a session can play such a %s; see doorprice session --help",
              spec, kind.word()));
    }
    return players;
  }

  /** The name in {@code client:NAME}, if it is allowed. */
  public static String nameIn(PluginKind kind, String spec) {
    return allowed(kind, spec.substring(PREFIX.length()));
  }

  /** The name, if it is allowed. */
  public static String allowed(PluginKind kind, String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          Text.format(
              "'%s' cannot name a %s: use up to 60 letters, digits, dots, dashes and underscores",
              name, kind.word()));
    }
    // Its runs and its rows in a study would pass for those of the built-in one.
    // A client could take the name of the policy fixed before that was built in, and still can.
    if (kind == PluginKind.POLICY
        ? BuiltInPolicies.names().contains(name)
        : kind.builtInNames().contains(name)) {
      throw new BadInputException(
          "a built-in " + kind.word() + " is called '" + name + "'; give yours another name");
    }
    return name;
  }
}
