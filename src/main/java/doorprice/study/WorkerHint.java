package doorprice.study;

import doorprice.cluster.Endpoint;
import doorprice.cluster.Network;
import doorprice.report.Terminal;
import doorprice.support.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the user how to start a worker that can play all of a study's games. */
final class WorkerHint {
  private WorkerHint() {}

  /** The command works as it is on this host; {@code tlsOptions} are the study's own. */
  static void print(
      Study study, Network network, Endpoint hub, List<String> tlsOptions, Terminal terminal) {
    var arguments = new ArrayList<>(List.of("worker", "--join", hub.toString()));
    if (network.tls() != null) {
      // The certificate names this host as the study's address does.
      arguments.addAll(List.of("--listen", hub.host()));
      arguments.addAll(tlsOptions);
    }
    study.plugins().forEach(plugin -> arguments.addAll(plugin.arguments()));
    Optional<String> warning = network.loopbackWarning();
    warning.ifPresent(terminal::warn);
    terminal.note(
        (warning.isEmpty() ? "Workers can join" : "Only workers on this host can join")
            + " with: "
            + Shell.doorprice(arguments));
    if (network.tls() != null) {
      terminal.note(
          "A worker needs DOORPRICE_TLS_PASSWORD too. On another host, give --listen and --tls-key that host's own name and key.");
    }
  }
}
