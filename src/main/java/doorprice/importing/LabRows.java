package doorprice.importing;

import static doorprice.importing.Questions.BLANK;
import static doorprice.scenario.table.InputFaults.quote;
import static doorprice.scenario.table.InputTableWriter.toSixDecimals;

import doorprice.importing.Labels.Label;
import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.scenario.Limits;
import doorprice.scenario.MeasurementsTable;
import doorprice.scenario.PaperFeedstock;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads tables of lab results, and gives them to the feedstocks that they are for. */
final class LabRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(total|mean|average|avg|median|min|max|minimum|maximum|sd|std|st(d|andard)?\\.? ?dev\\w*)[.:]?");

  private final ImportContext context;
  private final InputFaults faults;
  private final Map<NamePattern, String> renamed = new LinkedHashMap<>();
  private final Map<Label, List<LabResult>> byClass = new LinkedHashMap<>();
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final List<ImportReport.Source> sources = new ArrayList<>();
  private final Map<String, String> unitsOfOthers = new LinkedHashMap<>();
  private int rows;

  LabRows(ImportContext context) {
    this.context = context;
    faults = context.faults();
    context.mapping().feedstocks().forEach((from, to) -> renamed.put(new NamePattern(from), to));
  }

  boolean isEmpty() {
    return sources.isEmpty();
  }

  void read(Layout layout) {
    int before = rows;
    var quality = new RowQuality(layout, context.units());

    var others = new OtherProperties(layout, quality, unitsOfOthers);
    layout.forEachRow(() -> readRow(layout, quality, others));
    sources.add(layout.described(rows - before, others.carried()));
  }

  /** A feedstock for each name in the files, with placeholder figures, to carry the results. */
  List<Feedstock> ownFeedstocks() {
    return byClass.keySet().stream()
        .map(this::target)
        .distinct()
        .map(PaperFeedstock.MIXED_RESIDUE::named)
        .toList();
  }

  /** The feedstocks, each with its results. Records a fault if none has any. */
  List<Feedstock> attachedTo(List<Feedstock> feedstocks) {
    var byKey = new HashMap<String, List<LabResult>>();
    feedstocks.forEach(feedstock -> byKey.put(Cells.key(feedstock.name()), new ArrayList<>()));
    String ofScenario =
        " feedstock of the scenario, which has "
            + String.join(", ", feedstocks.stream().map(Feedstock::name).toList());
    byClass.forEach(
        (label, results) -> {
          List<LabResult> theirs = byKey.get(Cells.key(target(label)));
          if (theirs == null) {
            leftOut.put(quote(label.text()) + " is no feedstock of the scenario", results.size());
          } else {
            theirs.addAll(results);
          }
        });
    String ofFiles = "; the files have:" + Labels.listed(byClass.keySet());
    renamed.forEach(
        (from, to) -> {
          from.requireFound(faults, "--feedstock", "no lab result" + ofFiles);
          if (from.found() && !byKey.containsKey(Cells.key(to))) {
            faults.fault("--feedstock", 0, quote(to) + " is no" + ofScenario);
          }
        });
    String file = sources.get(0).file();
    if (byClass.isEmpty()) {
      faults.fault(file, 0, "there are no lab results to import; rows read: " + rows);
    } else if (renamed.isEmpty() && byKey.values().stream().allMatch(List::isEmpty)) {
      String question =
          "no lab result is for a"
              + ofScenario
              + "; say whose they are with --feedstock NAME=FEEDSTOCK";
      context.questions().ask(file, 0, question + ofFiles, "--feedstock", BLANK + "=" + BLANK);
    }
    return feedstocks.stream()
        .map(one -> one.with(LabResults.of(byKey.getOrDefault(Cells.key(one.name()), List.of()))))
        .toList();
  }

  LabReport report(Path folder, List<Feedstock> feedstocks, List<String> warnings) {
    var kept = new LinkedHashMap<String, Integer>();
    int blanks = 0;
    for (Feedstock feedstock : feedstocks) {
      List<LabResult> results = feedstock.labResults().rows();
      if (!results.isEmpty()) {
        kept.put(feedstock.name(), results.size());
      }
      for (LabResult result : results) {
        blanks += (result.ash() == null) != (result.heat() == null) ? 1 : 0;
      }
    }
    var properties = new TreeMap<String, LabReport.Property>();
    unitsOfOthers.forEach(
        (name, unit) -> {
          int count =
              feedstocks.stream().mapToInt(one -> one.labResults().values(name).count()).sum();
          if (count > 0) {
            properties.put(name, new LabReport.Property(unit, count));
          }
        });
    String file = folder.resolve(MeasurementsTable.FILE_NAME).toString();
    return new LabReport(
        ImportAccount.FORMAT, file, sources, kept, leftOut, blanks, properties, warnings);
  }

  private String target(Label label) {
    String name = label.asName();
    for (Map.Entry<NamePattern, String> entry : renamed.entrySet()) {
      name = entry.getKey().matches(label.key()) ? entry.getValue() : name;
    }
    return name;
  }

  private void readRow(Layout layout, RowQuality quality, OtherProperties others) {
    if (rows++ == Limits.LAB_RESULTS) {
      MeasurementsTable.stopAtLimit(layout.table());
      return;
    }
    Label label = context.filter().resource(layout.resourceName());
    String reason = unwanted(layout, label);
    if (reason != null) {
      leftOut.merge(reason, 1, Integer::sum);
    } else if (layout.isRowClear()) {
      keep(layout, quality, others, label);
    }
  }

  private void keep(Layout layout, RowQuality quality, OtherProperties others, Label label) {
    Double ash = value(layout, ColumnRole.ASH, quality, label);
    Double heat = value(layout, ColumnRole.HEAT, quality, label);
    Map<String, Double> values = others.read(label);
    String supplier = layout.text(ColumnRole.SUPPLIER);
    if (ash == null && heat == null && values.isEmpty()) {
      leftOut.merge("neither ash nor heat", 1, Integer::sum);
    } else {
      byClass
          .computeIfAbsent(label, first -> new ArrayList<>())
          .add(new LabResult(ash, heat, values, Cells.isMissing(supplier) ? null : supplier));
    }
  }

  private @Nullable String unwanted(Layout layout, Label label) {
    InputTable table = layout.table();
    if (Cells.isTotal(label.text())
        || Stream.of(label.text(), table.text(0)).anyMatch(SUMMARY.asMatchPredicate())) {
      return "a row of means or totals";
    }
    if (label.key().isEmpty()) {
      return "no resource";
    }
    return context.filter().wants(layout, label) ? null : "another resource";
  }

  /** The row's ash or heat in doorprice's unit; null if it is blank, or with a fault. */
  private @Nullable Double value(
      Layout layout, ColumnRole role, RowQuality quality, Label resource) {
    InputTable table = layout.table();
    Column column = layout.numbers(role);
    if (!table.has(column) || Double.isNaN(table.asWritten(column))) {
      return null;
    }
    double value;
    try {
      value = role == ColumnRole.ASH ? quality.ash(resource) : quality.heat(resource, Double.NaN);
    } catch (Unclear e) {
      context.questions().ask(table, e);
      return null;
    }
    RowFigure figure = layout.figure(column);
    if (!figure.conversion().changesNothing()) {
      table.warn(
          0, quote(figure.unit().text()) + " was converted to " + figure.measurand().ownUnit());
    }
    if (role == ColumnRole.HEAT && value == 0) {
      MeasurementsTable.refuseZeroHeat(table, column);
    }
    Quantity range = role == ColumnRole.ASH ? Quantity.ASH : Quantity.HEAT;
    value = table.inRange(new Column(column.index(), column.name(), range), toSixDecimals(value));
    return Double.isNaN(value) ? null : value;
  }
}
