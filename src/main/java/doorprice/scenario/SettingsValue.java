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
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.net.URL;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One HOCON value as the text that a setting takes. */
final class SettingsValue {
  static final String NO_INCLUDES = "include is not allowed; copy the settings into this file";

  private static final String KEY = "value";
  private static final ConfigParseOptions OPTIONS =
      ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setIncluder(new NoIncludes());
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[$:=+`^?!@*&\\\\{}\\[\\]]");

  private SettingsValue() {}

  /**
   * A list comes back as JSON, and HOCON's null as null. The value must have no substitution.
   *
   * @throws IllegalArgumentException with words that continue "the value of KEY"
   */
  static @Nullable String read(String written) {
    ConfigValue value;
    try {
      value = ConfigFactory.parseString(KEY + " = " + written, OPTIONS).root().get(KEY);
    } catch (ConfigException e) {
      throw new IllegalArgumentException(problemOf(written));
    }
    return switch (Objects.requireNonNull(value).valueType()) {
      case NULL -> null;
      case LIST -> value.render(ConfigRenderOptions.concise());
      default -> value.atKey(KEY).getString(KEY);
    };
  }

  private static String problemOf(String written) {
    if (written.startsWith("[")) {
      return "is not a list; write one as in [1, 2], or put text in double quotes";
    }
    Matcher mark = NEEDS_QUOTES.matcher(QUOTED.matcher(written).replaceAll(""));
    if (mark.find()) {
      return ("has a " + quote(mark.group()))
          + "; write numbers plain, text in double quotes, and each setting on its own line";
    }
    return "has a backslash or a control character; write a backslash as \\\\ and a tab as \\t";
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
      throw refusal();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      throw refusal();
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      throw refusal();
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      throw refusal();
    }

    private static IllegalArgumentException refusal() {
      return new IllegalArgumentException("has an include, and " + NO_INCLUDES);
    }
  }
}
