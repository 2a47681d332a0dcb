package doorprice.bench;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The Python package: a step of its environment against SciPy, and its memory over many games. */
final class PythonBenchmark {
  private static final String PYTHON = System.getenv().getOrDefault("DOORPRICE_PYTHON", "python3");

  private PythonBenchmark() {}

  static void steps(PrintStream out) {
    Timing.header(
        out,
        "A step of Env: mean milliseconds, and how many times faster than in SciPy",
        "case",
        "prices within, %",
        "feasible, %",
        "SciPy",
        "all 3,000 steps",
        "the first 200",
        "the last 1,500",
        "with each game's start and regret");
    for (String folder : Timing.cases()) {
      out.print(
          Files.exists(Path.of(folder, "samples.csv"))
              ? script("env_step.py", folder)
              : "| " + folder + " | not measured: the script needs a samples.csv | | | | | | |\n");
    }
    Timing.header(
        out,
        "Steps a second, with each game's start and end",
        "case",
        "one Env",
        "a vector of 16",
        "times as many");
    Timing.cases().forEach(folder -> out.print(script("vector_step.py", folder)));
  }

  static void memory(PrintStream out) {
    String folder = Timing.cases().get(0);
    Timing.header(
        out,
        "MB after so many games on "
            + folder
            + ": Python resident, Java resident, Java's live objects",
        "through",
        "100",
        "250",
        "500",
        "750",
        "1,000");
    out.print(script("session_memory.py", folder));
  }

  private static String script(String name, String folder) {
    return Timing.command(
            Map.of("PYTHONPATH", "src/python", "DOORPRICE_JAR", "target/doorprice.jar"),
            List.of(PYTHON, "src/bench/python/" + name, folder))
        .out();
  }
}
