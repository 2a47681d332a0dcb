package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignCommandTest {
  private static final List<String> FOUR_SEASONS =
      List.of("--set=refinery.backup-price=12", "--set=seasons.count=4", "--set=seasons.rounds=3");

  @TempDir static Path shared;
  private static Path extended;
  private static JsonNode result;

  @TempDir Path temp;

  @BeforeAll
  static void playTheReferenceCase() {
    extended = shared.resolve("extended");
    result =
        Cli.run(
                "campaign",
                Cases.own("extended"),
                "--set=refinery.backup-price=12",
                "--policy=explorer",
                "--set=seasons.rounds=4",
                "--out",
                extended,
                "--json")
            .json();
  }

  private Cli run(String command, Object scenario, Object... more) {
    return Cli.run(
        Stream.of(
                Stream.of(command, scenario, "--json", "--out", temp.resolve(command)),
                FOUR_SEASONS.stream(),
                Stream.of(more))
            .flatMap(some -> some)
            .toArray());
  }

  private static List<Double> numbers(JsonNode rows, String pointer) {
    return rows.valueStream().map(row -> row.requiredAt(pointer).asDouble()).toList();
  }

  private static double sum(JsonNode rows, String pointer) {
    return numbers(rows, pointer).stream().mapToDouble(Double::doubleValue).sum();
  }

  @Test
  void theYardsticksAreTheReferences() throws IOException {
    JsonNode reference =
        Json.MAPPER.readTree(Cases.own("extended").resolve("values.json").toFile()).get("seasons");
    for (int season = 0; season < 6; season++) {
      double cost = reference.get("equilibria").get(season).asDouble();
      assertThat(result.get("turns").get(season).at("/equilibrium/cost").asDouble())
          .isCloseTo(cost, withinPercentage(1e-4));
      assertThat(result.get("seasons").get(season).get("alone").asDouble())
          .isCloseTo(cost, withinPercentage(1e-4));
    }
    double fixed = result.at("/fixed/cost").asDouble();
    assertThat(fixed).isCloseTo(reference.at("/fixed/cost").asDouble(), withinPercentage(1e-4));
    assertThat(result.at("/fixed/bound").asDouble()).isBetween(fixed * (1 - 2e-6), fixed);
    assertThat(fixed)
        .isStrictlyBetween(
            sum(result.get("seasons"), "/alone"), result.at("/normal_year/cost").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed", "normal_year"})
  void thePolicyFixedPaysWhatAListCosts(String list) {
    var words =
        new ArrayList<Object>(
            List.of(
                "campaign", extended, "--policy=fixed", "--json", "--out", temp.resolve("again")));
    result
        .get(list)
        .get("prices")
        .forEachEntry(
            (key, price) -> words.add("--set=policy.prices." + key + "=" + price.asText()));
    assertThat(sum(Cli.run(words.toArray()).json().get("seasons"), "/cost"))
        .isCloseTo(result.get(list).get("cost").asDouble(), withinPercentage(1e-6));
  }

  @Test
  void aSeasonIsAnOrdinaryRunThatPlaysAgain() throws IOException {
    Path run =
        Path.of(
            run("campaign", "tiny", "--set=market.absent-chance=0.2")
                .json()
                .at("/turns/2/run")
                .asText());
    assertThat(Cli.run("logs", run, "check").exit()).isZero();
    Cli.run("negotiate", run, "--json", "--out", temp.resolve("again"));
    assertThat(temp.resolve("again/events.jsonl"))
        .hasSameBinaryContentAs(run.resolve("events.jsonl"));
  }

  @Test
  void withNoCountAndNoYieldsItPlaysOneNormalYear() {
    JsonNode one = run("campaign", "tiny", "--set=seasons.count=").json();
    JsonNode solved =
        Cli.run("solve", "tiny", "--set=refinery.backup-price=12", "--no-certificate", "--json")
            .json();
    assertThat(one.get("seasons")).hasSize(1);
    assertThat(one.at("/fixed/cost").asDouble())
        .isCloseTo(solved.at("/equilibrium/cost").asDouble(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"campaign", "brief", "tournament"})
  void seasonsNeedABackupPrice(String command) {
    Cli refused = Cli.run(command, "tiny", "--set=seasons.count=2", "--out", temp.resolve("out"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("Add refinery.backup-price");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void aSeasonWithNoDealOrNoHarvestRunsOnBackup() throws IOException {
    Path tiny = temp.resolve("tiny");
    Scenarios.copyBundled("tiny", tiny);
    Files.writeString(
        tiny.resolve("yields.csv"),
        "season,supplier,feedstock,factor\n1,,,0\n2,,,1\n3,C,,0\n4,,pine,0\n");
    Path policy =
        StudyFixtures.policy(
            temp, "Shy", "if (game.season() == 2) return Move.stop(\"not this year\");");
    JsonNode played = run("campaign", tiny, "--policy", policy).json();

    double demand = Scenarios.readBundled("tiny").settings().get(Setting.ENERGY_MMBTU);
    assertThat(numbers(played.get("seasons"), "/cost").subList(0, 2))
        .allSatisfy(cost -> assertThat(cost).isCloseTo(12 * demand, withinPercentage(1e-6)));
    assertThat(played.at("/seasons/1/backup_mmbtu").asDouble()).isEqualTo(demand);
    assertThat(played.get("warnings").toString()).contains("1 season ended with no deal");
    assertThat(Cli.run("logs", temp.resolve("campaign"), "ledger", "--by", "season").err())
        .contains("season-2", "no deal");
  }

  @Test
  void aCampaignThatStopsKeepsItsFinishedSeasons() throws IOException {
    Path policy =
        StudyFixtures.policy(
            temp, "Frail", "if (game.season() == 3) throw new Error(\"worn out\");");
    assertThat(run("campaign", "tiny", "--policy", policy).err())
        .contains("worn out", "(season 3)");

    Cli seasons = Cli.run("logs", temp.resolve("campaign"), "--json");
    assertThat(seasons.json().get("rows").findValuesAsText("status"))
        .containsExactly("agreed", "agreed", "stopped");
    assertThat(Cli.run("logs", temp.resolve("campaign"), "check", "--season", 2).exit()).isZero();
    assertThat(
            Cli.run("logs", temp.resolve("campaign"), "export", "--out", temp.resolve("tables"))
                .err())
        .contains("only 3 of its 4 seasons");
    assertThat(run("campaign", "tiny").err()).contains("nothing is overwritten");
  }

  @Test
  void theLedgerAndTheExportTellSeasonsApart() throws IOException {
    JsonNode rows =
        Cli.run("logs", extended, "ledger", "--by", "season", "--json").json().get("rows");
    assertThat(numbers(rows, "/season")).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    assertThat(sum(rows, "/bill"))
        .isCloseTo(sum(result.get("seasons"), "/cost"), withinPercentage(1e-6));
    JsonNode means =
        Cli.run("logs", extended, "ledger", "--by", "policy", "--json").json().get("rows");
    assertThat(6 * sum(means, "/bill")).isCloseTo(sum(rows, "/bill"), withinPercentage(1e-6));

    Cli.run("logs", extended, "export", "--season", 5, "--out", temp);
    for (String table : List.of("games", "rounds", "prices", "offers", "ledger")) {
      List<String> lines = Files.readAllLines(temp.resolve(table + ".csv"));
      assertThat(lines.get(0)).startsWith("game,season,");
      assertThat(lines.subList(1, lines.size()))
          .isNotEmpty()
          .allMatch(line -> line.startsWith("1,5,"));
    }
    assertThat(Cli.run("logs", extended, "why").err()).contains("name it with --season");
    assertThat(Cli.run("logs", extended, "why", "--season", 7).err())
        .contains("its seasons are 1 to 6");
  }

  @Test
  void aBriefGivesTheBestFixedSheet() {
    JsonNode brief =
        Cli.run("brief", extended, "--set=seasons.count=6", "--json", "--out", temp).json();
    assertThat(brief.at("/fixed/status").asText()).isEqualTo("optimal");
    assertThat(numbers(brief.at("/fixed/prices"), ""))
        .allSatisfy(
            price -> assertThat(100 * price).isCloseTo(Math.rint(100 * price), within(1e-6)));
    double unrounded = result.at("/fixed/cost").asDouble();
    assertThat(brief.at("/fixed/cost").asDouble())
        .isBetween(unrounded * (1 - 1e-6), unrounded * 1.0003);
    assertThat(brief.at("/normal_year/prices")).isEqualTo(brief.at("/sheet/prices"));
  }

  @Test
  void theExplorerLearnsToBeatTheBestFixedPrices() {
    JsonNode seasons =
        run(
                "campaign",
                "south-carolina-forest",
                "--policy=explorer",
                "--set=seasons.count=20",
                "--seed=7")
            .json()
            .get("seasons");
    var lastTen = Json.MAPPER.createArrayNode().addAll(seasons.valueStream().skip(10).toList());
    assertThat(sum(lastTen, "/cost"))
        .isLessThan(1.002 * sum(lastTen, "/alone"))
        .isLessThan(sum(lastTen, "/fixed"));
  }

  @Test
  void dealsThatFailTheRiskCheckAreCounted() {
    Cli risky =
        run(
            "campaign",
            "tiny",
            "--set=quality.samples-file=ignore",
            "--set=risk.samples=1",
            "--set=risk.energy=0.001");
    assertThat(risky.err()).contains("the deal fails the risk check in 4 seasons");
  }
}
