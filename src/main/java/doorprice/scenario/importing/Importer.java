package doorprice.scenario.importing;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Bracket;
import doorprice.market.Feedstock;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Limits;
import doorprice.scenario.MarketBuilder;
import doorprice.scenario.PaperFeedstock;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.scenario.importing.CurveCollector.Supply;
import doorprice.scenario.importing.ImportReport.Source;
import doorprice.scenario.importing.Labels.Label;
import doorprice.scenario.importing.SupplierLocator.Place;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TextFile;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One import: reads the files, and writes a scenario that runs and the account of it. */
public final class Importer {
  private static final int REPORT_FORMAT = 1;
  private static final String REPORT_FILE = "import.json";
  private static final int UNKNOWN_PLACES_SHOWN = 20;
  private static final int HIGHEST_ASH_LIMIT_TENTHS = 150;

  private final InputFaults faults = new InputFaults();
  private final ColumnHints hints;
  private final SupplierLocator places;
  private final CurveCollector collector;
  private final Map<String, String> overrides;
  private final RawCurve.Falls falls = new RawCurve.Falls();

  /** The overrides go into the new scenario.conf. */
  public Importer(Mapping mapping, Selection selection, Map<String, String> overrides) {
    hints = new ColumnHints(mapping);
    places = new SupplierLocator(selection);
    collector = new CurveCollector(hints, selection, places, faults);
    this.overrides = overrides;
  }

  /** Writes into a new or empty folder, and only once all the files have proved sound. */
  public ImportReport run(List<Path> files, Path folder) {
    // Fail on the folder and the overrides now, not after a long read.
    if (Files.exists(folder)) {
      SafeFiles.emptyFolder(folder);
    }
    settings(files, 1, 1);
    List<Source> sources = read(files);

    List<Supply> supplies = collector.supplies();
    List<Label> resources = resources(supplies);
    var feedstocks = new ArrayList<Feedstock>();
    var bases = new LinkedHashMap<String, String>();
    for (Label resource : resources) {
      FeedstockDefaults properties = FeedstockDefaults.of(resource.key());
      feedstocks.add(properties.source().named(feedstockName(resource)));
      bases.put(feedstockName(resource), properties.basis());
    }
    MarketBuilder builder = builder(supplies, resources, feedstocks);
    Settings settings = startingSettings(files, builder);
    var tons = new LinkedHashMap<String, Double>();
    for (double total : builder.tons()) {
      tons.put(feedstocks.get(tons.size()).name(), total);
    }
    var report =
        new ImportReport(
            REPORT_FORMAT,
            folder.toString(),
            sources,
            collector.scenarios(),
            collector.years(),
            collector.tally().read(),
            collector.tally().kept(),
            collector.tally().leftOut(),
            List.copyOf(places.unknown()),
            falls.report(),
            supplies.size(),
            feedstocks.size(),
            tons,
            bases,
            settings.get(Setting.ENERGY_MMBTU),
            settings.get(Setting.ASH_LIMIT_PERCENT),
            faults.warnings());
    SafeFiles.write(SafeFiles.emptyFolder(folder).resolve(REPORT_FILE), Json.pretty(report));
    builder.write(folder, settings, bases);
    return report;
  }

  private List<Source> read(List<Path> files) {
    var layouts = new ArrayList<Layout>();
    for (Path path : files) {
      TextFile file = TextFile.of(path, Limits.DOWNLOAD_BYTES, faults);
      Layout layout = file == null ? null : Layout.of(file, hints, faults);
      if (layout != null) {
        layouts.add(layout);
      }
    }
    faults.stopIfFaulty();
    hints.requireUsed(layouts.stream().map(one -> one.table().header().names()).toList(), faults);
    faults.stopIfFaulty();
    var sources = new ArrayList<Source>();
    for (Layout layout : layouts) {
      long rows = collector.read(layout);
      String shape = layout.wide() ? "wide" : "long";
      sources.add(new Source(layout.table().label(), shape, rows, layout.headersByRole()));
    }
    faults.stopIfFaulty();
    collector.reportFilters();
    faults.stopIfFaulty();
    if (!places.unknown().isEmpty()) {
      faults.warn("unknown places, left out", 0, unknownPlaces());
    }
    return sources;
  }

