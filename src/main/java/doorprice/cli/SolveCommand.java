package doorprice.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.blend.Budget;
import doorprice.equilibrium.Certificate;
import doorprice.game.BestPrices;
import doorprice.game.CentralPlanning;
import doorprice.game.Comparisons;
import doorprice.game.PaperMethods;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.market.PurchaseMode;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Prove the best door prices, and a single owner's best plan.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice solve south-carolina --certificate proof.json",
      "  doorprice solve south-carolina --set negotiation.purchase=take-all --time-limit 20",
      "  doorprice solve tiny --method kkt --only equilibrium --json"
    })
final class SolveCommand implements Callable<Integer> {
  /** The central search may spend this much on narrowing a gap that is already small enough. */
  private static final double SPARE_WORK = 2_000;

  enum Only {
    CENTRAL,
    EQUILIBRIUM
  }

  enum Method {
    CUTS,
    KKT,
    RELAXATION
  }

  /** What solve prints; a part that was not asked for is left out. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Solution(
      String status,
      String method,
      String purchase,
      Summary.@Nullable Central central,
      Summary.@Nullable Equilibrium equilibrium,
      @Nullable Double decentralizationPercent,
      @Nullable String certificate) {}

  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      description = "A scenario's folder, or a bundled one's name.")
  private String source;

  @Option(
      names = "--only",
      completionCandidates = Words.Parts.class,
      paramLabel = "central|equilibrium",
      description = "Solve one of the two.")
  private @Nullable Only only;

  @Option(
      names = "--method",
      completionCandidates = Words.Methods.class,
      paramLabel = "cuts|kkt|relaxation",
      description =
          "For the equilibrium: our search (default); the paper's single-level model, which is"
              + " always take-all and suits small markets; or its lower bound.")
  private Method method = Method.CUTS;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "For the whole search; then the best answer and its bound are given. Default: 60.")
  private double seconds = 60;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "A new file for the proof. Default: certificate.json in a new folder under logs/.")
  private @Nullable Path certificateFile;

  @Mixin private ScenarioOptions options;
  @Mixin private Terminal terminal;

  private @Nullable Path saved;

  @Override
  public Integer call() {
    checkOptions();
    Scenario scenario = Scenarios.open(source, options.overrides());
    terminal.warnWithoutRounds(scenario);
    var rules = new Rules(scenario);
    long start = System.nanoTime();
    Summary.Central central = null;
    Summary.Equilibrium equilibrium = null;
    if (only != Only.EQUILIBRIUM) {
      Budget budget = budget("central plan", only == null ? seconds / 2 : seconds);
      central = CentralPlanning.of(rules, scenario.market(), budget, SPARE_WORK).plan();
    }
    if (only != Only.CENTRAL) {
      double left = Math.max(seconds / 2, seconds - (System.nanoTime() - start) / 1e9);
      equilibrium = equilibrium(scenario, rules, budget("equilibrium", left));
    }
    var solution =
        new Solution(
            status(central, equilibrium),
            Text.word(method),
            Text.word(method == Method.KKT ? PurchaseMode.TAKE_ALL : rules.terms().purchase()),
            central,
            equilibrium,
            central == null || equilibrium == null
                ? null
                : Comparisons.of(null, central, equilibrium).decentralizationPercent(),
            saved == null ? null : saved.toString());
    terminal.result(solution, () -> new SolutionReport(terminal, scenario).print(solution));
    return solution.status.equals("infeasible") ? Exit.NO_DEAL : Exit.DONE;
  }

  private void checkOptions() {
    if (!(seconds >= 0 && seconds <= 1e9)) {
      throw new BadInputException("--time-limit " + seconds + ": give seconds, from 0 up");
    }
    if (certificateFile != null && (method != Method.CUTS || only == Only.CENTRAL)) {
      throw new BadInputException("--certificate: only the equilibrium by --method cuts has one");
    }
    if (certificateFile != null && Files.exists(certificateFile)) {
      throw new BadInputException(
          certificateFile + ": the file exists, and nothing is overwritten; name a new one");
    }
    if (certificateFile != null
        && !Files.isDirectory(certificateFile.toAbsolutePath().resolveSibling("."))) {
      throw new BadInputException(certificateFile + ": its folder does not exist");
    }
  }

  private Summary.Equilibrium equilibrium(Scenario scenario, Rules rules, Budget budget) {
    if (method == Method.KKT) {

      return PaperMethods.kkt(rules, scenario.market(), budget);
    }
    if (method == Method.RELAXATION) {
      return PaperMethods.relaxation(rules, scenario.market(), budget);
    }
    BestPrices best = BestPrices.of(rules, scenario.market(), budget);
    best.certificate().ifPresent(certificate -> save(certificate, scenario));
    return best.summary();
  }

  private void save(Certificate certificate, Scenario scenario) {
    try {
      saved =
          certificateFile != null
              ? certificateFile
              : SafeFiles.newFolder(Path.of("logs"), scenario.name() + "-solve")
                  .resolve("certificate.json");
      SafeFiles.write(saved, Json.line(certificate) + "\n");
    } catch (BadInputException unwritable) {
      terminal.warn("the certificate was not saved, as logs/ cannot be written; use --certificate");
    }
  }

  /** The least certain of the parts' statuses. */
  private static String status(
      Summary.@Nullable Central central, Summary.@Nullable Equilibrium equilibrium) {
    List<String> parts =
        Stream.of(
                central == null ? null : central.status(),
                equilibrium == null ? null : equilibrium.status())
            .filter(Objects::nonNull)
            .toList();
    return Stream.of("infeasible", "time-limit", "estimate", "undefined")
        .filter(parts::contains)
        .findFirst()
        .orElse("optimal");
  }

  private Budget budget(String what, double limitSeconds) {
    long start = System.nanoTime();
    long interval = Duration.ofSeconds(terminal.interactive() ? 1 : 5).toNanos();
    long[] next = {start + interval};
    return Budget.ofTime(
        Duration.ofNanos(Math.round(limitSeconds * 1e9)),
        (cost, bound) -> {
          if (System.nanoTime() - next[0] > 0) {
            next[0] = System.nanoTime() + interval;
            String best =
                Double.isFinite(cost)
                    ? Text.format(
                        ", best %s, gap %.4f %%", Text.dollars(cost), 100 * (1 - bound / cost))
                    : "";
            terminal.progress(
                Text.format(
                    "%s, %.0f s: bound %s%s",
                    what, (System.nanoTime() - start) / 1e9, Text.dollars(bound), best));
          }
        });
  }
}
