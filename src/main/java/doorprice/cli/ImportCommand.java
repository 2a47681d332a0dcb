package doorprice.cli;

import doorprice.report.terminal.ImportSummary;
import doorprice.scenario.importing.ImportReport;
import doorprice.scenario.importing.Importer;
import doorprice.scenario.importing.Mapping;
import doorprice.scenario.importing.Selection;
import doorprice.scenario.table.DecimalMark;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns downloads into a scenario. */
@Command(
    name = "import",
    description = {
      "Turn Billion-Ton downloads, or other tables of supply, into a scenario.",
      "The 2016 and 2023 layouts are known by their headers, as are wide tables with columns like"
          + " stover40. Different scenarios or years are never added up."
    },
    footer = {
      "  doorprice import forestry.csv --state SC --scenario near-term --out sc",
      "  doorprice import bt16.csv --year 2016 --year Poplar=2026 --out paper",
      "  doorprice import wastes.csv --near 34.0,-81.0 --radius 100 --out nearby",
      "  doorprice import survey.csv --column fips=Code --column tons=Qty --out own",
      "  doorprice import urban.tsv --resource-columns msw,wood --price 10 --out urban"
    })
final class ImportCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "CSV or tab-separated files.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  private Path out;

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
          "Say what a column is: fips, resource, price, tons, unit, scenario, year, group, state,"
              + " county, supplier, name, lat, lon or miles. Repeatable.")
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
      description = "The farmgate price of rows that have none.")
  private @Nullable Double price;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of rows that name none: tons, tonnes, thousand-tons or thousand-tonnes.")
  private @Nullable String unit;

  @Option(names = "--price-per-tonne", description = "Prices are for a metric tonne.")
  private boolean pricePerTonne;

  @Option(names = "--increments", description = "A price's tons add to those of lower prices.")
  private boolean increments;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where a file's own numbers do not show it.")
  private @Nullable String decimalMark;

  @Mixin private ScenarioOptions options;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() {
    var mapping =
        new Mapping(
            columns,
            widePattern,
            resourceColumns,
            resourceName,
            price,
            unit,
            pricePerTonne,
            increments,
            mark());
    var selection = new Selection(states, years, scenarios, resources, near, radiusMiles);
    ImportReport report = new Importer(mapping, selection, options.overrides()).run(files, out);
    report.warnings().forEach(terminal::warn);
    terminal.result(
        report,
        () -> {
          new ImportSummary(report, terminal).print();
          terminal.line(Commands.nextStep(report.scenario(), report.suppliers()));
        });
    return ExitStatus.DONE;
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
