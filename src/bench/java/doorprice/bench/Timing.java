package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the parts share: their cases, clocks and table rows. */
final class Timing {
  private static final String CASES =
      "../shared/cases/state,../shared/cases/state-flat,../shared/real/sc-forest,"
          + "scenarios/south-carolina,scenarios/south-carolina-even";

  /** A command's wall time, its peak resident memory, and its standard output. */
  record Run(double seconds, double megabytes, String out) {
    JsonNode json() {
      try {
        return Json.MAPPER.readTree(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Timing() {}

  /** Scenario folders: by default, the reference cases that are there, then the bundled states. */
  static List<String> cases() {
    List<String> found =
        Stream.of(System.getProperty("doorprice.bench.cases", CASES).split(",", -1))
            .filter(folder -> Files.isDirectory(Path.of(folder)))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException("doorprice.bench.cases names no folder");
    }
    return found;
  }

  /** How often to run a whole command. */
  static int repeats(int byDefault) {
    return Integer.getInteger("doorprice.bench.repeats", byDefault);
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(int repeats, DoubleSupplier figure) {
    return DoubleStream.generate(figure).limit(repeats).sorted().toArray()[repeats / 2];
  }

  /** The median of five runs, after the JIT has had the given time on the same work. */
  static double warmSeconds(double warmUpSeconds, Runnable work) {
    for (double spent = 0; spent < warmUpSeconds; ) {
      spent += seconds(work);
    }
    return median(5, () -> seconds(work));
  }

  /** Runs the launcher with these Java options. */
  static Run doorprice(String javaOptions, String... args) {
    return new Launcher(Launcher.CHECKOUT.script(), Map.of("JAVA_OPTS", javaOptions))
        .run(List.of(args));
  }

  static Run command(String... words) {
    return command(Map.of(), List.of(words));
  }

  /** Runs with these variables added, and without the caller's JAVA_OPTS. */
  static Run command(Map<String, String> environment, List<String> words) {
    try {
      Path out = scratch();
      Path err = out.resolveSibling("err");
      var builder =
          new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().remove("JAVA_OPTS");
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.start();
      double megabytes = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        megabytes = Math.max(megabytes, peakMegabytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException(
            String.join(" ", words)
                + " exited "
                + process.exitValue()
                + ":\n"
                + Files.readString(err));
      }
      return new Run(seconds, megabytes, Files.readString(out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  // Linux only; elsewhere, or once the process is gone, it is 0.
  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  /** An unused path under target/, for a file or a folder. */
  static Path scratch() {
    return SafeFiles.newFolder(Path.of("target/bench"), "run").resolve("out");
  }

  static void header(PrintStream out, String title, String... columns) {
    out.println(title + System.lineSeparator());
    out.println("| " + String.join(" | ", columns) + " |");
    out.println("|---".repeat(columns.length) + "|");
  }

  static String verdict(boolean met) {
    return met ? "met" : "missed";
  }

  /** A benchmark of two different answers would mean nothing. */
  static void requireSame(String what, double ours, double theirs) {
    requireSame(what, ours, theirs, 2e-6);
  }

  static void requireSame(String what, double ours, double theirs, double relativeTolerance) {
    if (!(Math.abs(ours - theirs) <= relativeTolerance * Math.abs(ours))) {
      throw new IllegalStateException(what + " gave " + theirs + ", not " + ours);
    }
  }
}
