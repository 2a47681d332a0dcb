package doorprice.cli;

import doorprice.comparison.ExactSolution;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command's one scenario, and the options that override its settings. */
final class ScenarioArgument extends ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      completionCandidates = Completions.BundledScenarios.class,
      description = "A scenario's folder, or a bundled one's name.")
  private String name;

  String name() {
    return name;
  }

  Scenario open() {
    return open(overrides());
  }

  Scenario open(Map<String, String> overrides) {
    return Scenarios.open(name, overrides);
  }

  /**
   * As {@link #openWithoutRounds}, for a command that has nothing to say without an equilibrium.
   */
  Scenario openWithEquilibrium(Terminal terminal) {
    Scenario scenario = openWithoutRounds(terminal);
    Optional<String> why = ExactSolution.whyUndefined(scenario);
    if (why.isPresent()) {
      throw new BadInputException(why.get());
    }
    return scenario;
  }

  /** For a command that plays no rounds. It prints the warnings. */
  Scenario openWithoutRounds(Terminal terminal) {
    Scenario scenario = open();
    scenario.warningsWithoutRounds().forEach(terminal::warn);
    return scenario;
  }
}
