package doorprice.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import doorprice.report.Terminal;
import doorprice.support.MadeBy;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The terminal of the running command, and its option --json. */
final class CommandTerminal extends Terminal {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  private record Stamped(@JsonUnwrapped Object result, MadeBy madeBy) {}

  /** As {@link #result}, for figures that a solver gave: the JSON also says what made them. */
  void computed(Object value, Runnable report) {
    result(new Stamped(value, MadeBy.BUILD), report);
  }

  @Override
  public boolean wantsJson() {
    return json;
  }

  @Override
  public PrintWriter out() {
    return spec.commandLine().getOut();
  }

  @Override
  protected PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
