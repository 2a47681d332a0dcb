package doorprice.cli;

import doorprice.importing.ImportAccount;
import doorprice.importing.ImportReport;
import doorprice.importing.Importer;
import doorprice.importing.LabReport;
import doorprice.importing.Mapping;
import doorprice.importing.Questions;
import doorprice.importing.Selection;
import doorprice.report.terminal.ImportSummary;
import doorprice.report.terminal.LabSummary;
import doorprice.scenario.Scenarios;
import doorprice.scenario.table.DecimalMark;
import doorprice.support.BadInputException;
import doorprice.support.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns downloads into a scenario. */
@Command(
    name = "import",
    description = {
      "Turn tables of supply into a scenario, or a table of lab results into its measurements.csv.",
      "Columns and units are known by their headers. Where something is not clear, it stops and asks. Different scenarios or years are never added up."
    },
    footer = {
      "  doorprice import forestry.csv --state SC --scenario near-term --out sc",
      "  doorprice import bt16.csv --year 2016 --year Poplar=2026 --out paper",
      "  doorprice import wastes.csv --near 34.0,-81.0 --radius 100 --out nearby",
      "  doorprice import survey.csv --column fips=Code --column tons=Qty --out own",
      "  doorprice import urban.tsv --resource-columns msw,wood --price 10 --out urban",
      "  doorprice import farms.xlsx --sheet 2025 --increments --moisture 45 --out farms",
      "  doorprice import lab.csv --feedstock 'Timber*=pine' --out sc"
    })
final class ImportCommand implements Runnable {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "Tables as CSV, tab-separated text, .xlsx, .zip or .gz.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder; for lab results alone, also a scenario's.")
  private Path out;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read this sheet of a workbook, or this file of a zip archive. Repeatable.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--state",
      split = ",",
      paramLabel = "STATE",
      description = "Keep these states, by name or code.")
  private List<String> states = new ArrayList<>();

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description = "Keep this year; RESOURCE=YEAR picks one for a resource. Repeatable.")
  private List<String> years = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Keep this scenario; RESOURCE=NAME picks one for a resource. Repeatable.")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--resource",
      paramLabel = "NAME",
      description = "Keep this resource or subclass; * stands for anything. Repeatable.")
  private List<String> resources = new ArrayList<>();

  @Option(
      names = "--near",
      paramLabel = "SITE",
      description = "The refinery's site: LAT,LON or a county's FIPS code.")
  private @Nullable String near;

  @Option(
      names = "--radius",
      paramLabel = "MILES",
      description = "Keep the suppliers within this distance of --near.")
  private @Nullable Double radiusMiles;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description =
          "Say what a column is: fips, resource, price, tons, unit, price-unit, scenario, year, group, state, county, supplier, name, lat, lon, miles, ash, heat, moisture or air-dried-moisture. ROLE= leaves a role empty. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--wide",
      paramLabel = "PATTERN",
      description = "How a wide table names its columns, as in 'p{price}_{resource}'.")
  private @Nullable String widePattern;

  @Option(
      names = "--resource-columns",
      split = ",",
      paramLabel = "HEADER",
      description = "Columns that each hold one resource's tons.")
  private List<String> resourceColumns = new ArrayList<>();

  @Option(
      names = "--resource-name",
      paramLabel = "NAME",
      description = "The resource of a table that names none.")
  private @Nullable String resourceName;

  @Option(
      names = "--price",
      paramLabel = "DOLLARS",
      description = "The farmgate cost of rows that have none.")
  private @Nullable Double price;

  @Option(
      names = "--miles",
      paramLabel = "MILES",
      description = "The distance of suppliers that the file does not place.")
  private @Nullable Double miles;

  @Option(
      names = "--increments",
      description = "Rows are separate offers: a price's tons add to those of lower prices.")
  private boolean increments;

  @Option(
      names = "--cumulative",
      description = "Rows are supply curves, even if they look like separate offers.")
  private boolean cumulative;

  @Option(
      names = "--skip-unknown",
      description = "Go on even if over 1 %% of the tons have an unknown place or unit.")
  private boolean skipUnknown;

  @Mixin private ImportUnitOptions units;

  @Option(
      names = "--lab-results",
      paramLabel = "FILE",
      description = "A table of lab results whose headers do not show it. Repeatable.")
  private List<Path> labFiles = new ArrayList<>();

  @Option(
      names = "--feedstock",
      paramLabel = "NAME=FEEDSTOCK",
      description = "Give the lab results of this name to this feedstock. Repeatable.")
  private Map<String, String> feedstocks = new LinkedHashMap<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where a file's own numbers do not show it.")
  private @Nullable String decimalMark;

  @Mixin private ScenarioOptions options;
  @Mixin private CommandTerminal terminal;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    var questions = new Questions(spec.root().commandLine().getParseResult().originalArgs());
    Importer.Prepared prepared;
    try {
      prepared = prepare(questions);
    } catch (BadInputException refusal) {
      throw questions.withCommand(refusal);
    }
    prepared.write().run();
    ImportAccount account = prepared.account();
    account.warnings().forEach(terminal::warn);
    terminal.result(account, () -> print(account));
  }

  private Importer.Prepared prepare(Questions questions) {
    if (files.isEmpty() && labFiles.isEmpty()) {
      throw new BadInputException("name a FILE to import");
    }
    if (increments && cumulative) {
      throw new BadInputException("give --increments or --cumulative, not both");
    }
    Mapping.Tons tons =
        increments
            ? Mapping.Tons.INCREMENTS
            : cumulative ? Mapping.Tons.CUMULATIVE : Mapping.Tons.UNSAID;
    var mapping =
        new Mapping(
            sheets,
            columns,
            widePattern,
            resourceColumns,
            resourceName,
            price,
            miles,
            tons,
            feedstocks,
            mark());
    var selection =
        new Selection(states, years, scenarios, resources, near, radiusMiles, skipUnknown);
    return new Importer(mapping, selection, units.given(), options.overrides(), questions)
        .prepare(files, labFiles, out);
  }

  private void print(ImportAccount account) {
    if (account instanceof ImportReport report) {
      new ImportSummary(report, terminal).print();
      terminal.line(Commands.nextStep(report.scenario(), report.suppliers()));
    } else if (account instanceof LabReport report) {
      new LabSummary(report, terminal).print();
      terminal.line(
          Scenarios.isScenario(out)
              ? "Next: " + Shell.doorprice(List.of("check", Shell.argument(out)))
              : "Next: copy it into a scenario whose feedstocks have these names.");
    }
  }

  private @Nullable DecimalMark mark() {
    if (decimalMark == null) {
      return null;
    }
    return switch (decimalMark) {
      case "point", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default -> throw new BadInputException("--decimal-mark takes point or comma");
    };
  }
}
