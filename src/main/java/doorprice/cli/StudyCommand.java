package doorprice.cli;

import doorprice.study.Study;
import doorprice.study.StudyScenarios;
import doorprice.study.report.PaperReport;
import doorprice.study.report.PaperStudy;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code doorprice study}. */
@Command(
    name = "study",
    description = "Run the paper's whole study, and show its figures beside ours.",
    footer = {"  doorprice study", "  doorprice study --replications 2 --out logs/quick"})
final class StudyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Completions.BundledScenarios.class,
      arity = "0..1",
      description = "The market to run it on (default: south-carolina, a reconstruction).")
  private String scenarioName = "south-carolina";

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Games of each case (default: 10, as in the paper).")
  private int replications = 10;

  @Mixin private ScenarioOptions settings;
  @Mixin private StudyOptions options;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(
        terminal, this::design, output -> PaperReport.publish(output, options.localThreads()));
  }

  private Study design(StudyScenarios scenarios) {
    Map<String, String> overrides = settings.overrides();
    return PaperStudy.design(
        scenarios.open(scenarioName, overrides), overrides.keySet(), replications);
  }
}
