package doorprice.cli;

import doorprice.scenario.Scenarios;
import doorprice.study.Study;
import doorprice.study.analysis.PaperStudy;
import doorprice.study.analysis.Remarks;
import doorprice.study.report.PaperReport;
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
    footerHeading = "%nExamples:%n",
    footer = {"  doorprice study", "  doorprice study --replications 2 --out logs/quick"})
final class StudyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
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
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(terminal, this::design, StudyCommand::publish);
  }

  private Study design() {
    Map<String, String> overrides = settings.overrides();
    return PaperStudy.design(
        Scenarios.open(scenarioName, overrides), overrides.keySet(), replications);
  }

  private static void publish(StudyOutput output) {
    PaperStudy study = PaperStudy.of(output.results());
    var report = new PaperReport(study);
    output.add("cases", "cases.csv", study.caseRows());
    output.add("true_risk", "true-risk.csv", study.trueRiskRows());
    output.finish(
        report.html(),
        study.notes(),
        Remarks.on(output.results().plan(), study.notableGames()),
        () -> {
          output.show("Cost in thousand dollars, with 95 % confidence intervals", report.costs());
          output.show("The gap between the chains, in percent of the central cost", report.gaps());
          output.show("True risk of the central purchase at 0.3 Mt", report.trueRisks());
        });
  }
}