  private String unknownPlaces() {
    int more = places.unknown().size() - UNKNOWN_PLACES_SHOWN;
    return places.unknown().stream().limit(UNKNOWN_PLACES_SHOWN).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private List<Label> resources(List<Supply> supplies) {
    List<Label> resources =
        supplies.stream()
            .flatMap(supply -> supply.curves().keySet().stream())
            .distinct()
            .sorted(Comparator.comparing(Label::key))
            .toList();
    if (resources.isEmpty()) {
      var why = new StringBuilder("no tons are left to import; rows read: ");
      why.append(collector.tally().read().rows());
      for (ImportReport.LeftOut left : collector.tally().leftOut()) {
        why.append('\n').append(left.reason()).append(": ").append(left.rows());
      }
      why.append(places.unknown().isEmpty() ? "" : "\nunknown places: " + unknownPlaces());
      Site near = places.refinery();
      if (near != null && near.lon() > 0) {
        why.append("\nthe site's longitude is east; in the US it needs a minus sign");
      }
      throw new BadInputException(why.toString());
    }
    List<String> empty =
        collector.resourcesRead().stream()
            .filter(one -> !resources.contains(one))
            .map(Label::text)
            .sorted()
            .toList();
    if (!empty.isEmpty()) {
      faults.warn("resources with no tons, left out", 0, String.join(", ", empty));
    }
    if (resources.size() > Limits.FEEDSTOCKS) {
      throw new BadInputException(
          (resources.size() + " resources are more than the limit of " + Limits.FEEDSTOCKS)
              + "; choose some with --resource");
    }
    return resources;
  }

  private static String feedstockName(Label resource) {
    return resource
        .text()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{Nd}]+", " ")
        .strip()
        .replace(' ', '_');
  }

  private MarketBuilder builder(
      List<Supply> supplies, List<Label> resources, List<Feedstock> feedstocks) {
    var builder = new MarketBuilder(feedstocks);
    supplies.sort(Comparator.comparing(supply -> supply.place().id()));
    long rows = 0;
    for (Supply supply : supplies) {
      Place place = supply.place();
      String name = place.name().isEmpty() ? place.id() : place.name();
      if (place.site() != null && Double.isNaN(place.miles())) {
        builder.addSupplier(place.id(), name, place.site());
      } else {
        builder.addSupplier(new Supplier(place.id(), name, place.miles(), place.site()));
      }
      for (int feedstock = 0; feedstock < resources.size(); feedstock++) {
        // Removed as it is used, so that the heap never holds a national download twice.
        RawCurve curve = supply.curves().remove(resources.get(feedstock));
        if (curve != null) {
          List<Bracket> brackets = curve.brackets(hints.mapping().increments(), falls);
          rows += brackets.size();
          requireReadable(place, brackets.get(brackets.size() - 1).tons(), rows);
          builder.addCurve(feedstock, brackets);
        }
      }
    }
    return builder;
  }

  private static void requireReadable(Place place, double tons, long rows) {
    if (tons > Quantity.TONS.max()) {
      throw new BadInputException(
          place.id() + " would have " + Text.whole(tons) + " tons; check --unit and the columns");
    }
    if (rows > Limits.SUPPLY_ROWS) {
      throw new BadInputException(
          "more than the limit of " + Text.whole(Limits.SUPPLY_ROWS) + " brackets; add a filter");
    }
  }

  // The paper's ash limit if it is sure to be met, and else the lowest that is.
  private Settings startingSettings(List<Path> files, MarketBuilder builder) {
    double usual =
        BigDecimal.valueOf(Math.min(Math.max(builder.usualDemandMmbtu(), 1e-6), 1e13))
            .round(new MathContext(3, RoundingMode.DOWN))
            .doubleValue();
    double demand = settings(files, usual, 1).get(Setting.ENERGY_MMBTU);
    int lowest = (int) (10 * PaperFeedstock.ASH_LIMIT_PERCENT);
    for (int tenths = lowest; tenths <= HIGHEST_ASH_LIMIT_TENTHS; tenths++) {
      if (builder.certainMmbtu(tenths / 10.0) >= demand) {
        return settings(files, demand, tenths / 10.0);
      }
    }
    return settings(files, demand, PaperFeedstock.ASH_LIMIT_PERCENT);
  }

  private Settings settings(List<Path> files, double demandMmbtu, double ashLimitPercent) {
    var values = new HashMap<String, String>();
    List<String> names = files.stream().limit(3).map(file -> "" + file.getFileName()).toList();
    String more = files.size() > names.size() ? " and others." : ".";
    values.put(Setting.NOTE.key(), "Imported from " + String.join(", ", names) + more);
    values.put(Setting.ENERGY_MMBTU.key(), digits(demandMmbtu));
    values.put(Setting.ASH_LIMIT_PERCENT.key(), digits(ashLimitPercent));
    Site refinery = places.refinery();
    if (refinery != null) {
      values.put(Setting.REFINERY_LAT.key(), digits(refinery.lat()));
      values.put(Setting.REFINERY_LON.key(), digits(refinery.lon()));
    }
    values.putAll(overrides);
    return Settings.of(values);
  }
}
