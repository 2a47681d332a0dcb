package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeTest {
  @TempDir Path temp;

  private JsonNode turns(Object... options) throws IOException {
    var words =
        new ArrayList<Object>(
            List.of(
                "campaign",
                Policies.CASE,
                "--json",
                "--out",
                Files.createTempDirectory(temp, "campaign"),
                "--set=refinery.backup-price=50",
                "--set=seasons.count=3",
                "--set=seasons.rounds=1"));
    words.addAll(List.of(options));
    Cli played = Cli.run(words.toArray());
    assertThat(played.exit()).as(played.err()).isZero();
    return played.json().get("turns");
  }

  private static List<Double> prices(JsonNode turns) {
    return turns.valueStream().map(turn -> turn.at("/prices/poplar").asDouble()).toList();
  }

  @ParameterizedTest
  @CsvSource({"true, 102, 103", "false, 101, 101"})
  void aJavaPolicyLivesOnOnlyIfItRemembers(boolean remembers, double second, double third)
      throws IOException {
    Path policy =
        new Policies(temp)
            .java(
                "int price = 100; public boolean remembers() { return " + remembers + "; }",
                "if (talks.lastSeason().isPresent() != talks.season() > 1) throw new Error(); int now = ++price; return talks.post(f -> now);");
    assertThat(prices(turns("--policy", policy))).containsExactly(101.0, second, third);
  }

  @Test
  void aProgramThatRemembersIsToldOfEachSeason() throws IOException {
    String program =
        new Policies(temp)
            .program(
                """
            import json, sys
            print('{"type":"hello","protocol":1,"remembers":true}', flush=True)
            starts = []
            for message in map(json.loads, sys.stdin):
                if message["type"] == "start":
                    starts.append(message)
                    assert message["season"] == len(starts)
                    past = message["last_season"]
                else:
                    price = past["prices"]["poplar"] + 10 if past else 100
                    print(json.dumps({"type": "post", "prices": {"poplar": price}}), flush=True)
            """);
    assertThat(prices(turns("--policy", program))).containsExactly(100.0, 110.0, 120.0);
  }

  @Test
  void aProgramThatKnowsNothingOfSeasonsStartsAfresh() throws IOException {
    String program = new Policies(temp).python(false, "send(type='post', prices={'poplar': 100})");
    assertThat(prices(turns("--policy", program))).containsExactly(100.0, 100.0, 100.0);
  }

  @Test
  void aStrategyThatRemembersIsToldWhatItSold() throws IOException {
    Path strategy =
        new Policies(temp)
            .write(
                "Tiring.java",
                """
            import doorprice.strategy.*;
            public class Tiring implements SupplierStrategy {
              int turns;
              public boolean remembers() { return true; }
              public java.util.Map<String, Double> offer(Turn turn) {
                if (++turns != turn.season()) throw new Error("it forgot");
                return turn.offer(line -> line.lastSeason() == null ? 8 : line.lastSeason().tons() / 2);
              }
            }
            """);
    JsonNode turns =
        turns("--strategy", strategy, "--policy=fixed", "--set=policy.prices.poplar=100");
    assertThat(turns.valueStream().map(turn -> turn.at("/purchases/0/tons").asDouble()))
        .containsExactly(8.0, 4.0, 2.0);
  }
}
