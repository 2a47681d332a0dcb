package doorprice.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The operating system's locale, in whose character set Java reads file names and arguments. The
 * Unix launchers replace one that has only ASCII: see src/dist/environment.sh.
 */
public final class SystemLocale {
  /** What Java puts in place of a byte that the character set lacks. */
  private static final char UNREADABLE = 0xFFFD;

  private SystemLocale() {}

  /** Refuses arguments that Java has garbled. */
  public static void requireReadable(String... arguments) {
    for (String argument : arguments) {
      if (isGarbled(argument)) {
        throw new BadInputException(problem("the argument", argument));
      }
    }
  }

  /** Why relative paths cannot work, if they cannot. */
  public static Optional<String> workingDirectoryProblem() {
    String name = System.getProperty("user.dir");
    return isGarbled(name) ? Optional.of(problem("the working directory", name)) : Optional.empty();
  }

  /** Java would put a relative path under the garbled name, and so make a stray folder. */
  static void requireReachable(Path path) throws IOException {
    if (!path.isAbsolute() && workingDirectoryProblem().isPresent()) {
      throw new IOException("Java cannot read the working directory's name in this locale");
    }
  }

  private static boolean isGarbled(String name) {
    return name.indexOf(UNREADABLE) >= 0;
  }

  private static String problem(String what, String name) {
    String charset = System.getProperty("sun.jnu.encoding");
    String advice =
        "UTF-8".equals(charset)
            ? "write it in UTF-8, or set LC_ALL to the locale in which it was written"
            : "set LC_ALL=C.UTF-8, or start doorprice with its launcher";
    return Text.format(
        "%s '%s' has characters that Java cannot read in this locale (%s); %s",
        what, name.replace(UNREADABLE, '?'), charset, advice);
  }

  /** Undoes the launcher's change in the environment of a user's program. */
  public static void restoreCallers(Map<String, String> environment) {
    String callers = System.getProperty("doorprice.caller.LC_ALL");
    if (callers == null) {
      return;
    }
    if (callers.isEmpty()) {
      environment.remove("LC_ALL");
    } else {
      environment.put("LC_ALL", callers);
    }
  }
}
