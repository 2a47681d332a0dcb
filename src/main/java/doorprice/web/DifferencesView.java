package doorprice.web;

import doorprice.replay.Conditions;
import doorprice.replay.RecordedRun;
import doorprice.scenario.table.InputTableWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What differs in the conditions of two runs.
 *
 * @param files those whose contents differ
 */
record DifferencesView(List<Row> settings, List<String> files) {

  /** The values are text, because a browser's numbers cannot hold every seed; null if not set. */
  record Row(String key, @Nullable String first, @Nullable String second, boolean ofPaymentRule) {}

  static DifferencesView between(ServedRun first, ServedRun second) {
    Conditions.Differences found = conditions(first).against(conditions(second));
    return new DifferencesView(
        found.settings().stream().map(DifferencesView::row).toList(), found.files());
  }

  /** A setting's value as scenario.conf would have it. */
  static String written(Object value) {
    return value instanceof Double number ? InputTableWriter.digits(number) : value.toString();
  }

  private static Row row(Conditions.Changed setting) {
    return new Row(
        setting.key(),
        setting.first() == null ? null : written(setting.first()),
        setting.second() == null ? null : written(setting.second()),
        setting.key().startsWith("pricing."));
  }

  private static Conditions conditions(ServedRun folder) {
    RecordedRun run = folder.open();
    return Conditions.of(run, run.started());
  }
}
