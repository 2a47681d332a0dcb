package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.risk.Limit;
import doorprice.risk.VariesBy;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds limits that have no values, and columns of properties that have no limit. */
final class PropertyChecks {
  static final Pattern WELL_KNOWN =
      Pattern.compile(
          "moisture|chlori[nd]e|sul(f|ph)ur|nitrogen|carbon|potassium|sodium|silica|lignin|glucan"
              + "|xylan|(hemi)?cellulose|carbohydrates?|sugars?|volatiles?");

  private PropertyChecks() {}

  /** Refuses a setting that asks for values which the catalog lacks. */
  static void requireValues(Catalog catalog, Settings settings, FileNotes notes) {
    if (settings.get(Setting.LAB_RESULTS_BY) == VariesBy.SUPPLIER
        && catalog.feedstocks().stream()
            .flatMap(one -> one.labResults().rows().stream())
            .allMatch(one -> one.supplier() == null)) {
      settings.refuse(
          Setting.LAB_RESULTS_BY,
          "no lab result names a supplier; fill in a column named supplier in measurements.csv");
    }
    List<Feedstock> sold =
        catalog.lines().stream()
            .mapToInt(Line::feedstock)
            .distinct()
            .mapToObj(catalog.feedstocks()::get)
            .toList();
    for (Limit limit : settings.limits()) {
      String property = limit.property();
      List<String> lacking =
          sold.stream()
              .filter(one -> Double.isNaN(one.mean(property)))
              .map(Feedstock::name)
              .toList();
      if (!lacking.isEmpty() && lacking.size() == sold.size()) {
        settings.refuse(settings.valueSetting(limit), noValues(property, notes));
      }
      var faults = new InputFaults();
      for (String name : lacking) {
        faults.fault(
            notes.feedstocksFile(),
            notes.feedstockLines().getOrDefault(name, 0L),
            (name + " has no " + property + ", which has a limit; fill in ")
                + (FeedstockRow.forms(property) + ", or add lab results to measurements.csv"));
      }
      faults.stopIfFaulty();
    }
  }

  private static String noValues(String property, FileNotes notes) {
    List<String> names = unusedIn(notes.unusedColumns()).map(PropertyChecks::stem).toList();
    return ("no table has values for " + property + "; ")
        + Text.likelyMeant(property, names)
            .or(() -> names.stream().filter(name -> mentions(name, property)).findFirst())
            .map(name -> "did you mean " + quote(name) + "? If not, ")
            .orElse("")
        + ("in feedstocks.csv add " + FeedstockRow.forms(property));
  }

  static List<String> warnings(Scenario scenario) {
    var warnings = new ArrayList<String>();
    var limited = scenario.settings().otherProperties();
    List<String> unused = unusedIn(scenario.unusedColumns()).distinct().toList();
    List<String> keys = unused.stream().map(PropertyColumns::nameIn).map(Cells::key).toList();
    var unlimited = new LinkedHashSet<String>();
    for (String header : unused) {
      String stem = stem(header);
      String like = limited.stream().filter(one -> mentions(header, one)).findFirst().orElse(null);
      if (like != null) {
        warnings.add(
            ("the column " + quote(header) + " is not read; if it holds values of " + like)
                + (", name it " + like + ", with any unit in brackets"));
      } else if ((WELL_KNOWN.matcher(stem).matches()
              || keys.containsAll(List.of(Cells.key(stem) + "min", Cells.key(stem) + "max")))
          && LimitSettings.whyNot(stem, List.of()).isEmpty()) {
        unlimited.add(stem);
      }
    }
    if (!unlimited.isEmpty()) {
      String first = LimitSettings.PREFIX + unlimited.iterator().next();
      warnings.add(
          Text.format(
              "no limit is set on %s, so those columns have no effect; to set one, use %s.max or %s.min",
              String.join(", ", unlimited), first, first));
    }
    return warnings;
  }

  private static Stream<String> unusedIn(Map<String, List<String>> byFile) {
    return Schema.WITH_PROPERTIES.stream()
        .flatMap(table -> byFile.getOrDefault(table.fileName(), List.of()).stream());
  }

  /** The name by which a limit would read the column. */
  private static String stem(String header) {
    return PropertyColumns.nameIn(header)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\h+", "_")
        .replaceFirst("[_-]+(min|mode|max)$", "");
  }

  private static boolean mentions(String header, String property) {
    return Pattern.compile(
            "(?<!\\p{L})" + Pattern.quote(property) + "(?![\\p{Ll}\\d])", Pattern.CASE_INSENSITIVE)
        .matcher(header)
        .find();
  }
}
