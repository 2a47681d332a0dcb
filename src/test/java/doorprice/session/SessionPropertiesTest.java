package doorprice.session;

import static doorprice.session.TestSessions.replies;
import static doorprice.session.TestSessions.types;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SessionPropertiesTest {
  @Provide
  Arbitrary<Map<String, String>> settings() {
    return Combinators.combine(
            Arbitraries.of("0", "0.5", "1"),
            Arbitraries.of("none", "40/80", "supplier"),
            Arbitraries.of("truthful", "markup", "conceder", "adaptive"),
            Arbitraries.of("0", "0.2"),
            Arbitraries.of("partial", "take-all"))
        .as(
            (share, zones, strategy, absent, purchase) ->
                Map.of(
                    "pricing.freight-share",
                    share,
                    "pricing.zones",
                    zones,
                    "suppliers.strategy",
                    strategy,
                    "market.absent-chance",
                    absent,
                    "negotiation.purchase",
                    purchase));
  }

  @Property(tries = 20, seed = "16")
  void recordsTheSameBytesAsAPolicyThatPostsTheSamePrices(
      @ForAll("settings") Map<String, String> settings, @ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<Map<String, Double>> prices =
        Stream.generate(
                () ->
                    Map.of("pine", 120 * random.nextDouble(), "residue", 60 * random.nextDouble()))
            .limit(5)
            .toList();
    Path folder = Files.createTempDirectory(Path.of("target"), "session");
    var requests = new ArrayList<String>();
    requests.add(Json.line(Map.of("type", "open", "scenario", "tiny", "settings", settings)));
    requests.add(
        Json.line(
            Map.of("type", "start", "seed", seed, "out", folder.resolve("session").toString())));
    prices.forEach(one -> requests.add(Json.line(Map.of("type", "post", "prices", one))));
    requests.add("{'type':'finish','reason':'done'}");
    assertThat(types(replies(requests.toArray(String[]::new)))).doesNotContain("error");

    BlindPolicy list =
        game ->
            game.round() > prices.size()
                ? Move.stop("done")
                : Move.post(prices.get(game.round() - 1));
    Scenario scenario = Scenarios.open("tiny", settings).with(Map.of("seed", "" + seed));
    try (Simulator simulator = Simulator.start()) {
      simulator
          .play(
              scenario,
              new PolicySource("client", () -> list),
              Files.createDirectory(folder.resolve("policy")),
              Observer.NONE)
          .await();
    }
    assertThat(folder.resolve("session/events.jsonl"))
        .hasSameBinaryContentAs(folder.resolve("policy/events.jsonl"));
  }
}
