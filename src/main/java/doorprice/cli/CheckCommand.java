package doorprice.cli;

import doorprice.game.Rules;
import doorprice.plugin.PluginLoader;
import doorprice.report.terminal.ScenarioReport;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reads a scenario and says what it understood. */
@Command(
    name = "check",
    description = {
      "Validate a scenario, and say what it understood.",
      "It reports every fault at once, with its file and line, and warns of likely unit slips."
    },
    footer = {
      "  doorprice check my-scenario",
      "  doorprice check south-carolina --set refinery.lat=34 --set refinery.lon=-81"
    })
final class CheckCommand implements Callable<Integer> {

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    Scenario scenario = source.open();
    Rules.validate(scenario.settings());
    var warnings = new ArrayList<>(scenario.warnings());
    try {
      PluginLoader.builtInPolicy(scenario.settings().get(Setting.POLICY));
    } catch (BadInputException e) {
      // Only a warning, because the folder of a run with the user's own policy names that policy.
      warnings.add(Setting.POLICY.key() + ": " + e.getMessage());
    }
    warnings.forEach(terminal::warn);
    var report = ScenarioReport.of(scenario, warnings);
    terminal.result(report, () -> report.print(terminal, scenario));
    return ExitStatus.DONE;
  }
}
