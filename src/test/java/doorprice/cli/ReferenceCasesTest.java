package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.ExitStatus;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands against answers that an independent implementation computed. */
class ReferenceCasesTest {
  @TempDir Path temp;

  static Stream<String> cases() {
    return Stream.of(
        "two-suppliers",
        "small",
        "cases/medium",
        "cases/state",
        "cases/state-flat",
        "real/sc-forest");
  }

  private static Path folder(String name) {
    return name.contains("/") ? Cases.shared(name) : Cases.own(name);
  }

  private static JsonNode expected(String name) throws IOException {
    return Json.MAPPER.readTree(folder(name).resolve("expected.json").toFile());
  }

  private static void assertClose(JsonNode actual, JsonNode expected) {
    assertThat(actual.isNumber() && expected.isNumber()).as("%s and %s", actual, expected).isTrue();
    assertThat(actual.asDouble()).isCloseTo(expected.asDouble(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLadderFindsTheReferenceDeal(String name) throws IOException {
    JsonNode run =
        Cli.run(
                "negotiate",
                folder(name),
                "--json",
                "--out",
                temp,
                "--set",
                "equilibrium.work-limit=100")
            .json();
    JsonNode expected = expected(name);

    assertClose(run.at("/deal/cost"), expected.at("/ladder/cost"));
    assertThat(run.at("/deal/round")).isEqualTo(expected.at("/ladder/round"));
    assertThat(run.at("/rounds")).isEqualTo(expected.at("/ladder/rounds"));
    assertClose(run.at("/central/linear_bound"), expected.at("/central_linear_bound"));
    double regret =
        100
            * (expected.at("/ladder/cost").asDouble() / expected.at("/equilibrium/cost").asDouble()
                - 1);
    assertThat(regret)
        .isBetween(
            run.at("/comparison/regret_low_percent").asDouble() - 1e-4,
            run.at("/comparison/regret_high_percent").asDouble() + 1e-4);
    assertThat(run.at("/regret_percent").isNumber())
        .isEqualTo(run.at("/equilibrium/status").asText().equals("optimal"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void quotesMatchWithAndWithoutFixedPenalties(String name) throws IOException {
    JsonNode quotes = expected(name).get("quotes");
    assertThat(quotes).isNotEmpty();
    for (JsonNode expected : quotes) {
      var args = new ArrayList<Object>(List.of("quote", folder(name), "--json"));
      expected
          .get("prices")
          .properties()
          .forEach(
              price -> args.addAll(List.of("--price", price.getKey() + "=" + price.getValue())));
      JsonNode quote = Cli.run(args.toArray()).json();
      args.addAll(List.of("--set", "penalty.ash=5", "--set", "penalty.energy=2"));

      expected
          .get("offered_tons")
          .properties()
          .forEach(
              tons -> assertClose(quote.get("offered_tons").get(tons.getKey()), tons.getValue()));
      if (expected.get("cost").isNull()) {
        assertThat(quote.get("status").asText()).isEqualTo("short");
        assertThat(quote.get("cost").isNull()).isTrue();
      } else {
        assertClose(quote.get("cost"), expected.get("cost"));
      }
      assertClose(
          Cli.run(args.toArray()).json().get("objective"),
          expected.get("objective_at_ash_penalty_5_energy_penalty_2"));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void solveProvesTheReferenceOptima(String name) throws IOException {
    Path proof = temp.resolve("proof.json");
    JsonNode solved =
        Cli.run("solve", folder(name), "--json", "--certificate", proof, "--time-limit", 600)
            .json();

    assertThat(solved.get("status").asText()).isEqualTo("optimal");
    assertClose(solved.at("/equilibrium/cost"), expected(name).at("/equilibrium/cost"));
    assertClose(solved.at("/central/cost"), expected(name).at("/central_optimum"));
    assertThat(Cli.run("verify", folder(name), proof, "--json").json().get("optimal").asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"two-suppliers", "small", "cases/medium", "cases/state", "real/sc-forest"})
  void takeAllMatches(String name) throws IOException {
    Path proof = temp.resolve("proof.json");
    String mode = "negotiation.purchase=take-all";
    JsonNode solved =
        Cli.run(
                "solve",
                folder(name),
                "--json",
                "--only",
                "equilibrium",
                "--certificate",
                proof,
                "--set",
                mode)
            .json();

    assertClose(solved.at("/equilibrium/cost"), expected(name).at("/take_all_equilibrium/cost"));
    assertThat(Cli.run("verify", folder(name), proof, "--set", mode).exit()).isZero();
    assertThat(Cli.run("verify", folder(name), proof).exit()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void withTooMuchAshEveryCommandSaysByHowMuch() {
    Cli negotiated = Cli.run("negotiate", Cases.own("too-much-ash"), "--out", temp);
    Cli solved = Cli.run("solve", Cases.own("too-much-ash"), "--json");

    assertThat(negotiated.exit()).isEqualTo(ExitStatus.NO_DEAL);
    assertThat(negotiated.out().replaceAll("\\s+", " "))
        .containsPattern("ash limit of .* cannot be met.* points too much");
    assertThat(solved.exit()).isEqualTo(ExitStatus.NO_DEAL);
    assertThat(solved.json().get("status").asText()).isEqualTo("infeasible");
  }
}
