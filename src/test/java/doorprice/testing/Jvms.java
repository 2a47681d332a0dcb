package doorprice.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Commands run from the packaged jar, each in a JVM and a working directory of its own. */
public final class Jvms implements AutoCloseable {
  private static final String JAR = Path.of("target/doorprice.jar").toAbsolutePath().toString();
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** A running command, and the file that collects all that it prints. */
  public record Jvm(Process process, Path log) {
    /** Waits for the pattern to be printed, and returns its last group. */
    public String await(String pattern) throws IOException, InterruptedException {
      Instant deadline = Instant.now().plus(PATIENCE);
      while (true) {
        boolean hopeless = !process.isAlive() || Instant.now().isAfter(deadline);
        Matcher found = Pattern.compile(pattern).matcher(output());
        if (found.find()) {
          return found.group(found.groupCount());
        }
        if (hopeless) {
          throw new AssertionError("never printed '" + pattern + "':\n" + output());
        }
        Thread.sleep(100);
      }
    }

    public void succeeds() throws IOException, InterruptedException {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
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

  /** Runs a command. A list among the arguments stands for its items. */
  public Jvm start(Map<String, String> environment, Object... args) throws IOException {
    return java(environment, List.of("-jar", JAR), args);
  }

  /** Runs a program that embeds doorprice. */
  public Jvm embed(Path classes, Object... mainClassAndArgs) throws IOException {
    return java(Map.of(), List.of("-cp", JAR + File.pathSeparator + classes), mainClassAndArgs);
  }

  private Jvm java(Map<String, String> environment, List<String> options, Object... args)
      throws IOException {
    Path home = Files.createTempDirectory(temp, "jvm");
    var command = new ArrayList<>(List.of(tool("java"), "-XX:TieredStopAtLevel=1", "-Xmx256m"));
    command.addAll(options);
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
