package doorprice.plugin;

import doorprice.support.SystemLocale;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** A process and all that it starts, which end together, at the latest when doorprice does. */
final class ProcessTree {
  // A process group still holds the children of a program that crashed; its tree no longer does.
  private static final Optional<String> SETSID = Program.find("setsid");

  private final Process process;
  private final Thread atShutdown = new Thread(this::killOnce, "plugin-kill");
  private List<ProcessHandle> seen = List.of();
  private boolean killed;

  private ProcessTree(Process process) {
    this.process = process;
  }

  static ProcessTree start(List<String> command) throws IOException {
    var words = new ArrayList<>(command);
    SETSID.ifPresent(setsid -> words.add(0, setsid));
    var builder = new ProcessBuilder(words);
    SystemLocale.restoreCallers(builder.environment());
    var tree = new ProcessTree(builder.start());
    try {
      Runtime.getRuntime().addShutdownHook(tree.atShutdown);
    } catch (IllegalStateException shuttingDown) {
      tree.killOnce();
    }
    return tree;
  }

  Process process() {
    return process;
  }

  /** Notes the present descendants, before the process ends and they can no longer be traced. */
  synchronized void noteDescendants() {
    seen = process.isAlive() ? process.descendants().toList() : seen;
  }

  void kill() {
    killOnce();
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook stays, and finds nothing left to do.
    }
  }

  private synchronized void killOnce() {
    if (killed) {
      return;
    }
    killed = true;
    noteDescendants();
    // Through the handle, because Process.destroyForcibly would also discard its last output.
    process.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    if (SETSID.isPresent()) {
      killGroup();
    }
  }

  private void killGroup() {
    try {
      Process kill =
          new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
      kill.waitFor(5, TimeUnit.SECONDS);
    } catch (IOException e) {
      LoggerFactory.getLogger(ProcessTree.class).debug("cannot end a program's process group", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
