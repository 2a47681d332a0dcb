package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.RunFailedException;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerGamesTest {
  private final Scenario scenario = Scenarios.read(Cases.own("small"), Map.of());
  private final PackedScenario packed = PackedScenario.of(scenario, 0, List.of());

  private byte[] job(String policy) {
    return Json.line(new Job(1, packed.sha256(), new PluginId(policy, null), null, Map.of()))
        .getBytes(UTF_8);
  }

  @Test
  void aScenarioSurvivesPacking() {
    assertThat(packed.unpack()).isEqualTo(scenario);
    assertThat(PackedScenario.of(packed.unpack(), 0, List.of()).sha256())
        .isEqualTo(packed.sha256());
  }

  @Test
  void aStudyPacksTheColumnsThatOnlyItsVariantsUse() {
    Scenario extended = Scenarios.read(Cases.own("extended"), Map.of());
    Map<String, String> limit = Map.of("limits.moisture.max", "40");
    var entry = new Study.Entry(0, new Players(LoadedPlugin.builtInPolicy("ladder"), null), limit);
    var study = new Study("sweep", List.of(extended), List.of(entry), 1);
    assertThat(study.packs().get(0).unpack().with(limit)).isEqualTo(extended.with(limit));
  }

  @Test
  void aJobCannotNameCodeThatTheWorkerWasNotStartedWith() {
    try (var games = new WorkerGames(List.of(), List.of())) {
      assertThatThrownBy(() -> games.run(job("Mine.java"), name -> packed.bytes()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("was not offered");
    }
  }

  @Test
  void aJobCannotNameAStrategyThatWasNotOffered() throws InterruptedException {
    var ladder = new PluginId("ladder", null);
    var named = new Job(1, packed.sha256(), ladder, new PluginId("Mine.java", null), Map.of());
    var set = new Job(1, packed.sha256(), ladder, null, Map.of("suppliers.strategy", "exec:true"));
    try (var games = new WorkerGames(List.of(), List.of())) {
      assertThatThrownBy(() -> games.run(Json.line(named).getBytes(UTF_8), name -> packed.bytes()))
          .hasMessageContaining("strategy 'Mine.java', which was not offered");
      assertThat(games.run(Json.line(set).getBytes(UTF_8), name -> packed.bytes()))
          .asString(UTF_8)
          .contains("not a built-in strategy");
    }
  }

  @Test
  void aWorkerMustHaveThePolicysRevisionAndTheStrategy() {
    var variant =
        new StudyPlan.Variant(
            0, new PluginId("ladder", null), new PluginId("markup", null), Map.of(), 1, true);
    try (var games = new WorkerGames(List.of(), List.of())) {
      assertThat(games.capabilities()).containsAll(variant.capabilities());
    }
    assertThat(variant.capabilities()).containsOnly("policy:ladder@1", "strategy:markup@1");
  }

  @Test
  void aWorkerStopsIfItsJarIsReplaced(@TempDir Path folder) throws IOException {
    Path jar =
        Files.copy(
            Path.of("src/test/resources/released/6ff90f2/programs/compiled.jar"),
            folder.resolve("mine.jar"));
    LoadedPlugin<PolicySource> policy = LoadedPlugin.policyFromUser(jar.toString());
    byte[] job =
        Json.line(new Job(1, packed.sha256(), policy.id(), null, Map.of())).getBytes(UTF_8);
    Files.writeString(jar, "rebuilt");

    try (var games = new WorkerGames(List.of(policy), List.of())) {
      assertThatThrownBy(() -> games.run(job, name -> packed.bytes()))
          .isInstanceOf(RunFailedException.class)
          .hasMessageContaining("mine.jar was edited");
    }
  }

  @Test
  void aScenarioThatIsNotTheOneNamedIsRefused() {
    try (var games = new WorkerGames(List.of(), List.of())) {
      assertThatThrownBy(() -> games.run(job("ladder"), name -> new byte[0]))
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aWorkerPlaysACampaignOnTheYieldsThatItIsSent() throws InterruptedException {
    Scenario extended =
        Scenarios.read(Cases.own("extended"), Map.of("refinery.backup-price", "12"));
    var entry =
        new Study.Entry(
            0,
            new Players(LoadedPlugin.builtInPolicy("equilibrium"), null),
            Map.of("seasons.count", "2"));
    var study = new Study("sweep", List.of(extended), List.of(entry), 1);
    try (var games = new WorkerGames(List.of(), List.of())) {
      byte[] sent =
          games.run(
              Json.line(study.plan().job(1)).getBytes(UTF_8), name -> study.packs().get(0).bytes());
      // The first two equilibria in the case's values.json.
      assertThat(
              PlayedGame.parse(sent).orElseThrow().result().seasons().stream()
                  .mapToDouble(season -> season.deal().cost())
                  .toArray())
          .containsExactly(new double[] {11528674.23, 11474416.21}, within(12.0));
    }
  }
}
