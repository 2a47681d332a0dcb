package doorprice.plugin;

import doorprice.policy.BuiltInPolicies;
import java.util.ArrayList;
import java.util.List;

/** Policies separated by commas, where the command of an {@code exec:} may hold commas too. */
public final class PolicyList {
  private PolicyList() {}

  /** A comma ends a command only outside quotes, and only if a policy follows it. */
  public static List<String> split(String list) {
    var specs = new ArrayList<String>();
    for (String piece : list.replaceFirst(",+$", "").split(",", -1)) {
      int last = specs.size() - 1;
      if (last >= 0 && continues(specs.get(last), piece.strip())) {
        specs.set(last, specs.get(last) + "," + piece);
      } else {
        specs.add(piece.stripLeading());
      }
    }
    return specs.stream().map(String::strip).toList();
  }

  private static boolean continues(String spec, String piece) {
    return spec.startsWith(PolicySpec.EXEC) && (endsInsideQuotes(spec) || !isPolicy(piece));
  }

  private static boolean endsInsideQuotes(String command) {
    return command.replaceAll("\"[^\"]*\"|'[^']*'", "").matches("(?s).*[\"'].*");
  }

  // A lone file name counts even if it is missing, so that a slip in it is reported.
  private static boolean isPolicy(String piece) {
    return BuiltInPolicies.names().contains(piece)
        || piece.startsWith(PolicySpec.EXEC)
        || (PolicyLoader.namesAFile(piece)
            && (!piece.contains(" ") || !new PolicySpec(piece).files().isEmpty()));
  }
}
