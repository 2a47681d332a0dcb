package doorprice.importing;

import doorprice.importing.ImportReport.Source;
import doorprice.market.Feedstock;
import doorprice.scenario.LabWarnings;
import doorprice.scenario.MarketBuilder;
import doorprice.scenario.MeasurementsTable;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.TextFile;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One import: reads the files, and makes a scenario or lab results, and the account of it. */
public final class Importer {
  private static final String REPORT_FILE = "import.json";

  private final ImportContext context;
  private final InputFaults faults;
  private final CurveCollector collector;
  private final LabRows lab;
  private final Map<String, String> overrides;
  private final boolean skipUnknown;
  private final List<Layout> layouts = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  /** An import whose files have all proved sound, and of which nothing is written yet. */
  public record Prepared(ImportAccount account, Runnable write) {}

  /** The overrides go into the new scenario.conf. */
  public Importer(
      Mapping mapping,
      Selection selection,
      GivenUnits units,
      Map<String, String> overrides,
      Questions questions) {
    var places = new SupplierLocator(selection, mapping.miles());
    var filter = new RowFilter(selection, places);
    context = new ImportContext(new ColumnHints(mapping), units, places, filter, questions);
    faults = questions.faults();
    collector = new CurveCollector(context);
    lab = new LabRows(context);
    this.overrides = overrides;
    skipUnknown = selection.skipUnknown();
  }

  /**
   * Reads the files. The folder must be new or empty, unless lab results alone go into a scenario.
   *
   * @param labFiles hold lab results; any of the other files may too, if its headers show it
   */
  public Prepared prepare(List<Path> files, List<Path> labFiles, Path folder) {
    var settings = new StartingSettings(files, context.places().refinery(), overrides);
    // Fail on the overrides now, not after a long read.
    settings.with(1, 1);
    try (var downloads = new Downloads(context)) {
      files.forEach(file -> downloads.open(file, (text, sheet) -> addLayout(text, sheet, false)));
      labFiles.forEach(file -> downloads.open(file, (text, sheet) -> addLayout(text, sheet, true)));
      downloads.requireUsed();
      faults.stopIfFaulty();
      context.hints().requireUsed(layouts.stream().map(Layout::header).toList(), faults);
      faults.stopIfFaulty();
      boolean intoScenario =
          layouts.stream().allMatch(Layout::labResults) && Scenarios.isScenario(folder);
      if (!intoScenario) {
        OutputFolder.refuseIfFinished(folder);
      }
      read();
      return sources.isEmpty() ? labResultsAlone(folder, intoScenario) : scenario(folder, settings);
    }
  }

  private void addLayout(@Nullable TextFile text, @Nullable SheetText sheet, boolean labResults) {
    InputTable table = text == null ? null : HeaderRows.open(text, context.hints(), faults);
    if (table != null) {
      var layout = new Layout(table, sheet, labResults, context);
      if (!faults.hasFaults(table.label())) {
        new MissingColumns(layout, context).ask();
      }
      layouts.add(layout);
    }
  }

  private void read() {
    for (Layout layout : layouts) {
      if (layout.labResults()) {
        lab.read(layout);
      } else {
        sources.add(layout.described(collector.read(layout), Map.of()));
      }
    }
    faults.stopIfFaulty();
    context.filter().report(context.questions());
    faults.stopIfFaulty();

    String files = sources.stream().map(Source::file).collect(Collectors.joining(", "));
    collector.tally().reportUnknown(files, skipUnknown, context);
    faults.stopIfFaulty();
    context.units().reportUnused(faults);
    if (lab.isEmpty() && !context.mapping().feedstocks().isEmpty()) {
      faults.fault(
          "--feedstock", 0, "it is for lab results, and no file holds any; see --lab-results");
    }
    faults.stopIfFaulty();
  }

  private Prepared labResultsAlone(Path folder, boolean intoScenario) {
    if (!overrides.isEmpty()) {
      throw new BadInputException("lab results alone have no settings; leave out --set and --seed");
    }
    List<Feedstock> measured =
        measured(intoScenario ? unmeasuredFeedstocks(folder) : lab.ownFeedstocks(), intoScenario);
    return new Prepared(
        lab.report(folder, measured, faults.warnings()),
        () -> {
          try (OutputFolder held =
              intoScenario
                  ? OutputFolder.hold(folder)
                  : OutputFolder.claim(folder, MeasurementsTable.FILE_NAME)) {
            if (intoScenario) {
              // Again, now that no other import can be adding some.
              unmeasuredFeedstocks(folder);
            }
            MeasurementsTable.write(held.path(), measured);
          }
        });
  }

  /** The feedstocks of a scenario, which must have no lab results. */
  private static List<Feedstock> unmeasuredFeedstocks(Path folder) {
    // These settings may be waiting for the very results that are being imported.
    var unset = new HashMap<>(Map.of(Setting.LAB_RESULTS_BY.key(), ""));
    Scenarios.readSettings(folder).otherProperties().forEach(one -> unset.put("limits." + one, ""));
    List<Feedstock> known = Scenarios.read(folder, unset).market().catalog().feedstocks();
    if (known.stream().anyMatch(feedstock -> !feedstock.labResults().isEmpty())) {
      throw new BadInputException(
          folder.resolve(MeasurementsTable.FILE_NAME)
              + ": the scenario has lab results already, and nothing is overwritten; move this file away first");
    }
    return known;
  }

  private List<Feedstock> measured(List<Feedstock> feedstocks, boolean warn) {
    List<Feedstock> measured = lab.attachedTo(feedstocks);
    faults.stopIfFaulty();
    for (Feedstock feedstock : warn ? measured : List.<Feedstock>of()) {
      LabWarnings.of(feedstock, Feedstock.BASIC_PROPERTIES)
          .forEach(text -> faults.warn(MeasurementsTable.FILE_NAME, 0, text));
    }
    return measured;
  }

  private Prepared scenario(Path folder, StartingSettings starting) {
    var market = new ImportedMarket(context, collector);
    var bases = new LinkedHashMap<String, String>();
    List<Feedstock> described = market.feedstocks(bases);
    List<Feedstock> feedstocks = lab.isEmpty() ? described : measured(described, true);
    var falls = new RawCurve.Falls();
    MarketBuilder builder = market.builder(feedstocks, falls);
    Settings settings = starting.of(builder);
    var tons = new LinkedHashMap<String, Double>();
    for (double total : builder.tons()) {
      tons.put(feedstocks.get(tons.size()).name(), total);
    }
    var report =
        new ImportReport(
            ImportAccount.FORMAT,
            folder.toString(),
            sources,
            context.filter().scenarios(),
            context.filter().years(),
            collector.tally().read(),
            collector.tally().kept(),
            collector.tally().leftOut(),
            List.copyOf(context.places().unknown()),
            falls.report(),
            market.suppliers(),
            feedstocks.size(),
            tons,
            bases,
            settings.get(Setting.ENERGY_MMBTU),
            settings.get(Setting.ASH_LIMIT_PERCENT),
            lab.isEmpty() ? null : lab.report(folder, feedstocks, List.of()),
            faults.warnings());
    return new Prepared(
        report,
        () -> {
          try (OutputFolder claimed = Scenarios.claim(folder)) {
            SafeFiles.write(claimed.path().resolve(REPORT_FILE), Json.pretty(report));
            builder.write(claimed.path(), settings, bases);
          }
        });
  }
}
