package doorprice.cli;

import doorprice.cluster.Endpoint;
import doorprice.cluster.Network;
import doorprice.cluster.Worker;
import doorprice.study.LoadedPlugin;
import doorprice.study.WorkerGames;
import doorprice.support.ExitStatus;
import doorprice.support.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code doorprice worker}. */
@Command(
    name = "worker",
    description = {
      "Join a sweep, tournament or study that has --listen, and play its games.",
      "It waits for one study after another until it is stopped."
    },
    footer = {
      "  doorprice worker",
      "  doorprice worker --join 127.0.0.1:4000 --policy MyPolicy.java --once",
      "  doorprice worker --join head.example.org --listen node1.example.org \\",
      "      --tls-key node1.p12 --tls-trust cluster.pem"
    })
final class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--join",
      paramLabel = "HOST[:PORT]",
      description = "The study's --listen, spelt the same (default: ${DEFAULT-VALUE}).")
  private String join = "127.0.0.1:" + StudyOptions.DEFAULT_PORT;

  @Option(
      names = "--listen",
      paramLabel = "HOST[:PORT]",
      description =
          "This host's own address (default: 127.0.0.1, on any free port). Any address other than loopback needs TLS.")
  private String listen = "127.0.0.1";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Games at a time (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--policy",
      paramLabel = "P",
      description =
          "A policy of your own to offer besides the built-in ones. Repeatable. A worker runs no"
              + " other code, whatever a study asks.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "S",
      description = "A suppliers' strategy of your own to offer, in the same way. Repeatable.")
  private List<String> strategies = new ArrayList<>();

  @Option(names = "--once", description = "Exit when the first study ends or is lost.")
  private boolean once;

  @Mixin private TlsOptions tls;
  @Mixin private CommandTerminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    StudyOptions.requireThreads(threads, 1);
    var network =
        new Network(
            Endpoint.parse(listen, 0),
            Endpoint.parse(join, StudyOptions.DEFAULT_PORT),
            tls.load(terminal));
    network.loopbackWarning().ifPresent(terminal::warn);
    try (var games =
        new WorkerGames(
            policies.stream().map(LoadedPlugin::policyFromUser).toList(),
            strategies.stream().map(LoadedPlugin::strategyFromUser).toList())) {
      var worker = new Worker(network, Version.CURRENT, threads, games, terminal::note);
      do {
        worker.workForOneStudy();
      } while (!once);
      terminal.result(Map.of("games", worker.delivered()), () -> {});
    }
    return ExitStatus.DONE;
  }
}
