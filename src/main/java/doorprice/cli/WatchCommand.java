package doorprice.cli;

import static java.util.Objects.requireNonNull;

import doorprice.campaign.StoredCampaign;
import doorprice.plugin.PluginLoader;
import doorprice.policy.PolicySource;
import doorprice.replay.RecordedRun;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.study.StoredStudy;
import doorprice.support.BadInputException;
import doorprice.support.Cleanup;
import doorprice.support.SafeFiles;
import doorprice.support.Shell;
import doorprice.web.Viewer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The watch command. */
@Command(
    name = "watch",
    description = {
      "Show a negotiation in a browser, live or replayed.",
      "It serves the page to this machine only, and prints its address. With no argument it offers"
          + " the bundled scenarios and recent runs."
    },
    footer = {
      "  doorprice watch",
      "  doorprice watch south-carolina --policy explorer",
      "  doorprice watch south-carolina-forest --policy explorer \\",
      "      --set refinery.backup-price=12 --set seasons.count=20",
      "  doorprice watch logs/RUN logs/OTHER-RUN",
      "  doorprice watch logs/RUN --export replay.html"
    })
final class WatchCommand implements Runnable {
  private static final int USUAL_PORT = 8642;
  private static final int MAX_PORT = 65_535;

  @Parameters(
      arity = "0..2",
      paramLabel = "SCENARIO|RUN",
      description =
          "A scenario to play, a recorded run or campaign to replay, or a folder of runs to choose from."
              + " Name two to see them side by side.")
  private List<Path> targets = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 for any free port. Default: " + USUAL_PORT + " if it is free.")
  private @Nullable Integer port;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "The policy that plays the scenario, as for negotiate. The page offers it too.")
  private @Nullable String policy;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Write one HTML file that replays with no server, and exit.")
  private @Nullable Path export;

  @Option(
      names = "--logs",
      paramLabel = "DIR",
      description = "Where recent runs are found and new ones recorded. Default: logs.")
  private Path logs = Path.of("logs");

  @Mixin private StrategyOption strategyOption;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private CommandTerminal terminal;

  /** What --json prints: the page's address or the file written, and the runs that it opens. */
  record Result(@Nullable URI address, @Nullable String file, List<String> runs) {}

  @Override
  public void run() {
    checkOptions();
    var viewer = new Viewer(logs);
    try (var alsoOnInterrupt = new Cleanup(viewer::close)) {
      show(viewer);
    }
  }

  private void show(Viewer viewer) {
    // Whatever can be wrong is found before a run is begun, so that a slip leaves no folder behind.
    PolicySource chosen = policy == null ? null : PluginLoader.policy(policy);
    Map<String, String> overrides = scenarioOptions.overrides();
    Optional<StrategySource> strategy = strategyOption.load(overrides);
    strategy.ifPresent(source -> viewer.offer(source, requireNonNull(strategyOption.spec())));
    List<Supplier<Path>> openings = new ArrayList<>();
    for (Path target : targets) {
      if (RecordedRun.isRun(target)) {
        openings.add(() -> viewer.open(target));
      } else if (StoredCampaign.isCampaign(target)) {
        Path first = RecordedRun.open(StoredCampaign.open(target).firstRun()).folder();
        openings.add(() -> viewer.open(first));
      } else if (!offerRuns(viewer, target)) {
        Scenario scenario = Scenarios.open(target.toString(), overrides);
        if (strategy.isEmpty()) {
          BuiltInStrategies.of(scenario);
        }
        PolicySource source =
            chosen != null
                ? chosen
                : PluginLoader.builtInPolicy(scenario.settings().get(Setting.POLICY));
        scenario.warnings().forEach(terminal::warn);
        openings.add(() -> viewer.open(scenario, source));
      }
    }
    if (chosen != null) {
      viewer.offer(chosen, requireNonNull(policy));
    }
    URI address = export == null ? serve(viewer) : null;
    List<String> runs = openings.stream().map(opening -> opening.get().toString()).toList();
    if (export != null) {
      viewer.save(export);
      terminal.result(
          new Result(null, export.toString(), runs),
          () -> terminal.line("Wrote " + export + ". Open it in a browser."));
      return;
    }
    terminal.result(new Result(address, null, runs), () -> terminal.line("Open " + address));
    terminal.note("Press Ctrl-C to stop.");
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      terminal.note("Stopped.");
    }
  }

  private boolean offerRuns(Viewer viewer, Path target) {
    boolean offered = !isScenario(target) && viewer.offerRunsUnder(target);
    if (!offered && !isScenario(target) && StoredStudy.isStudy(target)) {
      throw new BadInputException(
          target
              + ": this study recorded no runs; to watch one of its games, run: "
              + Shell.doorprice(List.of("replay", Shell.argument(target), "1", "--watch")));
    }
    if (offered && export != null) {
      throw new BadInputException(target + ": this folder holds several runs; export one of them");
    }
    return offered;
  }

  private static boolean isScenario(Path target) {
    return !RecordedRun.isRun(target)
        && !StoredCampaign.isCampaign(target)
        && (!Files.isDirectory(target) || Files.exists(target.resolve("scenario.conf")));
  }

  private URI serve(Viewer viewer) {
    if (port != null) {
      return viewer.serve(port);
    }
    try {
      return viewer.serve(USUAL_PORT);
    } catch (BadInputException inUse) {
      return viewer.serve(0);
    }
  }

  private void checkOptions() {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw new BadInputException("--port " + port + ": a port is from 0 to " + MAX_PORT);
    }
    if (!scenarioOptions.overrides().isEmpty()
        && targets.stream().noneMatch(WatchCommand::isScenario)) {
      throw new BadInputException(
          "--set and --seed change a scenario, and none is named; a run replays as it was played");
    }
    if (export == null) {
      return;
    }
    if (targets.isEmpty() || port != null) {
      throw new BadInputException("--export needs a run or a scenario, and no --port");
    }
    SafeFiles.requireNew(export);
    if (!Files.isDirectory(export.toAbsolutePath().resolveSibling("."))) {
      throw new BadInputException(export + ": there is no such folder to write it in");
    }
  }
}
