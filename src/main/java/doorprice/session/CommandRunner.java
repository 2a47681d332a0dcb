package doorprice.session;

import java.io.PrintWriter;

/** The command line, which a session lends to its client. */
@FunctionalInterface
public interface CommandRunner {
  /** Runs one command, and returns its exit status. */
  int run(PrintWriter out, PrintWriter err, String... arguments);
}
