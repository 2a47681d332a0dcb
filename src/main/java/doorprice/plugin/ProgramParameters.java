package doorprice.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters that a program does not read. It is sent all of them at once, so this goes
 * by the list in its hello, and failing that by whether its source names them.
 */
final class ProgramParameters {
  private static final long MAX_SOURCE_BYTES = 4 << 20;

  private final @Nullable Set<String> declared;
  private final PluginKind kind;
  private final String source;

  ProgramParameters(PluginKind kind, Program program, ProgramMessage hello) {
    this.kind = kind;
    declared = hello.declaredParameters().orElse(null);
    var text = new StringBuilder(String.join("\n", program.command()));
    if (declared == null) {
      program.files().forEach(file -> text.append('\n').append(sourceIn(file)));
    }
    source = text.toString();
  }

  // An interpreter's binary holds every short word, so only text counts.
  private static String sourceIn(Path file) {
    try {
      String text =
          Files.size(file) > MAX_SOURCE_BYTES
              ? ""
              : new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.indexOf(0) < 0 ? text : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** A warning about a parameter, unless the program seems to read it. */
  Optional<String> warningAbout(String name) {
    String key = kind.word() + "." + name;
    if (declared != null) {
      return declared.contains(name)
          ? Optional.empty()
          : Optional.of(
              key
                  + " had no effect: the program's hello does not list it"
                  + ProgramWarnings.suggestion(name, declared));
    }
    // As a string or as a field: "step", parameters.step, parameters$step or :step.
    Pattern use = Pattern.compile("[\"'`.$:]" + Pattern.quote(name) + "(?![\\w-])");
    return use.matcher(source).find()
        ? Optional.empty()
        : Optional.of(
            key
                + " may have had no effect: that name was not found in the program's source. Check its spelling; if the program does read it, list it under \"parameters\" in its hello");
  }
}
