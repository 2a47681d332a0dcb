package doorprice.cli;

import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override a scenario's settings. */
class ScenarioOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key of scenario.conf, as in risk.samples=250. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random draws.")
  private @Nullable Long seed;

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
      overrides.put(
          assignment.substring(0, equals).strip(),
          quoted ? value.substring(1, value.length() - 1) : value);
    }
    if (seed != null) {
      overrides.put(Setting.SEED.key(), seed.toString());
    }
    return overrides;
  }
}
