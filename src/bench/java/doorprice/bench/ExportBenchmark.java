package doorprice.bench;

import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The ledger and the export of a long run and of an unrecorded tournament, in a small heap. */
final class ExportBenchmark {
  private ExportBenchmark() {}

  static void run(PrintStream out) {
    String market = Timing.scratch().toString();
    String run = Timing.scratch().toString();
    String tournament = Timing.scratch().toString();
    Timing.doorprice("", "generate", "--suppliers", "3100", "--seed", "7", "--out", market);
    int rounds =
        Timing.doorprice(
                "",
                "negotiate",
                market,
                "--policy",
                "fixed-step",
                "--set",
                "policy.step=0.25",
                "--json",
                "--out",
                run)
            .json()
            .get("rounds")
            .asInt();
    Timing.doorprice(
        "",
        "tournament",
        market,
        "--policies",
        "fixed-step,percent-raise",
        "--replications",
        "2",
        "--out",
        tournament);
    Timing.header(
        out,
        Text.format(
            "3,100 suppliers in a 256 MB heap; the run has %d rounds and a log of %d MB",
            rounds, Path.of(run, "events.jsonl").toFile().length() >> 20),
        "logs",
        "rows",
        "seconds",
        "peak resident MB");
    out.println(row("RUN", run, "ledger"));
    out.println(row("RUN", run, "ledger --rounds 1- --by supplier"));
    out.println(row("RUN", run, "export"));
    out.println(row("RUN", run, "export --rounds 1-"));
    out.println(row("TOURNAMENT", tournament, "ledger --across policy"));
    out.println(row("TOURNAMENT", tournament, "export"));
  }

  private static String row(String name, String folder, String question) {
    var words = new ArrayList<>(List.of("logs", folder, "--json"));
    words.addAll(List.of(question.split(" ", -1)));
    boolean exports = question.startsWith("export");
    if (exports) {
      words.addAll(List.of("--out", Timing.scratch().toString()));
    }
    Timing.Run asked = Timing.doorprice("-Xmx256m", words.toArray(String[]::new));
    long rows =
        asked
            .json()
            .get("rows")
            .valueStream()
            .mapToLong(row -> exports ? row.get("rows").asLong() : 1)
            .sum();
    return Text.format(
        "| `%s %s` | %,d | %.0f | %.0f |",
        name, question, rows, asked.seconds(), asked.megabytes());
  }
}
