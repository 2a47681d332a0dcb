package doorprice.cli;

import doorprice.comparison.ExactSolution;
import doorprice.comparison.ExactSolution.Method;
import doorprice.comparison.PriceSheet;
import doorprice.equilibrium.Certificate;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.report.Definitions;
import doorprice.report.terminal.SearchTicker;
import doorprice.report.terminal.SolutionReport;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import doorprice.support.TaskPool;
import doorprice.support.TaskPool.Pending;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {
      "Find and prove the equilibrium and the central plan.",
      Definitions.EQUILIBRIUM,
      Definitions.SHEET,
      Definitions.CENTRAL_PLAN
    },
    footer = {
      "  doorprice solve south-carolina --certificate proof.json",
      "  doorprice solve south-carolina-forest --set pricing.zones=40/80",
      "  doorprice solve tiny --method kkt --only equilibrium --json"
    })
final class SolveCommand implements Callable<Integer> {

  enum Only {
    CENTRAL,
    EQUILIBRIUM
  }

  @Option(
      names = "--only",
      completionCandidates = Completions.Parts.class,
      paramLabel = "central|equilibrium",
      description = "Solve one of the two.")
  private @Nullable Only only;

  @Option(
      names = "--method",
      completionCandidates = Completions.Methods.class,
      paramLabel = "cuts|kkt|relaxation",
      description =
          "How to find the equilibrium. The default, cuts, is doorprice's own search. kkt is the paper's single-level model, which is always take-all and suits small markets. relaxation gives only that model's lower bound.")
  private Method method = Method.CUTS;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "The time for the whole search. When it is up, the cheapest answer found is given with its bound. Default: 60.")
  private double seconds = 60;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "A new file for the proof. Default: certificate.json in a new folder under logs/.")
  private @Nullable Path certificateFile;

  @Option(names = "--no-certificate", description = "Do not save the proof.")
  private boolean noCertificate;

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  private @Nullable Path saved;

  @Override
  public Integer call() throws InterruptedException {
    Duration time = timeLimit(seconds);
    if (certificateFile != null) {
      checkCertificate(certificateFile);
    }
    Scenario scenario = source.openWithoutRounds(terminal);
    ExactSolution solution = solve(scenario, time);
    terminal.computed(solution, () -> new SolutionReport(terminal, scenario).print(solution));
    return solution.status() == SolveStatus.INFEASIBLE ? ExitStatus.NO_DEAL : ExitStatus.DONE;
  }

  private ExactSolution solve(Scenario scenario, Duration time) throws InterruptedException {
    var rules = new Rules(scenario);
    Market market = scenario.market();
    try (var pool = new TaskPool(2)) {
      Pending<Summary.Central> central =
          only == Only.EQUILIBRIUM
              ? null
              : pool.start(
                  () -> ExactSolution.solveCentral(rules, market, budget("central plan", time)));
      Pending<Summary.Equilibrium> sheet =
          only == Only.CENTRAL || method != Method.CUTS
              ? null
              : pool.start(() -> PriceSheet.of(rules, market, budget("sheet", time)));
      Summary.Equilibrium equilibrium =
          only == Only.CENTRAL
              ? null
              : ExactSolution.solveEquilibrium(
                  method,
                  rules,
                  market,
                  budget("equilibrium", time),
                  proof -> save(proof, scenario));
      return ExactSolution.of(
          method,
          rules,
          market,
          central == null ? null : central.get(),
          equilibrium,
          sheet == null ? null : sheet.get(),
          saved);
    }
  }

  static Duration timeLimit(double seconds) {
    if (!(seconds >= 0 && seconds <= 1e9)) {
      throw new BadInputException("--time-limit " + seconds + ": give seconds, from 0 up");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  private void checkCertificate(Path file) {
    if (noCertificate) {
      throw new BadInputException("--certificate and --no-certificate conflict; give one of them");
    }
    if (method != Method.CUTS || only == Only.CENTRAL) {
      throw new BadInputException("--certificate: only the equilibrium by --method cuts has one");
    }
    SafeFiles.requireNew(file);
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new BadInputException(file + ": its folder does not exist");
    }
  }

  private void save(Certificate certificate, Scenario scenario) {
    if (noCertificate) {
      return;
    }
    try {
      saved =
          certificateFile != null
              ? certificateFile
              : SafeFiles.newFolder(Path.of("logs"), scenario.name() + "-solve")
                  .resolve("certificate.json");
    } catch (BadInputException unwritable) {
      terminal.warn("the certificate was not saved, as logs/ cannot be written; use --certificate");
      return;
    }
    SafeFiles.writeNew(saved, out -> out.write(Json.line(certificate) + "\n"));
  }

  private Budget budget(String subject, Duration limit) {
    return Budget.ofTime(limit, new SearchTicker(terminal, subject));
  }
}
