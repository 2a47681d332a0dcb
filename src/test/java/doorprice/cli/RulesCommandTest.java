package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesCommandTest {
  @TempDir Path out;
  @TempDir Path temp;

  private Cli rules(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of("rules", "--out", out), Stream.of(args)).toArray(Object[]::new));
  }

  private static List<String> column(JsonNode rows, String name) {
    return rows.valueStream().map(row -> row.get(name).asText()).toList();
  }

  private static double sum(JsonNode rows, JsonNode rule, String name) {
    return rows.valueStream()
        .filter(row -> row.get("rule").equals(rule.get("rule")))
        .mapToDouble(row -> row.get(name).asDouble())
        .sum();
  }

  @Test
  void tinyShowsTheSavingBesideTheSuppliersLoss() throws IOException {
    Cli cli = rules("tiny");

    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(cli.out().replaceAll("\\s+", " "))
        .contains(
            "Synthetic: three suppliers",
            "1 door price $60,000 yes 15.385 % passes",
            "5 door price, one for each supplier $8,000 $5,714 $0",
            "--set pricing.freight-share=0.5 --set pricing.zones=none",
            "71.4 % of the saving",
            "at the prices found",
            "might then not take part");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Synthetic: three suppliers", "71.4 % of the saving", "<svg")
        .doesNotContain("NaN", "Infinity");
    assertThat(out.resolve("rule-suppliers.csv")).content().hasLineCount(1 + 5 * 3);
    assertThat(out.resolve("rule-prices.csv")).content().contains("pine@A,50");
  }

  @Test
  void billsMatchTheIndependentImplementation() {
    JsonNode rules =
        rules(Cases.own("small"), "--freight-shares=1,0.5,0", "--zones=none,80", "--json")
            .json()
            .get("rules");

    assertThat(column(rules, "zones")).containsExactly("none", "none", "none", "80", "80", "80");
    assertThat(rules.at("/0/rule").asText()).isEqualTo("door price");
    assertThat(rules.at("/1/cost").asDouble()).isCloseTo(3_786_611.165, withinPercentage(1e-4));
    assertThat(rules.at("/2/cost").asDouble()).isCloseTo(3_810_432.631, withinPercentage(1e-4));
    assertThat(rules.at("/5/cost").asDouble()).isCloseTo(3_805_022.238, withinPercentage(1e-4));
  }

  @Test
  void aMediumMarketMatchesItToo() throws IOException {
    Path folder = Cases.shared("cases/medium");
    JsonNode expected = Json.MAPPER.readTree(folder.resolve("payment-rules.json").toFile());
    JsonNode rules =
        rules(
                folder,
                "--freight-shares=" + String.join(",", column(expected, "freight_share")),
                "--zones=" + String.join(",", column(expected, "zones")),
                "--json")
            .json()
            .get("rules");

    for (JsonNode one : expected) {
      assertThat(rules)
          .filteredOn(
              rule ->
                  rule.get("zones").equals(one.get("zones"))
                      && rule.get("freight_share").asDouble()
                          == one.get("freight_share").asDouble())
          .singleElement()
          .satisfies(
              rule ->
                  assertThat(rule.get("cost").asDouble())
                      .isCloseTo(one.get("equilibrium").asDouble(), withinPercentage(1e-4)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"negotiation.purchase=take-all", "risk.method=exact"})
  void bandsAndSuppliersAddUpAndARowsOptionsGiveItsBill(String setting) throws IOException {
    Path scenario = StudyFixtures.zonedScenario(temp);
    JsonNode result =
        rules(scenario, "--set", setting, "--set=pricing.freight-share=0.25", "--json").json();

    JsonNode rules = result.get("rules");
    assertThat(column(rules, "zones"))
        .containsExactly("none", "none", "none", "60", "column", "supplier", "none");
    assertThat(rules.at("/6/freight_share").asDouble()).isEqualTo(0.25);
    for (JsonNode rule : rules) {
      for (JsonNode parts : List.of(result.get("bands"), result.get("suppliers"))) {
        assertThat(sum(parts, rule, "profit"))
            .isCloseTo(rule.get("supplier_profit").asDouble(), within(1e-3));
        assertThat(-sum(parts, rule, "profit_change"))
            .isCloseTo(rule.get("supplier_loss").asDouble(), within(1e-3));
        assertThat(sum(parts, rule, "tons")).isCloseTo(rule.get("tons").asDouble(), within(1e-3));
      }
    }
    var solve =
        new ArrayList<Object>(
            List.of("solve", scenario, "--set", setting, "--certificate", out.resolve("proof")));
    solve.addAll(List.of((rules.at("/4/options").asText() + " --json").split(" ")));
    assertThat(Cli.run(solve.toArray()).json().at("/equilibrium/cost").asDouble())
        .isCloseTo(rules.at("/4/cost").asDouble(), withinPercentage(1e-4));
  }

  @Test
  void dockageIsComparedWhereSuppliersDifferInAsh() throws IOException {
    JsonNode result =
        rules(
                Cases.own("extended"),
                "--set=pricing.ash-dockage=20",
                "--set=pricing.ash-dockage-above=0.5",
                "--json")
            .json();

    JsonNode docked = result.at("/rules/5");
    assertThat(result.get("rules")).hasSize(6);
    assertThat(result.at("/rules/0/cost").asDouble())
        .isCloseTo(11_654_365.489, withinPercentage(1e-4));
    assertThat(result.at("/rules/0/options").asText()).contains("pricing.ash-dockage=0");
    assertThat(docked.get("cost").asDouble()).isCloseTo(11_809_818.584, withinPercentage(1e-4));
    assertThat(column(result.get("by_ash"), "who"))
        .containsExactly("cleaner suppliers", "ashier suppliers");

    assertThat(sum(result.get("by_ash"), docked, "profit"))
        .isCloseTo(docked.get("supplier_profit").asDouble(), within(1e-3));
    assertThat(out.resolve("report.html")).content().contains("ashier suppliers");
  }

  @Test
  void itChoosesADockageThatHasAnEffectAndGivesTheRemediesUsed() {
    JsonNode result =
        rules(Cases.own("extended"), "--set=refinery.backup-price=7.7", "--json").json();

    assertThat(result.at("/rules/5/rule").asText())
        .isEqualTo("door price, less $7 a point of ash above 0.4 %");
    assertThat(result.get("warnings").toString()).doesNotContain("dockage");
    assertThat(result.at("/rules/0/cost").asDouble())
        .isCloseTo(11_387_204.409, withinPercentage(1e-4));
    assertThat(result.at("/rules/0/backup_mmbtu").asDouble()).isPositive();
  }

  @Test
  void withNoTimeItGivesBoundsAndClaimsNoProof() throws IOException {
    Cli cli = rules(StudyFixtures.drawnScenario(temp), "--time-limit=0", "--zones=80");

    assertThat(cli.exit()).isZero();
    assertThat(cli.out()).contains("no: at least $", "raise").doesNotContain("optimal");
    JsonNode result = Json.MAPPER.readTree(out.resolve("result.json").toFile());
    assertThat(result.get("status").asText()).isEqualTo("time-limit");
    assertThat(result.at("/rules/0/bound").asDouble())
        .isLessThan(result.at("/rules/0/cost").asDouble());
    assertThat(result.at("/rules/0/decentralization_percent").asDouble()).isPositive();
  }

  @Test
  void suppliersAtOneDistanceHaveNoRingsAndNoWinner() {
    JsonNode result = rules(Cases.own("twins"), "--json").json();

    assertThat(column(result.get("rules"), "zones")).containsOnly("none", "supplier");
    assertThat(column(result.get("bands"), "band")).containsOnly("all");
    assertThat(result.at("/verdict/0").asText()).startsWith("No rule wins");
  }

  @Test
  void noPercentageIsGivenOfNothing() {
    JsonNode rules = rules(Cases.own("free"), "--json").json().get("rules");

    assertThat(column(rules, "decentralization_percent")).containsOnly("null");
    assertThat(column(rules, "saving_percent")).containsOnly("null");
    assertThat(out.resolve("report.html")).content().doesNotContain("NaN", "Infinity");
  }

  @Test
  void noFeasibleBlendExitsThreeWithTheReason() {
    Cli cli = rules(Cases.own("too-much-ash"), "--json");

    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(cli.json().at("/verdict/0").asText()).contains("The ash limit of 1.000 %");
  }

  @Test
  void aFailedRiskCheckIsPartOfTheVerdict() throws IOException {
    Cli cli = rules(StudyFixtures.drawnScenario(temp), "--set=risk.energy=0.0001", "--json");

    assertThat(column(cli.json().get("rules"), "risk_passed")).containsOnly("false");
    assertThat(cli.json().get("verdict").toString()).contains("FAILS its risk check");
    assertThat(cli.err()).contains("The risk check FAILS");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path suppliers = StudyFixtures.drawnScenario(temp).resolve("suppliers.csv");
    Files.writeString(suppliers, Files.readString(suppliers).replace("Supplier 01", "=1+<b>x</b>"));

    assertThat(rules(temp, "--set=note=<i>mine</i>").out()).contains("<i>mine</i>");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("&lt;i&gt;mine", "=1+&lt;b&gt;x")
        .doesNotContain("<i>", "<b>");
    assertThat(out.resolve("rule-suppliers.csv")).content().contains(",'=1+<b>x</b>,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set=risk.method=penalty-search | risk.method=exact",
        "--zones=column | needs a column named zone",
        "--zones=80/40 | --zones: pricing.zones = '80/40' has edges that do not rise",
        "--freight-shares=0,,1 | a value is empty",
        "--freight-shares=50 | out of range",
        "--zones=80 --set=pricing.zones=40 | give it once",
        "--time-limit=-1 | give seconds"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String options, String message) {
    Cli cli =
        rules(
            Stream.concat(Stream.of(Cases.own("small")), Stream.of(options.split(" "))).toArray());

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }
}
