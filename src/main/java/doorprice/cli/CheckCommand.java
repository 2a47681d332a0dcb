package doorprice.cli;

import doorprice.campaign.BuyersPlayers;
import doorprice.plugin.PluginLoader;
import doorprice.report.terminal.ScenarioReport;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reads a scenario and says what it understood. */
@Command(
    name = "check",
    description = {
      "Check a scenario for faults, and say how it was read.",
      "It reports every fault at once, with its file and line, and warns of numbers that seem to be in the wrong unit."
    },
    footer = {
      "  doorprice check my-scenario",
      "  doorprice check south-carolina --set refinery.lat=34 --set refinery.lon=-81"
    })
final class CheckCommand implements Runnable {

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public void run() {
    Scenario scenario = source.open();
    scenario.settings().ofEachBuyer().forEach(ExactMethod::checkRisks);
    var warnings = new ArrayList<>(scenario.warnings());
    warnUnlessBuiltIn(
        Setting.POLICY.key(),
        () -> PluginLoader.builtInPolicy(scenario.settings().get(Setting.POLICY)),
        warnings);
    warnUnlessBuiltIn(Setting.STRATEGY.key(), () -> BuiltInStrategies.of(scenario), warnings);
    warnings.addAll(scenario.rivalsWarnings());
    scenario
        .settings()
        .reactingRivals()
        .forEach(
            rival ->
                warnUnlessBuiltIn(
                    rival.policyKey(), () -> BuyersPlayers.builtInPolicyOf(rival), warnings));
    warnings.forEach(terminal::warn);
    var report = ScenarioReport.of(scenario, warnings);
    terminal.result(report, () -> report.print(terminal, scenario));
  }

  // Only a warning, because the folder of a run with the user's own code names that code.
  private static void warnUnlessBuiltIn(String key, Runnable find, List<String> warnings) {
    try {
      find.run();
    } catch (BadInputException e) {
      warnings.add(key + ": " + String.join(" ", e.faults()).replace('\n', ' '));
    }
  }
}
