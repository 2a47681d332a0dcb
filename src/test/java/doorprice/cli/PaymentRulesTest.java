package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.policy.BuiltInPolicies;
import doorprice.support.ExitStatus;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands under freight shares and zones. */
class PaymentRulesTest {
  private static final List<String> HALF_IN_RINGS =
      List.of("--set", "pricing.freight-share=0.5", "--set", "pricing.zones=75");

  @TempDir Path temp;

  private static Cli run(List<String> settings, Object... words) {
    return Cli.run(Stream.concat(Stream.of(words), settings.stream()).toArray());
  }

  private static List<String> rule(Object share, String zones) {
    return List.of("--set", "pricing.freight-share=" + share, "--set", "pricing.zones=" + zones);
  }

  private static void assertClose(JsonNode actual, double expected) {
    assertThat(actual.isNumber()).as("%s", actual).isTrue();
    assertThat(actual.asDouble()).isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "cases/medium", "cases/state", "real/sc-forest"})
  void theLadderAndTheEquilibriumMatchTheReference(String name) throws IOException {
    Path folder = name.contains("/") ? Cases.shared(name) : Cases.own(name);
    JsonNode references = Json.MAPPER.readTree(folder.resolve("payment-rules.json").toFile());
    assertThat(references).isNotEmpty();

    for (JsonNode expected : references) {
      Path out = Files.createTempDirectory(temp, "run");
      List<String> rule = rule(expected.get("freight_share"), expected.get("zones").asText());
      JsonNode summary = run(rule, "negotiate", folder, "--json", "--out", out).json();

      assertClose(summary.at("/deal/cost"), expected.get("ladder").asDouble());
      assertClose(summary.at("/equilibrium/cost"), expected.get("equilibrium").asDouble());
      assertThat(summary.at("/equilibrium/status").asText()).isEqualTo("optimal");
    }
  }

  // The figures of docs/payment-rules.md.
  @ParameterizedTest
  @CsvSource({
    "0, none, 60000, 5714.2857",
    "0.5, none, 59000, 7000",
    "1, none, 58000, 6000",
    "0, 75, 52000, 0",
    "0, supplier, 52000, 0"
  })
  void tinyCostsWhatItDoesByHand(double share, String zones, double bill, double profit) {
    Path proof = temp.resolve("proof.json");

    JsonNode solved =
        run(rule(share, zones), "solve", "tiny", "--json", "--certificate", proof).json();

    assertClose(solved.at("/equilibrium/cost"), bill);
    assertClose(solved.at("/equilibrium/supplier_profit"), profit);
    assertClose(solved.at("/central/cost"), 52_000);
    assertThat(run(rule(share, zones), "verify", "tiny", proof).out()).contains("they are optimal");
    assertThat(run(rule(0.25, zones), "verify", "tiny", proof).exit()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void aFeedstocksPriceServesTheZonesThatAreNotNamed() {
    JsonNode quote =
        run(
                rule(0, "50"),
                "quote",
                "tiny",
                "--json",
                "--price",
                "pine@1=50",
                "--price",
                "pine=70",
                "--price",
                "residue=30",
                "--price",
                "residue@1=99")
            .json();

    assertThat(quote.get("prices").toString())
        .isEqualTo("{\"pine@1\":50.0,\"pine@2\":70.0,\"residue@2\":30.0}");
    assertClose(quote.at("/offered_tons/pine"), 700);
    assertClose(quote.at("/bought_tons_by_key/pine@2"), 100);
    assertClose(quote.get("cost"), 52_000);
  }

  @ParameterizedTest
  @CsvSource({
    "none, pine@1=50, there are no zones; set pricing.zones",
    "75, pine@3=50, which is not a feedstock or a price key",
    "supplier, pine@a=50, did you mean 'pine@A'?",
    "75, pine@1=-1, a negative price"
  })
  void aPriceForNoKeyIsRefused(String zones, String price, String fault) {
    Cli quote = run(rule(0, zones), "quote", "tiny", "--price", price);

    assertThat(quote.exit()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(quote.err()).contains(fault);
  }

  static Stream<String> games() {
    return Stream.concat(
        BuiltInPolicies.names().stream().map(name -> "negotiation.policy=" + name),
        Stream.of(
            "negotiation.purchase=take-all",
            "risk.method=exact",
            "risk.method=penalty-search",
            "market.hold-out-chance=0.5"));
  }

  @ParameterizedTest
  @MethodSource("games")
  void everyKindOfGameAgreesAndItsLogAddsUp(String setting) {
    Cli played =
        run(
            HALF_IN_RINGS,
            "negotiate",
            Cases.own("small"),
            "--set",
            setting,
            "--out",
            temp,
            "--json");

    assertThat(played.exit()).as(played.err()).isZero();
    assertThat(played.json().at("/deal/prices").fieldNames())
        .toIterable()
        .allMatch(key -> key.matches(".+@[12]"));
    assertThat(Cli.run("logs", temp, "check").out()).contains("its sums add up");
  }

  @Test
  void theLogIsReadUnderItsRule() throws IOException {
    run(HALF_IN_RINGS, "negotiate", "tiny", "--policy", "equilibrium", "--out", temp);

    // Birch gets $62.50 and half of its $15 of haulage.
    JsonNode birch =
        Cli.run("logs", temp, "why", "B", "--feedstock", "pine", "--json").json().at("/rows/0");
    assertThat(birch.get("price_key").asText()).isEqualTo("pine@2");
    assertClose(birch.get("door_price"), 62.5);
    assertThat(birch.get("explanation").asText())
        .contains("A ton costs $80.00 with handling and $7.50 of haulage");
    assertThat(Cli.run("logs", temp, "suppliers").out()).contains("for $42,000, and keep $0");
    assertThat(Cli.run("logs", temp, "timeline", "B").out())
        .contains("100 t of its pine at $62.50");
    assertThat(Cli.run("logs", temp, "events", "--feedstock", "pine").out())
        .contains("posts pine@1 $45.00, pine@2 $62.50")
        .doesNotContain("residue@2");
    assertThat(Cli.run("logs", temp, "round").out()).containsPattern("pine +2 +\\$62.50 +300 +100");
    assertThat(Cli.run("logs", temp).out()).contains("50 % of the freight, rings at 75 miles");

    Path settings = temp.resolve("scenario.conf");
    Files.writeString(settings, Files.readString(settings).replace("share = 0.5", "share = 0.6"));
    assertThat(Cli.run("logs", temp, "check").out()).contains("The check failed");
  }

  @Test
  void defaultsThatAreSpeltOutChangeNoByte() {
    Cli.run("negotiate", Cases.own("small"), "--out", temp.resolve("plain"));
    run(rule(0, "none"), "negotiate", Cases.own("small"), "--out", temp.resolve("spelt"));

    for (String file : List.of("events.jsonl", "scenario.conf")) {
      assertThat(temp.resolve("spelt").resolve(file))
          .hasSameBinaryContentAs(temp.resolve("plain").resolve(file));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3, none, 0.2", "1, none, 0.2", "0, 40/80, 0.5"})
  void theExplorerComesClose(double share, String zones, double percent) {
    JsonNode summary =
        run(
                rule(share, zones),
                "negotiate",
                Cases.own("small"),
                "--policy",
                "explorer",
                "--json",
                "--out",
                temp)
            .json();

    assertThat(summary.get("regret_percent").asDouble(-1)).isBetween(0.0, percent);
    assertThat(summary.get("rounds").asInt()).isLessThanOrEqualTo(60);
  }
}
