package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.testing.Client;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server tells the page under freight shares and zones. */
class PaymentRuleViewTest {
  @TempDir Path temp;
  private Viewer viewer;
  private Client client;

  @BeforeEach
  void serve() {
    viewer = new Viewer(temp.resolve("logs"));
    client = new Client(viewer.serve(0));
  }

  @AfterEach
  void close() {
    viewer.close();
  }

  @Test
  void aFewZonesHaveEveryPriceInEachRoundsDigest() throws Exception {
    Path run = Fixtures.record("tiny", temp.resolve("run"), "--set", "pricing.zones=120");
    viewer.open(run);

    JsonNode setup = client.get("api/runs/" + client.opening());
    JsonNode progress = client.end(client.opening());

    assertThat(setup.get("keys").findValuesAsText("name"))
        .containsExactly("pine@1", "residue@1", "residue@2");
    assertThat(setup.get("suppliers").findValuesAsText("zone")).containsExactly("0", "0", "1");
    assertThat(
            progress.get("rounds").findValues("key_prices").stream()
                .map(PaymentRuleViewTest::numbers))
        .containsExactlyElementsOf(loggedPrices(run));
    assertThat(numbers(progress.at("/equilibrium/key_prices")))
        .isEqualTo(numbers(Fixtures.summary(run).at("/equilibrium/prices")));
    assertThat(numbers(progress.at("/rounds/2/prices"))).containsExactly(70.0, 67.5);
    assertThat(numbers(progress.at("/rounds/2/lowest_prices"))).containsExactly(70.0, 35.0);
  }

  @Test
  void manyZonesPricesAreLeftInTheLogAndOnlySomeAreSaved() throws Exception {
    Path run =
        Fixtures.record(
            Fixtures.withManySuppliers(temp.resolve("scenario")),
            temp.resolve("run"),
            "--set",
            "pricing.zones=supplier",
            "--policy",
            "shadow-price");
    viewer.open(run);
    String id = client.opening();
    List<List<Double>> logged = loggedPrices(run);

    assertThat(client.end(id).get("rounds").findValues("key_prices")).allMatch(JsonNode::isNull);
    for (int round = 1; round <= logged.size(); round++) {
      assertThat(numbers(client.get("api/runs/" + id + "/rounds/" + round + "/prices")))
          .isEqualTo(logged.get(round - 1));
    }
    assertThat(client.fetch("api/runs/" + id + "/rounds/0/prices").statusCode()).isEqualTo(404);

    RunView view = RunView.of(ServedRun.at(run));
    view.read(Duration.ofMinutes(1));
    List<RoundHistory.Digest> rounds = view.progress(0, Integer.MAX_VALUE, null).rounds();
    assertThat(SavedPage.roundsWithPrices(view.setup(), rounds, 1_000_000))
        .hasSameSizeAs(rounds)
        .hasSizeGreaterThan(3);
    assertThat(SavedPage.roundsWithPrices(view.setup(), rounds, 1))
        .containsOnly(1, Fixtures.summary(run).at("/deal/round").asInt(), rounds.size());
  }

  @Test
  void theMovesOfPricesNameTheFurthest() {
    double[] before = {10, 20, 30, 40};

    assertThat(PriceMoves.between(before, new double[] {11, 15, 30, 42}, 2))
        .isEqualTo(new PriceMoves(2, 1, 1, -5, 15, 1));
    assertThat(PriceMoves.between(before, before, 2)).isNull();
  }

  @Test
  void aNewRunTakesAnotherRuleAndKeepsTheZoneColumnThroughRunsThatDoNotUseIt() throws Exception {
    viewer.open(
        Fixtures.record(
            Fixtures.tinyWithZones(temp.resolve("zoned"), "west", "east"), temp.resolve("run")));

    String rings =
        client.start(Map.of("from", client.opening(), "zones", "120", "freight_share", 1));
    String named = client.start(Map.of("from", rings, "zones", "column"));

    JsonNode setup = client.get("api/runs/" + named);
    assertThat(setup.get("scenario").asText()).isEqualTo("zoned");
    assertThat(setup.get("zones")).extracting(JsonNode::asText).containsExactly("east", "west");
    assertThat(client.get("api/library").get("runs"))
        .extracting(row -> row.get("rule").textValue())
        .containsExactlyInAnyOrder(
            null, "farmgate price, rings at 120 miles", "farmgate price, named zones");
  }

  @Test
  void aBadRuleIsExplained() throws Exception {
    Map<Object, String> faults =
        Map.of(
            Map.of("from", "tiny", "zones", "80/40"), "nearest first",
            Map.of("from", "tiny", "zones", "column"), "needs a column named zone",
            Map.of("from", "tiny", "freight_share", 50), "pricing.freight-share");

    for (Map.Entry<Object, String> fault : faults.entrySet()) {
      var response = client.post("api/runs", fault.getKey());
      assertThat(response.statusCode()).isEqualTo(400);
      assertThat(response.body()).contains(fault.getValue());
    }
    assertThat(client.get("api/library").get("runs")).isEmpty();
  }

  @Test
  void aPersonsPriceForAFeedstockServesTheZonesThatTheyDoNotName() throws Exception {
    String run = client.start(Map.of("from", "tiny", "by_hand", true, "zones", "120"));
    JsonNode before =
        client.progress(
            run,
            seen -> seen.at("/live/waiting_for").asInt() == 1 && seen.hasNonNull("equilibrium"));
    assertThat(before.at("/equilibrium/key_prices")).isEmpty();
    assertThat(before.at("/equilibrium/lowest_prices").isNull()).isTrue();

    assertThat(client.post("api/runs/" + run + "/commands", post(Map.of("pine@9", 1))).body())
        .contains("did you mean 'pine@1'");
    client.command(run, post(Map.of("pine", 70, "residue", 35, "residue@2", 30)));

    JsonNode after = client.progress(run, seen -> seen.get("rounds").size() == 1);
    assertThat(numbers(after.at("/rounds/0/key_prices"))).containsExactly(70.0, 35.0, 30.0);
  }

  private static Map<String, ?> post(Map<String, ?> prices) {
    return Map.of("action", "post", "round", 1, "prices", prices);
  }

  private static List<List<Double>> loggedPrices(Path run) {
    return Fixtures.events(run, "prices-posted").stream()
        .map(event -> numbers(event.get("prices")))
        .toList();
  }

  private static List<Double> numbers(JsonNode values) {
    return values.valueStream().map(JsonNode::asDouble).toList();
  }
}
