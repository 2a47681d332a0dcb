package doorprice.cli;

import doorprice.session.Session;
import doorprice.support.Cleanup;
import doorprice.support.ExitStatus;
import java.io.InputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code doorprice session}. */
@Command(
    name = "session",
    description = {
      "Serve another program with games and commands, in JSON lines.",
      "It reads standard input and writes standard output. It opens no port, and ends when its input does. The basic requests are in docs/python.md."
    },
    footer = {"  doorprice session < requests.jsonl"})
final class SessionCommand implements Callable<Integer> {
  @Option(
      names = "--drop-pending",
      description =
          "When the input ends, exit at once, even in the middle of a request. For a client that waits for each reply.")
  private boolean dropPending;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    InputStream requests = System.in;
    // A user's Java policy or strategy must not be able to take a request.
    System.setIn(InputStream.nullInputStream());
    var session = new Session(Main::run, spec.commandLine().getOut(), spec.commandLine().getErr());
    try (var alsoOnInterrupt = new Cleanup(session::close)) {
      session.serve(requests, dropPending ? () -> System.exit(ExitStatus.DONE) : () -> {});
    } finally {
      System.setIn(requests);
    }
    return ExitStatus.DONE;
  }
}
