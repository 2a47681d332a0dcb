package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.cli.Cli;
import doorprice.comparison.ExactSolution;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import doorprice.testing.TrueRisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskMethodsTest {
  private static final Scenario STATE =
      Scenarios.readBundled("south-carolina-even").with(Map.of("equilibrium.work-limit", "60"));

  @TempDir Path temp;

  private static Summary play(Scenario scenario) {
    try (Simulator simulator = Simulator.start()) {
      return simulator.play(scenario, BuiltInPolicies.find("shadow-price").orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, supplier, feedstock",
    "0.3, supplier, feedstock",
    "0.1, feedstock, feedstock",
    "0.3, feedstock, supplier",
    "0.2, supplier, supplier"
  })
  void exactMeetsTheAskedRisksInAllThreePurchases(double risk, String ashBy, String heatBy) {
    Scenario scenario =
        STATE.with(
            Map.of(
                "risk.method",
                "exact",
                "risk.ash",
                "" + risk,
                "risk.energy",
                "" + risk,
                "quality.ash-varies-by",
                ashBy,
                "quality.heat-varies-by",
                heatBy));
    Summary run = play(scenario);

    for (List<Lot> purchases :
        List.of(run.deal().purchases(), run.central().purchases(), run.equilibrium().purchases())) {
      TrueRisk found = TrueRisk.of(scenario, purchases, 60_000);
      assertThat(found.energy()).isBetween(risk - 0.015, risk + 0.005);
      assertThat(found.ash()).isLessThan(risk + 0.005);
    }
    // Residues are cheap and ashy, so the single owner's ash limit binds.
    assertThat(TrueRisk.of(scenario, run.central().purchases(), 60_000).ash())
        .isGreaterThan(risk - 0.015);
    assertThat(run.risk().passed()).isTrue();
  }

  @Test
  void exactExplainsARiskAboveAHalf() {
    Cli solved = Cli.run("solve", "tiny", "--set", "risk.method=exact", "--set", "risk.ash=0.6");

    assertThat(solved.exit()).isEqualTo(2);
    assertThat(solved.err()).contains("risk.ash = 0.6", "at most 0.5", "penalty-search");
  }

  @Test
  void exactWarnsThatItMeetsAnAshRiskNearAHalfMoreSafely() {
    Cli solved =
        Cli.run(
            "solve",
            Cases.own("small"),
            "--only",
            "central",
            "--json",
            "--set",
            "risk.method=exact",
            "--set",
            "risk.ash=0.5");

    assertThat(solved.err()).contains("risk.ash = 0.5 is met at 0.35");
    assertThat(solved.json().at("/central/risk/ash").asDouble()).isLessThan(0.355);
  }

  @Test
  void exactWarnsOfAshWhoseQuantileLiesBelowItsMode(@TempDir Path folder) throws IOException {
    Scenarios.copyBundled("tiny", folder);
    Path table = folder.resolve("feedstocks.csv");
    // A quarter of pine's ash is above the mode.
    Files.writeString(table, Files.readString(table).replace("0.2,0.4,0.6", "0.2,0.5,0.6"));

    assertThat(Cli.run("check", folder, "--set=risk.method=exact", "--set=risk.ash=0.3").err())
        .contains("the ash of pine exceeds its mode less often");
    assertThat(Cli.run("check", folder, "--set=risk.method=exact", "--set=risk.ash=0.2").err())
        .doesNotContain("mode");
  }

  @Test
  void theCheckAgreesWithAnotherSimulationAndFailsAFlimsyBlend() {
    Scenario scenario = STATE.with(Map.of("risk.samples", "3"));
    Summary run = play(scenario);
    TrueRisk found = TrueRisk.of(scenario, run.central().purchases(), 60_000);

    assertThat(run.central().risk().ash()).isCloseTo(found.ash(), within(0.02));
    assertThat(run.central().risk().energy()).isCloseTo(found.energy(), within(0.02));
    assertThat(run.central().risk().passed()).isFalse();
  }

  @Test
  void withNoViolationTheUpperLimitIsTheRuleOfThree() {
    assertThat(RiskCheck.upperLimit(0, 10_000, 0.95))
        .isCloseTo(1 - Math.pow(0.05, 1e-4), within(1e-9));
    assertThat(RiskCheck.upperLimit(2_000, 10_000, 0.95))
        .isCloseTo(0.2 + 1.644854 * 0.004, within(1e-7));
  }

  @Test
  void thePenaltySearchKeepsItsCheapestProbeAndClaimsNoRegret() throws IOException {
    JsonNode run =
        Cli.run(
                "negotiate",
                Cases.own("small"),
                "--set",
                "risk.method=penalty-search",
                "--json",
                "--out",
                temp)
            .json();
    var cheapest = new HashMap<String, Double>();
    for (String line : Files.readAllLines(temp.resolve("events.jsonl"))) {
      JsonNode event = Json.MAPPER.readTree(line);
      if (event.get("type").asText().equals("probe") && event.get("met").asBoolean()) {
        cheapest.merge(event.get("agent").asText(), event.get("cost").asDouble(), Math::min);
      }
    }

    assertThat(run.at("/deal/cost").asDouble())
        .isEqualTo(cheapest.get(Agents.REFINERY))
        .isLessThan(3_878_000);
    assertThat(run.at("/central/cost").asDouble()).isEqualTo(cheapest.get(Agents.CENTRAL));
    assertThat(run.at("/equilibrium/status").asText()).isEqualTo("undefined");
    assertThat(run.get("regret_percent").isNull()).isTrue();
  }

  @Test
  void thePenaltySearchUsesNearlyAllOfBothAllowedShares() {
    Scenario scenario =
        Scenarios.read(
            Cases.shared("cases/state"),
            Map.of(
                "risk.method",
                "penalty-search",
                "quality.samples-file",
                "ignore",
                "risk.samples",
                "400"));
    Summary.Risk risk =
        ExactSolution.solveCentral(
                new Rules(scenario), scenario.market(), Budget.ofWork(Double.POSITIVE_INFINITY))
            .risk();

    assertThat(List.of(risk.ash(), risk.energy())).allMatch(share -> share > 0.22 && share < 0.36);
  }

  @Property(seed = "1", tries = 20)
  void anotherSupplierLeavesTheOthersDrawsAlone(@ForAll long seed) {
    Requirements all = new Rules(Markets.of(seed, 4, 1)).requirements();
    Catalog catalog = all.catalog();
    List<Line> kept =
        catalog.lines().stream()
            .filter(line -> line.supplier() > 0)
            .map(line -> new Line(line.supplier() - 1, line.feedstock()))
            .toList();
    var fewer =
        new Requirements(
            new Catalog(catalog.feedstocks(), catalog.suppliers().subList(1, 4), kept),
            new Requirements.Demand(1, 0.3, all.energy().variesBy()),
            List.of(all.limits().get(0).asLimit()),
            Remedies.NONE);
    Samples before = new Sampler(fewer, seed).draw(5);
    Samples after = new Sampler(all, seed).draw(9);

    int added = catalog.lines().size() - kept.size();
    for (int line = 0; line < kept.size(); line++) {
      assertThat(after.ashPercent()[added + line]).startsWith(before.ashPercent()[line]);
      assertThat(after.heatMmbtu()[added + line]).startsWith(before.heatMmbtu()[line]);
    }
  }
}
