package doorprice.scenario;

import com.typesafe.config.ConfigUtil;
import doorprice.scenario.SettingsBuilder.Entry;
import doorprice.scenario.SettingsParser.Assignment;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.TextFile;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** scenario.conf: HOCON without includes and substitutions, so that it reaches nothing else. */
final class SettingsFile {
  static final String NAME = "scenario.conf";

  private SettingsFile() {}

  /** The file's settings under the overrides; null if it cannot be parsed at all. */
  static @Nullable Settings read(
      ScenarioSource folder, Map<String, String> overrides, InputFaults faults) {
    TextFile file = folder.open(NAME, Limits.SETTINGS_BYTES, faults);
    String text = file == null ? null : textOf(file, faults);
    return file == null || text == null ? null : settings(text, file.label(), overrides, faults);
  }

  /** The text of a file of HOCON, or null with a fault. */
  static @Nullable String textOf(TextFile file, InputFaults faults) {
    var text = new StringWriter();
    try (Reader reader = file.open()) {
      reader.transferTo(text);
    } catch (IOException e) {
      faults.fault(file.label(), 0, TextFile.unreadable(e));
      return null;
    }
    String lines = text.toString().replace("\r\n", "\n").replace('\r', '\n').replace("\032", "");
    return Cells.composed(lines);
  }

  /** Writes a folder's file, with every value but those left out. */
  static void write(Path folder, Settings settings, Predicate<Setting<?>> leftOut) {
    var values = new LinkedHashMap<>(settings.resolved());
    Setting.all().stream().filter(leftOut).map(Setting::key).forEach(values::remove);
    var text = new StringBuilder();
    for (Map.Entry<String, Object> setting : values.entrySet()) {
      text.append(ConfigUtil.joinPath(setting.getKey().split("\\.", -1)));
      text.append(" = ").append(literal(setting.getValue())).append('\n');
    }
    SafeFiles.write(folder.resolve(NAME), text.toString());
  }

  private static String literal(Object value) {
    if (value instanceof String words) {
      return ConfigUtil.quoteString(words);
    }
    return value instanceof Double number ? InputTableWriter.digits(number) : value.toString();
  }

  private static @Nullable Settings settings(
      String text, String label, Map<String, String> overrides, InputFaults faults) {
    List<Assignment> written = SettingsParser.parse(text, label, faults);
    var replaced = new ReplacedSettings(written);
    Settings settings = null;
    if (!faults.hasFaults(label) && !replaced.isFatal()) {
      var builder = new SettingsBuilder(Map.of(), Map.of(), Map.of(), Map.of(), faults);
      for (Assignment one : replaced.lastValues()) {
        String value = one.value();
        if (value != null && !overrides.containsKey(one.key())) {
          builder.put(new Entry(one.key(), value, label, one.line()));
        }
      }
      for (Assignment group : written) {
        if (group.key().matches("(limits|rivals)\\.[^.]+")
            && group.opensGroup()
            && Stream.concat(written.stream().map(Assignment::key), overrides.keySet().stream())
                .noneMatch(key -> key.startsWith(group.key() + "."))) {
          faults.fault(
              label,
              group.line(),
              Text.printable(group.key())
                  + (group.key().startsWith(LimitSettings.PREFIX)
                      ? SettingsBuilder.NO_SIDE
                      : " is empty; " + RivalSetting.KEYS));
        }
      }
      builder.override(overrides);
      settings = builder.build(label);
    }
    replaced.report(label, faults);
    return settings;
  }
}
