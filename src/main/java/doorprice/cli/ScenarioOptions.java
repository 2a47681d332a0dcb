package doorprice.cli;

import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that override a scenario's settings. */
class ScenarioOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a setting, as in risk.samples=250. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random draws.")
  private @Nullable Long seed;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private final Set<String> warned = new HashSet<>();

  /** The values by key, in a new map. The last value of a key counts, and --seed above all. */
  Map<String, String> overrides() {
    var overrides = new LinkedHashMap<String, String>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals <= 0) {
        throw new BadInputException(
            "--set '" + assignment + "': write KEY=VALUE, as in --set risk.samples=250");
      }
      String value = assignment.substring(equals + 1).strip();
      boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
      put(
          overrides,
          assignment.substring(0, equals).strip(),
          quoted ? value.substring(1, value.length() - 1) : value);
    }
    if (seed != null) {
      put(overrides, Setting.SEED.key(), seed.toString());
    }
    return overrides;
  }

  private void put(Map<String, String> overrides, String key, String value) {
    String earlier = overrides.put(key, value);
    if (earlier != null) {
      String warning =
          "--set: " + key + " is repeated: '" + value + "' replaces '" + earlier + "'; keep one";
      // A command may ask for the overrides more than once.
      if (warned.add(warning)) {
        spec.commandLine().getErr().println("warning: " + Text.printable(warning));
      }
    }
  }
}
