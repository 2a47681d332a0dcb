package doorprice.cli;

import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.study.Entrant;
import doorprice.study.Results;
import doorprice.study.Study;
import doorprice.study.analysis.Remarks;
import doorprice.study.analysis.Tournament;
import doorprice.study.report.TournamentReport;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code doorprice tournament}. */
@Command(
    name = "tournament",
    description = "Rank pricing policies by playing each on the same scenarios and draws.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice tournament south-carolina --policies ladder,shadow-price,explorer",
      "  doorprice tournament south-carolina my-market \\",
      "      --policies MyPolicy.java,explorer --replications 30 --out logs/mine",
      "  doorprice tournament south-carolina --replications 200 --listen 127.0.0.1"
    })
final class TournamentCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      arity = "1..*",
      description = "Folders, or bundled scenarios' names.")
  private List<String> scenarioNames;

  @Option(
      names = "--policies",
      paramLabel = "P",
      completionCandidates = Words.Policies.class,
      split = ",",
      description = "Built-in policies or your own, as for negotiate (default: all built in).")
  private @Nullable List<String> policies;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Draws of each scenario, which every policy plays (default: 10).")
  private int replications = 10;

  @Mixin private ScenarioOptions settings;
  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    return options.run(terminal, this::design, TournamentCommand::publish);
  }

  private Study design() {
    Map<String, String> overrides = settings.overrides();
    if (overrides.containsKey(Setting.POLICY.key())) {
      throw new BadInputException("--set negotiation.policy has no effect here; use --policies");
    }
    List<Scenario> scenarios =
        scenarioNames.stream().map(name -> Scenarios.open(name, overrides)).toList();
    List<Entrant> entrants = entrants();
    var entries = new ArrayList<Study.Entry>();
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      for (Entrant entrant : entrants) {
        entries.add(new Study.Entry(scenario, entrant, Map.of()));
      }
    }
    return new Study("tournament", scenarios, entries, replications);
  }

  private List<Entrant> entrants() {
    var entrants = new ArrayList<Entrant>();
    var names = new HashSet<String>();
    for (String spec : policies == null ? BuiltInPolicies.names() : policies) {
      Entrant entrant = Entrant.fromUser(spec.strip());
      if (!names.add(entrant.id().name())) {
        throw new BadInputException(
            "--policies: two are called '" + entrant.id().name() + "'; drop or rename one");
      }
      entrants.add(entrant);
    }
    if (entrants.isEmpty()) {
      throw new BadInputException("--policies: name at least one, as in ladder,explorer");
    }
    return entrants;
  }

  private static void publish(StudyOutput output) {
    Results results = output.results();
    Tournament tournament = Tournament.of(results);
    var report = new TournamentReport(tournament);
    output.add("ranking", "ranking.csv", tournament.rankingRows());
    output.add("pairs", "pairs.csv", tournament.pairRows());
    output.finish(
        report.html(),
        Remarks.labels(results.plan()),
        Remarks.on(results.plan(), results.outcomes()),
        () -> {
          output.show("Ranking: means, with 95 % confidence intervals", report.ranking());
          if (!tournament.pairs().isEmpty()) {
            output.show("Paired tests of regret on the same draws", report.pairs());
          }
        });
  }
}
