package doorprice.bench;

import doorprice.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Games a second on two cores against one. One game uses several threads, so {@code --threads 1} is
 * not one core: each run is the real command, pinned with taskset. Needs Linux.
 */
final class CoresBenchmark {
  private static final String SCENARIO = Timing.cases().get(0);
  private static final double TARGET = 1.7;
  private static final int REPLICATIONS = Integer.getInteger("doorprice.bench.replications", 100);
  private static final int REPEATS = Timing.repeats(1);
  private static final List<String> POLICIES = List.of("ladder", "explorer");
  private static final int GAMES = REPLICATIONS * POLICIES.size();

  /** Games a second over the whole command, and over its second half, when the JIT has settled. */
  private record Rates(double whole, double warm) {}

  private CoresBenchmark() {}

  static void run(PrintStream out) {
    try {
      List<Integer> cores = allowedCores();
      if (cores.size() < 2) {
        out.println("Cores: not measured; it needs Linux and two cores.");
        return;
      }
      var one = new ArrayList<Rates>();
      var two = new ArrayList<Rates>();
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        one.add(measure(cores.get(0).toString()));
        two.add(measure(cores.get(0) + "," + cores.get(1)));
      }
      Timing.header(
          out,
          Text.format(
              "A tournament of %d games on %s, median of %d runs",
              GAMES, Path.of(SCENARIO).getFileName(), REPEATS),
          "games a second",
          "one core",
          "two cores",
          "ratio",
          "target " + TARGET + "x");
      out.println(row("second half of the games", one, two, Rates::warm));
      out.println(row("whole command, JVM start included", one, two, Rates::whole));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String row(
      String label, List<Rates> one, List<Rates> two, ToDoubleFunction<Rates> rate) {
    double slow = one.stream().mapToDouble(rate).sorted().toArray()[REPEATS / 2];
    double fast = two.stream().mapToDouble(rate).sorted().toArray()[REPEATS / 2];

    return Text.format(
        "| %s | %.2f | %.2f | %.2fx | %s |",
        label, slow, fast, fast / slow, Timing.verdict(fast / slow >= TARGET));
  }

  private static Rates measure(String cores) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(Timing.scratch());
    Path log = folder.resolve("log");
    Path ledger = folder.resolve("out/games.jsonl");
    var command = new ArrayList<>(List.of("taskset", "-c", cores, "./doorprice", "tournament"));
    command.addAll(
        List.of(
            SCENARIO,
            "--set",
            "quality.samples-file=ignore",
            "--policies",
            String.join(",", POLICIES)));
    command.addAll(List.of("--replications", "" + REPLICATIONS, "--out", folder + "/out"));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      long half = awaitGames(process, ledger, GAMES / 2);
      long all = awaitGames(process, ledger, GAMES);
      if (process.waitFor() != 0) {
        throw new IOException("the tournament failed:\n" + Files.readString(log));
      }
      return new Rates(GAMES * 1e9 / (System.nanoTime() - start), GAMES * 0.5e9 / (all - half));
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** The time at which the ledger has that many lines. */
  private static long awaitGames(Process process, Path ledger, int games)
      throws IOException, InterruptedException {
    long read = 0;
    int lines = 0;
    while (lines < games && !process.waitFor(50, TimeUnit.MILLISECONDS)) {
      if (Files.exists(ledger)) {
        try (InputStream in = Files.newInputStream(ledger)) {
          in.skipNBytes(read);
          for (byte next : in.readAllBytes()) {
            read++;
            lines += next == '\n' ? 1 : 0;
          }
        }
      }
    }
    return System.nanoTime();
  }

  private static List<Integer> allowedCores() throws IOException {
    Path status = Path.of("/proc/self/status");
    var cores = new ArrayList<Integer>();
    for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
      if (line.startsWith("Cpus_allowed_list:")) {
        for (String range : line.replaceAll("[^-,0-9]", "").split(",", -1)) {
          String[] ends = range.split("-", -1);
          IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
              .forEach(cores::add);
        }
      }
    }
    return cores;
  }
}
