package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.plugin.PluginLoader;
import doorprice.scenario.Scenarios;
import doorprice.testing.Client;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveRunTest {
  @TempDir Path temp;
  private Viewer viewer;
  private Client client;
  private Path folder;
  private String run;

  @BeforeEach
  void openAScenario() throws Exception {
    viewer = new Viewer(temp.resolve("logs"));
    folder =
        viewer.open(Scenarios.read(Fixtures.SMALL, Map.of()), PluginLoader.builtInPolicy("ladder"));
    client = new Client(viewer.serve(0));
    run = client.opening();
  }

  @AfterEach
  void close() {
    viewer.close();
  }

  @Test
  void pausingPausesTheActorsAndStoppingSaysSoInTheLog() throws Exception {
    client.command(run, Map.of("action", "step"));
    client.command(run, Map.of("action", "step"));
    client.progress(run, seen -> seen.get("rounds").size() >= 2 && seen.hasNonNull("equilibrium"));
    Thread.sleep(500);
    assertThat(Fixtures.events(folder, "prices-posted")).hasSize(2);

    client.command(run, Map.of("action", "stop"));

    assertThat(client.end(run).get("state").asText()).isEqualTo("stopped");
    assertThat(client.end(run).get("rounds")).hasSize(2);
  }

  @Test
  void aRunThatNobodyFollowsEndsWithTheBytesThatNegotiateWrites() throws Exception {
    client.command(run, Map.of("action", "play", "speed", 100));

    Client.await(() -> Files.exists(folder.resolve("summary.json")), done -> done);

    Path plain = Fixtures.record(Fixtures.SMALL, temp.resolve("plain"));
    assertThat(folder.resolve("events.jsonl"))
        .hasSameBinaryContentAs(plain.resolve("events.jsonl"));
    assertThat(client.end(run).at("/deal/cost"))
        .isEqualTo(Fixtures.summary(plain).at("/deal/cost"));
  }

  @Test
  void aNewRunTakesAnotherSeedAndDemand() throws Exception {
    String other =
        client.start(Map.of("from", run, "seed", "9007199254740993", "energy_mmbtu", 1234.5));

    JsonNode setup = client.get("api/runs/" + other);
    assertThat(setup.get("scenario").asText()).isEqualTo("small");
    assertThat(setup.get("seed").asText()).isEqualTo("9007199254740993");
    assertThat(setup.get("energy_mmbtu").asDouble()).isEqualTo(1234.5);
  }

  @Test
  void aBadRequestForARunIsExplainedAndLeavesNoFolder() throws Exception {
    Path program = Files.writeString(temp.resolve("Mine.java"), "class Mine {}");
    Map<Object, String> faults =
        Map.of(
            Map.of("from", run, "policy", program.toString()),
            "not a built-in policy",
            Map.of("from", run, "strategy", program.toString()),
            "not a built-in strategy",
            Map.of("from", run, "energy_mmbtu", -5),
            "refinery.energy-mmbtu",
            Map.of("from", run, "seed", "soon"),
            "seed",
            Map.of("from", Fixtures.SMALL.toString()),
            "no such",
            "null",
            "JSON object",
            "{",
            "JSON object");

    for (Map.Entry<Object, String> fault : faults.entrySet()) {
      var response = client.post("api/runs", fault.getKey());
      assertThat(response.statusCode()).isIn(400, 404);
      assertThat(response.body()).contains(fault.getValue());
    }
    assertThat(Fixtures.list(temp.resolve("logs"))).hasSize(1);
  }

  @Test
  void aPersonPlaysBlindAndHasNoRegretAtTheEquilibriumsPrices() throws Exception {
    JsonNode best =
        Fixtures.summary(Fixtures.record(Fixtures.SMALL, temp.resolve("plain"))).get("equilibrium");
    String mine = client.start(Map.of("from", run, "by_hand", true));
    String commands = "api/runs/" + mine + "/commands";
    String feedstock = best.get("prices").fieldNames().next();
    JsonNode before =
        client.progress(
            mine,
            seen -> seen.at("/live/waiting_for").asInt() == 1 && seen.hasNonNull("equilibrium"));
    assertThat(before.at("/equilibrium/prices")).isEmpty();
    assertThat(client.get("api/runs/" + mine + "/suppliers/0").findValue("brackets")).isEmpty();

    assertThat(client.fetch("api/export?run=" + mine).body()).contains("finish the run first");
    for (Object slip : List.of(Map.of(feedstock, -1), Map.of(feedstock, "NaN"), Map.of("x", 1))) {
      assertThat(client.post(commands, post(1, slip)).statusCode()).isEqualTo(400);
    }
    client.command(mine, post(1, best.get("prices")));
    assertThat(client.post(commands, post(1, Map.of())).statusCode()).isEqualTo(409);
    client.progress(mine, seen -> seen.at("/live/waiting_for").asInt() == 2);
    client.command(mine, Map.of("action", "finish", "round", 2));

    JsonNode end = client.end(mine);
    assertThat(end.get("rounds")).hasSize(1);
    assertThat(end.at("/comparison/regret_low_percent").asDouble(1)).isCloseTo(0, within(1e-4));
    assertThat(client.get("api/runs/" + mine + "/suppliers/0").findValue("brackets")).isNotEmpty();
  }

  @Test
  void aPersonMayCorrectAPriceThatFellWherePricesOnlyRise() throws Exception {
    Path origin =
        Fixtures.record("tiny", temp.resolve("logs/rising"), "--set", "negotiation.prices=rising");
    String mine = client.start(Map.of("from", ServedRun.at(origin).id(), "by_hand", true));
    client.progress(mine, seen -> seen.at("/live/waiting_for").asInt() == 1);
    client.command(mine, post(1, Map.of("pine", 60)));
    client.progress(mine, seen -> seen.at("/live/waiting_for").asInt() == 2);

    assertThat(client.post("api/runs/" + mine + "/commands", post(2, Map.of("pine", 59))).body())
        .contains("no price may fall");
    client.command(mine, post(2, Map.of("pine", 61)));
    client.progress(mine, seen -> seen.at("/live/waiting_for").asInt() == 3);
  }

  @Test
  void forgottenRunsDoNotPileUpButNoGameByHandIsEndedToMakeRoom() throws Exception {
    Map<String, ?> byHand = Map.of("from", "tiny", "by_hand", true);
    var later = new ArrayList<String>();
    for (int count = 0; count < OpenRuns.MAX_LIVE; count++) {
      later.add(client.start(byHand));
      later.add(client.start(Map.of("from", "tiny", "paused", true)));
    }

    assertThat(client.post("api/runs", byHand).body()).contains("Finish one first");
    assertThat(client.end(run).get("warnings").toString()).contains("at most 8 at once");
    assertThat(client.get("api/library").get("runs"))
        .filteredOn(row -> row.get("status").asText().equals("running"))
        .extracting(row -> row.get("id").asText())
        .containsExactlyInAnyOrderElementsOf(later);
  }

  @Test
  void stoppingTheServerGivesAGameByHandItsDealAndSaysWhy() throws Exception {
    String mine = client.start(Map.of("from", "tiny", "by_hand", true));
    client.progress(mine, seen -> seen.at("/live/waiting_for").asInt() == 1);
    client.command(mine, post(1, Map.of("pine", 70, "residue", 35)));

    viewer.close();

    Path game =
        Fixtures.list(temp.resolve("logs")).stream()
            .filter(path -> !path.endsWith(folder.getFileName()))
            .findFirst()
            .orElseThrow();
    assertThat(Fixtures.summary(game).at("/deal/round").asInt()).isEqualTo(1);
    assertThat(List.of(game, folder))
        .allSatisfy(
            each ->
                assertThat(each.resolve("events.jsonl"))
                    .content()
                    .contains("the server was stopped"));
  }

  @Test
  void aRunRecordsItsUsersFilesAsTheyWereWhenItsCodeWasRead() throws Exception {
    Path policy = Files.writeString(temp.resolve("Mine.java"), "first");
    Path strategy = Files.writeString(temp.resolve("mine.py"), "first");
    viewer.offer(PluginLoader.builtInPolicy("ladder"), policy.toString());
    viewer.offer(PluginLoader.strategy("markup"), strategy.toString());
    Map<String, ?> request = Map.of("from", "tiny", "policy", "ladder", "strategy", "markup");
    String first = client.start(request);
    Files.writeString(policy, "edited, but not compiled again");
    Files.writeString(strategy, "edited");

    JsonNode found = client.get("api/differences?run=" + first + "&run=" + client.start(request));

    assertThat(found.get("files")).extracting(JsonNode::asText).containsExactly("mine.py");
  }

  private static Map<String, ?> post(int round, Object prices) {
    return Map.of("action", "post", "round", round, "prices", prices);
  }
}
