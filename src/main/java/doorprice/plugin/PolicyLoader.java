package doorprice.plugin;

import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Turns what a user wrote for a policy into a source of policies. */
public final class PolicyLoader {

  private static final String JAR_CLASS = ".jar#";

  private PolicyLoader() {}

  /**
   * A policy named on the command line: a built-in name, {@code File.java}, {@code file.jar},
   * {@code file.jar#Class}, {@code file.py} or {@code exec:COMMAND}. This runs the user's code, so
   * never pass it text from a file or a request.
   */
  public static PolicySource fromUser(String spec) {
    String lower = spec.toLowerCase(Locale.ROOT);
    if (spec.startsWith(PolicySpec.EXEC)) {
      return ProgramPolicy.load(Program.parse(spec.substring(PolicySpec.EXEC.length())));
    }
    if (lower.endsWith(".java")) {
      return SourcePolicies.load(file(spec));
    }
    if (lower.endsWith(".py")) {
      return ProgramPolicy.load(Program.python(file(spec)));
    }
    if (lower.endsWith(".jar")) {
      return JarPolicies.load(file(spec), "");
    }
    if (spec.contains(JAR_CLASS)) {
      int name = spec.lastIndexOf(JAR_CLASS) + JAR_CLASS.length();
      return JarPolicies.load(file(spec.substring(0, name - 1)), spec.substring(name));
    }
    return BuiltInPolicies.find(spec)
        .orElseThrow(
            () -> unknown(spec, "For your own, name a .java, .jar or .py file, or exec:COMMAND"));
  }

  /** A policy named in a scenario file or a web request. It reads no file and runs no program. */
  public static PolicySource builtIn(String name) {
    return BuiltInPolicies.find(name)
        .orElseThrow(
            () ->
                unknown(
                    name,
                    "A policy of your own runs only when it is named on the command line, as in"
                        + " --policy MyPolicy.java"));
  }

  /** Whether the text has the form of a policy's file, which need not exist. */
  static boolean namesAFile(String spec) {
    String lower = spec.toLowerCase(Locale.ROOT);
    return Stream.of(".java", ".py", ".jar").anyMatch(lower::endsWith) || spec.contains(JAR_CLASS);
  }

  private static BadInputException unknown(String name, String advice) {
    return new BadInputException(
        Text.format(
            "'%s' is not a built-in policy; choose from %s.\n%s.",
            name, String.join(", ", BuiltInPolicies.names()), advice));
  }

  private static Path file(String name) {
    try {
      Path file = Path.of(name);
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(name + ": no such policy file, or it cannot be read");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": not a valid file name");
    }
  }
}
