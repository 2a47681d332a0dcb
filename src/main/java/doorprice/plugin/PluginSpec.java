package doorprice.plugin;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import doorprice.support.Io;
import doorprice.support.MadeBy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A policy or a strategy as the user named it on the command line, and the files that it stands
 * for.
 */
public record PluginSpec(String text) {
  static final String EXEC = "exec:";

  // Stored fingerprints depend on these words, so they must be split as they always were.
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  private static final Pattern OUTPUT = Pattern.compile(".*\\.(log|out|err)");

  /** Whether a session's client plays it, so that it has no file to tell its versions apart. */
  public boolean isClients() {
    return text.startsWith(ClientPlayers.PREFIX);
  }

  /** A file counts by its contents and not its path, which may differ from host to host. */
  public String fingerprint() {

    var parts = new StringBuilder();
    for (String word : words()) {
      parts.append(isFile(word) ? sha256Of(word) : word);
      parts.append('\n');
    }
    return sha256Hex(parts.toString());
  }

  /** The files that it is known to be made of. What these import or open is not known. */
  public List<Path> files() {
    return text.startsWith(EXEC)
        ? Program.parse(text.substring(EXEC.length())).files()
        : words().stream().filter(PluginSpec::isFile).map(Path::of).toList();
  }

  /** Whether a file that a command names may be one that the program writes. */
  public static boolean mayBeOutput(Path file) {
    return OUTPUT.matcher(file.toString()).matches();
  }

  /** The files that the user named as a policy or a strategy; none for null or a built-in name. */
  public static List<MadeBy.File> digestsOf(@Nullable String text) {
    if (text == null || !(text.startsWith(EXEC) || PluginLoader.namesAFile(text))) {
      return List.of();
    }
    return new PluginSpec(text)
        .words().stream()
            .filter(word -> isFile(word) && !mayBeOutput(Path.of(word)))
            .map(word -> new MadeBy.File(Path.of(word).getFileName().toString(), sha256Of(word)))
            .toList();
  }

  private static String sha256Of(String file) {
    return sha256Hex(Io.attempt("read " + file, () -> Files.readAllBytes(Path.of(file))));
  }

  /** Whether its file is read only once, when it is loaded, and not again for each game. */
  public boolean isReadOnce() {
    return !text.startsWith(EXEC) && text.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  private List<String> words() {
    if (!text.startsWith(EXEC)) {
      return isFile(text) ? List.of(text) : List.of(text.split("(?<=\\.jar)#", -1));
    }
    return WORD.matcher(text.substring(EXEC.length()))
        .results()
        .map(word -> unquoted(word.group()))
        .toList();
  }

  private static String unquoted(String word) {
    return word.replaceAll("^[\"']|[\"']$", "");
  }

  public static boolean isFile(String word) {
    try {
      return Files.isRegularFile(Path.of(word));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
