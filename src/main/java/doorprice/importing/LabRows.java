package doorprice.importing;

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
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.StatedUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads tables of lab results, and gives them to the feedstocks that they are for. */
final class LabRows {
  private static final String NOT_MEASURED = "neither ash nor heat";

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
    var converted = new LinkedHashSet<>(layout.doubts());
    var others = new OtherProperties(layout, quality, unitsOfOthers);
    layout.table().forEachRow(() -> readRow(layout, quality, others, converted));
    if (layout.has(ColumnRole.HEAT)) {
      context.questions().askOfNotes(layout.table(), layout.numbers(ColumnRole.HEAT));
    }
    converted.forEach(remark -> layout.table().warn(0, remark));
    others.warn();
    var carried = new LinkedHashMap<>(others.carried());
    if (layout.has(ColumnRole.SUPPLIER)) {
      carried.put("supplier", layout.index(ColumnRole.SUPPLIER));
    }
    sources.add(layout.described(rows - before, carried));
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
    String names = feedstocks.stream().map(Feedstock::name).collect(Collectors.joining(", "));
    byClass.forEach(
        (label, results) -> {
          List<LabResult> theirs = byKey.get(Cells.key(target(label)));
          if (theirs == null) {
            leftOut.put(quote(label.text()) + " is no feedstock of the scenario", results.size());
          } else {
            theirs.addAll(results);
          }
        });
    renamed.forEach(
        (from, to) -> {
          from.requireFound(
              faults,
              "--feedstock",
              "no lab result; the files have:" + Labels.listed(byClass.keySet()));
          if (from.found() && !byKey.containsKey(Cells.key(to))) {
            faults.fault(
                "--feedstock",
                0,
                quote(to) + " is no feedstock of the scenario, which has " + names);
          }
        });
    if (renamed.isEmpty() && byKey.values().stream().allMatch(List::isEmpty)) {
      askWhoseTheyAre(feedstocks, names);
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
        blanks +=
            (int)
                results.stream().filter(one -> (one.ash() == null) != (one.heat() == null)).count();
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

  private void askWhoseTheyAre(List<Feedstock> feedstocks, String names) {
    String file = sources.get(0).file();
    if (byClass.isEmpty()) {
      faults.fault(file, 0, "there are no lab results to import; rows read: " + rows);
      return;
    }
    faults.fault(
        file,
        0,
        ("no lab result is for a feedstock of the scenario, which has " + names)
            + ("; say whose they are with --feedstock NAME=FEEDSTOCK. The names are:"
                + Labels.listed(byClass.keySet())));
    Label largest =
        Collections.max(byClass.entrySet(), Comparator.comparingInt(one -> one.getValue().size()))
            .getKey();
    context.suggestions().example("--feedstock", largest.text() + "=" + feedstocks.get(0).name());
  }

  private String target(Label label) {
    String name = label.asName();
    for (Map.Entry<NamePattern, String> entry : renamed.entrySet()) {
      name = entry.getKey().matches(label.key()) ? entry.getValue() : name;
    }
    return name;
  }

  private void readRow(
      Layout layout, RowQuality quality, OtherProperties others, Set<String> converted) {
    if (rows++ == Limits.LAB_RESULTS) {
      MeasurementsTable.stopAtLimit(layout.table());
      return;
    }
    Label label = context.filter().resource(layout.resourceName());
    String reason = unwanted(layout, label);
    if (reason != null) {
      leftOut.merge(reason, 1, Integer::sum);
      return;
    }
    Double ash = value(layout, ColumnRole.ASH, quality, label, converted);
    Double heat = value(layout, ColumnRole.HEAT, quality, label, converted);
    Map<String, Double> values = others.read(label);
    String supplier = layout.text(ColumnRole.SUPPLIER);
    if (ash == null && heat == null && values.isEmpty()) {
      leftOut.merge(NOT_MEASURED, 1, Integer::sum);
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
      Layout layout, ColumnRole role, RowQuality quality, Label resource, Set<String> converted) {
    Conversion conversion =
        role == ColumnRole.ASH ? quality.ashConversion() : quality.heatConversion();
    Quantity range = role == ColumnRole.ASH ? Quantity.ASH : Quantity.HEAT;
    InputTable table = layout.table();
    Column column = layout.numbers(role);
    double written = table.has(column) ? table.asWritten(column) : Double.NaN;
    if (Double.isNaN(written)) {
      return null;
    }
    StatedUnit unit = table.units().of(column);
    double value = quality.dry(written, conversion, resource);
    if (Double.isNaN(value)) {
      UnitQuestions questions = context.questions();
      questions.ask(questions.about(table, column, unit, conversion, Double.NaN, Double.NaN));
      return null;
    }
    if (!conversion.changesNothing()) {
      converted.add(
          quote(unit.text())
              + " was converted to "
              + Objects.requireNonNull(range.measurand()).ownUnit());
    }
    if (role == ColumnRole.HEAT && value == 0) {
      MeasurementsTable.refuseZeroHeat(table, column);
    }

    double checked =
        table.inRange(new Column(column.index(), column.name(), range), toSixDecimals(value));
    return Double.isNaN(checked) ? null : checked;
  }
}
