package doorprice.cli;

import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Json;
import doorprice.support.Text;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's output: a report or one JSON object on standard output, the rest on error. */
final class Terminal {
  private static final int PROGRESS_WIDTH = 79;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  private boolean progressShown;

  boolean wantsJson() {
    return json;
  }

  /** Whether a person is watching, so that a line can be redrawn. */
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24 the only harm is a redrawn log line.
  boolean interactive() {
    return System.console() != null;
  }

  /** Standard output, for a command that streams. Text from users must be made printable first. */
  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Prints the value as JSON if that was asked for, and otherwise runs the report. */
  void result(Object value, Runnable report) {
    clearProgress();
    if (json) {
      out().print(Json.pretty(value));
    } else {
      report.run();
    }
    out().flush();
  }

  /** One line of a report. */
  synchronized void line(String text) {
    clearProgress();
    out().println(Text.printable(text));
  }

  void table(TextTable table) {
    table.lines().forEach(this::line);
  }

  /** One line on standard error. */
  synchronized void note(String text) {
    clearProgress();
    spec.commandLine().getErr().println(Text.printable(text));
  }

  /** A scenario's warnings, for a command that plays no rounds. */
  void warnWithoutRounds(Scenario scenario) {
    scenario.warnings().forEach(this::warn);
    if (scenario.settings().suppliersPushBack()
        || scenario.settings().get(Setting.ROUND_COST) > 0) {
      warn("the market.* settings have no effect here: markets push back only in a negotiation");
    }
  }

  void warn(String text) {
    note("warning: " + text);
  }

  /** Redraws one line in a terminal, and adds a line anywhere else: call it sparingly. */
  synchronized void progress(String text) {
    if (!interactive()) {
      note(text);
      return;
    }
    redraw(Text.printable(text));
    progressShown = true;
  }

  private synchronized void clearProgress() {
    if (progressShown) {
      redraw("");
      progressShown = false;
    }
  }

  private void redraw(String text) {
    PrintWriter err = spec.commandLine().getErr();
    err.print("\r" + (text + " ".repeat(PROGRESS_WIDTH)).substring(0, PROGRESS_WIDTH) + "\r");
    err.flush();
  }
}
