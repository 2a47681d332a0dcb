package doorprice.cli;

import doorprice.journal.SolveStatus;
import doorprice.report.ReportFolder;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.study.RuleCandidates;
import doorprice.study.RuleComparison;
import doorprice.study.RuleSolver;
import doorprice.study.report.RulesReport;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.OutputFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code doorprice rules}. */
@Command(
    name = "rules",
    description = "Compare payment rules: what each costs the refinery, and who gains and loses.",
    footer = {
      "  doorprice rules south-carolina",
      "  doorprice rules tiny --freight-shares 0,0.5,1 --zones none,75,supplier",
      "  doorprice rules my-market --time-limit 300 --out logs/rules --json"
    })
final class RulesCommand implements Callable<Integer> {
  @Option(
      names = "--freight-shares",
      paramLabel = "A,B,C",
      description =
          "Shares of the haulage that the refinery pays, from 0 to 1. With neither this nor"
              + " --zones, rules that suit the scenario are chosen.")
  private List<String> freightShares = new ArrayList<>();

  @Option(
      names = "--zones",
      paramLabel = "A,B,C",
      completionCandidates = Completions.Zones.class,
      description =
          "Price zones to try: none, column, supplier, or the edges of rings in miles, as in 40/80. Each is combined with each freight share.")
  private List<String> zones = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "The time for all the searches together. When it is up, the cheapest prices found are given with their bounds. Default: 60.")
  private double seconds = 60;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Searches at a time (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the report and its tables (default: one under logs/).")
  private @Nullable Path out;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    Duration time = SolveCommand.timeLimit(seconds);
    StudyOptions.requireThreads(threads, 1);
    requireOnce("--freight-shares", freightShares, Setting.FREIGHT_SHARE);
    requireOnce("--zones", zones, Setting.ZONES);
    Scenario scenario = source.openWithEquilibrium(terminal);
    List<PaymentRule> rules =
        freightShares.isEmpty() && zones.isEmpty()
            ? RuleCandidates.defaultsFor(scenario)
            : RuleCandidates.combinations(scenario, freightShares, zones);
    List<String> warnings = warnUnderEach(scenario, rules);
    try (OutputFolder folder = ReportFolder.claim(out, "rules-" + scenario.name())) {
      RuleComparison comparison = RuleSolver.withinTime(scenario, rules, threads, time, terminal);
      new RulesReport(comparison, source.name(), source.overrides(), warnings)
          .publish(folder.path(), terminal);
      return comparison.status() == SolveStatus.INFEASIBLE ? ExitStatus.NO_DEAL : ExitStatus.DONE;
    }
  }

  private void requireOnce(String option, List<String> values, Setting<?> setting) {
    if (!values.isEmpty() && source.overrides().containsKey(setting.key())) {
      throw new BadInputException(
          option + ": " + setting.key() + " is also given by --set; give it once");
    }
  }

  /** Prints the warnings that the rules add to the scenario's own, and returns them all. */
  private List<String> warnUnderEach(Scenario scenario, List<PaymentRule> rules) {
    var warnings = new LinkedHashSet<>(scenario.warnings());
    for (PaymentRule rule : rules) {
      for (String warning : scenario.with(rule.overrides()).warnings()) {
        if (warnings.add(warning)) {
          terminal.warn(warning);
        }
      }
    }
    return List.copyOf(warnings);
  }
}
