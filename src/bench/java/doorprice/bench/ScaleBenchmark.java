package doorprice.bench;

import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;

/** How whole commands grow with the samples, and with the suppliers. */
final class ScaleBenchmark {
  private ScaleBenchmark() {}

  static void samples(PrintStream out) {
    String folder = Timing.cases().get(0);
    Timing.header(
        out,
        "negotiate on " + Path.of(folder).getFileName() + " with drawn samples, in a 256 MB heap",
        "samples",
        "seconds",
        "peak resident MB");
    for (int samples : new int[] {125, 1_250, 20_000}) {
      Timing.Run run =
          Timing.doorprice(
              "-Xmx256m",
              "negotiate",
              folder,
              "--json",
              "--out",
              Timing.scratch().toString(),
              "--set",
              "quality.samples-file=ignore",
              "--set",
              "risk.samples=" + samples);
      out.println(Text.format("| %,d | %.1f | %.0f |", samples, run.seconds(), run.megabytes()));
    }
  }

  static void suppliers(PrintStream out) {
    Timing.header(
        out,
        "Generated markets of 7 feedstocks",
        "suppliers",
        "explorer: seconds",
        "rounds",
        "seconds a round",
        "peak resident MB",
        "regret, %",
        "solve: seconds",
        "status");
    for (int suppliers : new int[] {46, 310, 3_100, 31_000}) {

      String folder = Timing.scratch().toString();
      Timing.doorprice("", "generate", "--suppliers", "" + suppliers, "--out", folder);
      Timing.Run played =
          TimedCommand.NEGOTIATE.run(Launcher.CHECKOUT, folder, "--policy explorer");
      Timing.Run solved = TimedCommand.SOLVE.run(Launcher.CHECKOUT, folder, "");
      int rounds = played.json().get("rounds").asInt();
      out.println(
          Text.format(
              "| %,d | %.1f | %d | %.2f | %.0f | %.3f | %.1f | %s |",
              suppliers,
              played.seconds(),
              rounds,
              played.seconds() / rounds,
              played.megabytes(),
              played.json().at("/comparison/regret_high_percent").asDouble(),
              solved.seconds(),
              solved.json().get("status").asText()));
    }
  }
}
