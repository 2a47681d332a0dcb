package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import doorprice.scenario.SettingsBuilder.Entry;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** scenario.conf: HOCON without includes and substitutions, so that it reaches nothing else. */
final class SettingsFile {
  static final String NAME = "scenario.conf";

  private final String label;
  private final String text;
  private final InputFaults faults;
  private final List<Entry> entries = new ArrayList<>();

  private SettingsFile(String label, String text, InputFaults faults) {
    this.label = label;
    this.text = text;
    this.faults = faults;
  }

  /** The file's settings under the overrides; null if it cannot be parsed at all. */
  static @Nullable Settings read(TextFile file, Map<String, String> overrides, InputFaults faults) {
    var text = new StringWriter();
    try (Reader reader = file.open()) {
      reader.transferTo(text);
    } catch (IOException e) {
      faults.fault(file.label(), 0, TextFile.unreadable(e));
      return null;
    }
    String lines = text.toString().replace("\r\n", "\n").replace('\r', '\n').replace("\032", "");
    return new SettingsFile(file.label(), Cells.composed(lines), faults).settings(overrides);
  }

  /** The text of a file that gives every value but those of the keys left out. */
  static String render(Settings settings, Set<String> leftOut) {
    var text = new StringBuilder();
    for (Map.Entry<String, Object> setting : settings.resolved().entrySet()) {
      if (!leftOut.contains(setting.getKey())) {
        text.append(ConfigUtil.joinPath(setting.getKey().split("\\.", -1)));
        text.append(" = ").append(literal(setting.getValue())).append('\n');
      }
    }
    return text.toString();
  }

  private static String literal(Object value) {
    if (value instanceof String words) {
      return ConfigUtil.quoteString(words);
    }
    return value instanceof Double number ? InputTableWriter.digits(number) : value.toString();
  }

  private @Nullable Settings settings(Map<String, String> overrides) {
    if (!parse()) {
      return null;
    }
    var builder = new SettingsBuilder(new HashMap<>(), Map.of(), faults);
    entries.removeIf(entry -> overrides.containsKey(entry.key()));
    entries.sort(Comparator.comparingLong(Entry::line).thenComparing(Entry::key));
    entries.forEach(builder::put);
    builder.override(overrides);
    return builder.build(label);
  }

  private boolean parse() {
    var options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(NAME)
            .setIncluder(new NoIncludes());
    try {
      ConfigObject root = ConfigFactory.parseString(text, options).root();
      if (root.toConfig().isResolved()) {
        collect("", root);
      } else {
        refuse("\\$\\{|\\+=", "substitutions are not allowed; write the value itself");
      }
    } catch (IncludeRefused e) {
      refuse("^[^#]*\\binclude\\b", "include is not allowed; copy the settings into this file");
    } catch (ConfigException e) {
      syntaxFault(e);
    } catch (StackOverflowError e) {
      faults.fault(label, 0, "the settings are nested too deeply; two levels are enough");
    }
    return !faults.hasFaults(label);
  }

  private void collect(String prefix, ConfigObject object) {
    for (Map.Entry<String, ConfigValue> member : object.entrySet()) {
      String key = prefix + member.getKey();
      ConfigValue value = member.getValue();
      if (value instanceof ConfigObject inner) {
        collect(key + ".", inner);
      } else if (value.valueType() != ConfigValueType.NULL) {
        String written =
            value.valueType() == ConfigValueType.LIST
                ? value.render(ConfigRenderOptions.concise())
                : value.atKey("value").getString("value");
        entries.add(new Entry(key, written, label, value.origin().lineNumber()));
      }
    }
  }

  private void syntaxFault(ConfigException e) {
    // The parser notices a comma in a number only further on, and then blames something else.
    String commaInNumber = "^[^#\"\\[]*[=:]\\s*-?[\\d.]+,\\d";
    if (lineMatching(commaInNumber) > 0) {
      refuse(commaInNumber, "a number has a comma; write it as in 3838000 or 0.3");
      return;
    }
    String message = String.valueOf(e.getMessage());
    int line = e.origin() == null ? 0 : e.origin().lineNumber();
    String cause = message.replaceFirst("^" + NAME + ": (\\d+(-\\d+)?: )?", "");
    faults.fault(label, line, "write key = value, with braces and quotes closed: " + cause);
  }

  private void refuse(String pattern, String problem) {
    int line = lineMatching(pattern);
    String shown = line == 0 ? "" : quote(text.lines().toList().get(line - 1).strip()) + ": ";
    faults.fault(label, line, shown + problem);
  }

  private int lineMatching(String regex) {
    Pattern pattern = Pattern.compile(regex);
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (pattern.matcher(lines.get(i)).find()) {
        return i + 1;
      }
    }
    return 0;
  }

  private static final class IncludeRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** It takes all four interfaces: the library serves itself any kind that is left out. */
  private static final class NoIncludes
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      throw new IncludeRefused();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      throw new IncludeRefused();
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      throw new IncludeRefused();
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      throw new IncludeRefused();
    }
  }
}
