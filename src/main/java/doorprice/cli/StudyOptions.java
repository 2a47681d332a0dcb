package doorprice.cli;

import doorprice.cluster.Endpoint;
import doorprice.cluster.Network;
import doorprice.report.Terminal;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.study.StudyFolder;
import doorprice.study.StudyResults;
import doorprice.study.StudyRunner;
import doorprice.study.StudyScenarios;
import doorprice.study.report.StudyOutput;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.SafeFiles;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a sweep, a tournament or the paper's study is played and kept. */
final class StudyOptions {
  static final int DEFAULT_PORT = 25_520;
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the results (default: a new one under logs/). Name the folder of a"
              + " stopped run to resume it.")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Games at a time here (default: one for each core); 0 leaves all to workers.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--record",
      description = "Keep every game's run folder. Without it, 'replay' records one on demand.")
  private boolean record;

  @Option(
      names = "--keep-failed",
      description =
          "When resuming, do not play again the games in which a policy or a strategy failed.")
  private boolean keepFailed;

  @Option(
      names = "--redo-old-games",
      description =
          "When resuming, play again the games of a built-in policy that has changed since, and those of an earlier rule for who sells.")
  private boolean redoOldGames;

  @Option(
      names = "--listen",
      paramLabel = "HOST[:PORT]",
      description =
          "Let workers join at this address of this host (default port: "
              + DEFAULT_PORT
              + "; 0 picks one). Any address other than loopback needs TLS.")
  private @Nullable String listen;

  @Mixin private TlsOptions tls;

  /** Turns results into files and a report. */
  interface Publisher {
    void publish(StudyOutput output) throws InterruptedException;
  }

  /** The folder that was named, which may hold a study to resume. */
  Optional<Path> out() {
    return Optional.ofNullable(out);
  }

  /** For work that no worker can take. */
  int localThreads() {
    return Math.max(1, threads);
  }

  /** Plays what is missing, has the results published, and returns the exit status. */
  int run(Terminal terminal, Function<StudyScenarios, Study> design, Publisher publisher)
      throws InterruptedException {
    var options =
        new StudyRunner.Options(
            threads, network(terminal), tls.arguments(), record, keepFailed, redoOldGames);
    var scenarios = new StudyScenarios(out);
    Study study = design.apply(scenarios);
    scenarios.warnings().forEach(study::warn);
    String label = study.plan().kind() + "-" + study.plan().scenarios().get(0).name();
    Path path = out == null ? SafeFiles.newFolder(Path.of("logs"), label) : out;
    try (StudyFolder folder = StudyFolder.open(path, study)) {
      study.warnings().forEach(terminal::warn);
      terminal.note(
          "To resume after a stop, run the same command with --out "
              + Shell.quote(Shell.argument(path)));
      StudyResults results = StudyRunner.run(study, folder, options, terminal);
      publisher.publish(new StudyOutput(study, results, path, terminal));
      if (results.complete()) {
        return ExitStatus.DONE;
      }
      Text.indentedLines("error: " + whyIncomplete(results)).forEach(terminal::note);
      return ExitStatus.FAILED;
    }
  }

  private static String whyIncomplete(StudyResults results) {
    List<GameResult> errors = results.errors();
    GameResult first = errors.isEmpty() ? results.outcomes().get(0) : errors.get(0);
    return (errors.isEmpty()
            ? "no game was played out"
            : "games without a result: " + errors.size())
        + ". Resuming tries them again. The first is "
        + StudyResults.describe(results.plan(), first.game())
        + ": "
        + first.reason();
  }

  static void requireThreads(int threads, int least) {
    if (threads < least || threads > MAX_THREADS) {
      throw new BadInputException(
          ("--threads " + threads + ": give " + least + " to " + MAX_THREADS)
              + (threads == 0 ? ", or nobody would play" : ""));
    }
  }

  private @Nullable Network network(Terminal terminal) {
    requireThreads(threads, listen == null ? 1 : 0);
    if (listen == null) {
      if (tls.given()) {
        throw new BadInputException("--tls-key and --tls-trust are for workers; add --listen");
      }
      return null;
    }
    if (record) {
      throw new BadInputException(
          "--record cannot keep the games that workers play; drop it, and use 'replay' afterwards");
    }
    return new Network(Endpoint.parse(listen, DEFAULT_PORT), null, tls.load(terminal));
  }
}
