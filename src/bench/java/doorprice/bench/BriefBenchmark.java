package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.Scenarios;
import doorprice.scenario.synthetic.Generator;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** {@code solve}, {@code brief} and {@code brief --sites}, run by turns. */
final class BriefBenchmark {
  private BriefBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "brief against solve: median seconds. On south-carolina-forest the targets are 5x and 15x",
        "case",
        "solve",
        "brief",
        "brief --sites",
        "MB with --sites",
        "sites proved");
    for (String name : List.of("south-carolina-forest", "south-carolina", "south-carolina-even")) {
      out.println(row(name, name, Timing.repeats(5)));
    }
    Path large = Timing.scratch();
    Scenarios.write(new Generator(3_100, 1).scenario("large"), large);
    out.println(row("3,100 generated", large.toString(), 1));
  }

  private static String row(String name, String folder, int repeats) {
    var solve = new Runs();
    var brief = new Runs();
    var sites = new Runs();
    for (int repeat = 0; repeat < repeats; repeat++) {
      solve.add(TimedCommand.SOLVE.run(Launcher.CHECKOUT, folder, ""));
      brief.add(brief(folder, "--sites=false"));
      sites.add(brief(folder, "--sites"));
    }
    Timing.requireSame("brief", sheetCost(solve), sheetCost(brief));
    JsonNode tried = sites.last().json().required("sites");
    return Text.format(
        "| %s | %.2f | %.2f (%.1fx) | %.2f (%.1fx) | %.0f | %d of %d |",
        name,
        solve.medianSeconds(),
        brief.medianSeconds(),
        brief.medianSeconds() / solve.medianSeconds(),
        sites.medianSeconds(),
        sites.medianSeconds() / solve.medianSeconds(),
        sites.last().megabytes(),
        tried.findValuesAsText("status").stream().filter("optimal"::equals).count(),
        tried.size());
  }

  private static Timing.Run brief(String folder, String option) {
    return Launcher.CHECKOUT.run(
        List.of("brief", folder, "--json", "--out", Timing.scratch().toString(), option));
  }

  private static double sheetCost(Runs runs) {
    return runs.last().json().requiredAt("/sheet/cost").asDouble();
  }
}
