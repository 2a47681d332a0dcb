package doorprice.cli;

import doorprice.brief.Brief;
import doorprice.brief.BriefReport;
import doorprice.brief.Sites;
import doorprice.report.Definitions;
import doorprice.report.ReportFolder;
import doorprice.scenario.CasesFile;
import doorprice.scenario.Scenario;
import doorprice.support.ExitStatus;
import doorprice.support.OutputFolder;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "brief",
    description = {
      "Write a one-page brief: the sheet, who supplies, and what would change the cost.",
      Definitions.SHEET
    },
    footer = {
      "  doorprice brief south-carolina-forest",
      "  doorprice brief south-carolina-forest --set refinery.tons=500000 --sites",
      "  doorprice brief my-market --cases cases.conf --out logs/brief"
    })
final class BriefCommand implements Callable<Integer> {
  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description =
          "Compare what-ifs. The file has a group of settings for each, as in: drought { supply.factor = 0.7 }")
  private @Nullable Path casesFile;

  @Option(
      names = "--sites",
      description = "Map the cost with the refinery at each supplier's position, for up to 100.")
  private boolean withSites;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the page and its tables (default: one under logs/).")
  private @Nullable Path out;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    Scenario scenario = source.openWithEquilibrium(terminal);
    CasesFile cases = casesFile == null ? CasesFile.NONE : CasesFile.read(casesFile, scenario);
    cases.warnings().forEach(terminal::warn);
    Sites sites = withSites ? Sites.of(scenario) : Sites.none(scenario);

    try (OutputFolder folder = ReportFolder.claim(out, "brief-" + scenario.name())) {
      Brief brief = Brief.solve(scenario, cases, sites, terminal);
      new BriefReport(brief, sites, source.overrides(), cases.warnings())
          .publish(folder.path(), terminal);
      return brief.isInfeasible() ? ExitStatus.NO_DEAL : ExitStatus.DONE;
    }
  }
}
