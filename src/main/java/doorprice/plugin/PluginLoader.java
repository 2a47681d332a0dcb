package doorprice.plugin;

import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.BuiltIn;
import doorprice.support.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns what a user wrote for a policy or a strategy into a source of them. On the command line
 * that is a built-in name, {@code File.java}, {@code file.jar}, {@code file.jar#Class}, {@code
 * file.py} or {@code exec:COMMAND}.
 */
public final class PluginLoader {
  private static final String JAR_CLASS = ".jar#";

  private PluginLoader() {}

  /** This runs the user's code, so never pass it text from a file or a web request. */
  public static PolicySource policy(String spec) {
    if (new PluginSpec(spec).isClients()) {
      return ClientPlayers.offered(PluginKind.POLICY, spec)
          .policy(ClientPlayers.nameIn(PluginKind.POLICY, spec));
    }
    return load(
        PluginKind.POLICY, spec, ProgramPolicy::load, JavaPolicy::source, BuiltInPolicies::find);
  }

  /** This runs the user's code, so never pass it text from a file or a web request. */
  public static StrategySource strategy(String spec) {
    if (new PluginSpec(spec).isClients()) {
      return ClientPlayers.offered(PluginKind.STRATEGY, spec)
          .strategy(ClientPlayers.nameIn(PluginKind.STRATEGY, spec));
    }
    return load(
        PluginKind.STRATEGY,
        spec,
        ProgramStrategy::load,
        JavaStrategy::source,
        BuiltInStrategies::find);
  }

  /** A policy named in a scenario file or a web request. It reads no file and runs no program. */
  public static PolicySource builtInPolicy(String name) {
    return BuiltInPolicies.find(name)
        .orElseThrow(() -> BuiltIn.refusal("policy", name, BuiltInPolicies.allNames()));
  }

  private static <S> S load(
      PluginKind kind,
      String spec,
      Function<Program, S> ofProgram,
      Function<PluginClass, S> ofClass,
      Function<String, Optional<S>> builtIn) {
    String lower = spec.toLowerCase(Locale.ROOT);
    if (spec.startsWith(PluginSpec.EXEC)) {
      return ofProgram.apply(Program.parse(spec.substring(PluginSpec.EXEC.length())));
    }
    if (lower.endsWith(".java")) {
      return ofClass.apply(SourcePlugins.load(kind, file(kind, spec)));
    }
    if (lower.endsWith(".py")) {
      return ofProgram.apply(Program.python(file(kind, spec)));
    }
    if (lower.endsWith(".jar")) {
      return ofClass.apply(JarPlugins.load(kind, file(kind, spec), ""));
    }
    if (spec.contains(JAR_CLASS)) {
      int name = spec.lastIndexOf(JAR_CLASS) + JAR_CLASS.length();
      Path jar = file(kind, spec.substring(0, name - 1));
      return ofClass.apply(JarPlugins.load(kind, jar, spec.substring(name)));
    }
    return builtIn.apply(spec).orElseThrow(() -> unknown(kind, spec));
  }

  /** Whether the text has the form of a plug-in's file, which need not exist. */
  static boolean namesAFile(String spec) {
    String lower = spec.toLowerCase(Locale.ROOT);
    return Stream.of(".java", ".py", ".jar").anyMatch(lower::endsWith) || spec.contains(JAR_CLASS);
  }

  private static BadInputException unknown(PluginKind kind, String name) {
    if (kind.other().builtInNames().contains(name)) {
      return new BadInputException(kind.other().adviceOnOption("'" + name + "'"));
    }
    return new BadInputException(
        Text.format(
            "'%s' is not a built-in %s; choose from %s.\nFor your own, name a .java, .jar or .py file, or exec:COMMAND.",
            name, kind.word(), String.join(", ", kind.builtInNames())));
  }

  private static Path file(PluginKind kind, String name) {
    try {
      Path file = Path.of(name);
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(
            name + ": no such " + kind.word() + " file, or it cannot be read");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": not a valid file name");
    }
  }
}
