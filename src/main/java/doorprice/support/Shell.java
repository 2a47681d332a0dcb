package doorprice.support;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Commands for the user to paste into a POSIX shell. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:@%+,-][\\w./:@%+,=#-]*");

  private Shell() {}

  /** A doorprice command with these arguments. */
  public static String doorprice(List<String> arguments) {
    return "doorprice " + arguments.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  /** The text as one word, in quotes if it needs them. */
  public static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A path in a form that cannot pass for an option. */
  public static String argument(Path path) {
    return path.toString().startsWith("-") ? "./" + path : path.toString();
  }
}
