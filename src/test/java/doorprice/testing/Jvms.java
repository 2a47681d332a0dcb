package doorprice.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Commands run from the packaged jar, each in a JVM and a working directory of its own. */
public final class Jvms implements AutoCloseable {
  /** A short run ends before the optimizing compiler has paid for itself. */
  public static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  /**
   * In a long run it pays, with the tuning of the tests' own JVMs, less what may print a warning.
   */
  public static final List<String> BOTH_COMPILERS =
      List.of(
          "-XX:TieredStopAtLevel=4",
          "@" + Path.of("src/test/jvm.options").toAbsolutePath(),
          "-XX:-UseTransparentHugePages");

  private static final Path JAR = Path.of("target/doorprice.jar").toAbsolutePath();

  /** A running command, and the file that collects all that it prints. */
  public record Jvm(Process process, Path log) {
    /** Waits for the pattern to be printed, and returns its last group. */
    public String await(String pattern) throws IOException, InterruptedException {
      return Printed.await(pattern, this::output, process::isAlive);
    }

    public void succeeds() throws IOException, InterruptedException {
      if (!process.waitFor(Printed.PATIENCE.toSeconds(), TimeUnit.SECONDS)
          || process.exitValue() != 0) {
        throw new AssertionError(process + ":\n" + output());
      }
    }

    public String output() throws IOException {
      return Files.readString(log);
    }
  }

  private final Path temp;
  private final List<Process> started = new ArrayList<>();

  public Jvms(Path temp) {
    this.temp = temp;
  }

  public static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** The words that start the jar, for a test that runs it in some other way. */
  public static List<String> doorprice() throws IOException {
    return java(ClassArchive.optionFor(JAR), "-jar", JAR.toString());
  }

  /** The options alone, for a program that starts Java and the jar itself. */
  public static List<String> options() throws IOException {
    return java(ClassArchive.optionFor(JAR)).stream().skip(1).toList();
  }

  /** Java with options for a short run, and then these. */
  static List<String> java(String... options) {
    return Stream.concat(
            Stream.of(tool("java"), QUICK_COMPILER, "-XX:+UseSerialGC", "-Xms64m", "-Xmx256m"),
            Stream.of(options))
        .toList();
  }

  /** Runs a command. A list among the arguments stands for its items. */
  public Jvm start(Map<String, String> environment, Object... args) throws IOException {
    return run(environment, doorprice(), args);
  }

  /** Runs a program that embeds doorprice. */
  public Jvm embed(Path classes, Object... mainClassAndArgs) throws IOException {
    return run(
        Map.of(),
        java(ClassArchive.optionFor(JAR), "-cp", JAR + File.pathSeparator + classes),
        mainClassAndArgs);
  }

  Jvm run(Map<String, String> environment, List<String> java, Object... args) throws IOException {
    Path home = Files.createTempDirectory(temp, "jvm");
    var command = new ArrayList<>(java);
    Stream.of(args)
        .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
        .forEach(arg -> command.add(arg.toString()));
    Path log = home.resolve("log");
    var builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    started.add(process);
    return new Jvm(process, log);
  }

  public Jvm start(Object... args) throws IOException {
    return start(Map.of(), args);
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
