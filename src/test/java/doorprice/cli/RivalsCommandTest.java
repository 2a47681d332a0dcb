package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.campaign.StoredCampaign;
import doorprice.market.Supplier;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.testing.Cases;
import doorprice.testing.RivalFixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RivalsCommandTest {
  private static final String MILL = "rivals.mill { energy-mmbtu = 6000 }\n";

  @TempDir Path temp;
  private int runs;

  private Path market(String rivals) throws IOException {
    return RivalFixtures.tiny(temp.resolve("market-" + ++runs), rivals);
  }

  private Cli run(String command, Object scenario, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(command, scenario, "--json", "--out", temp.resolve("out-" + ++runs)),
                Stream.of(more))
            .toArray());
  }

  private Path lastOut() {
    return temp.resolve("out-" + runs);
  }

  private static void assertSame(JsonNode found, JsonNode due) {
    assertThat(found.isNumber()).isTrue();
    assertThat(found.asDouble()).isCloseTo(due.asDouble(), withinPercentage(2e-4));
  }

  @Test
  void everyCommandRespectsAStandingBid() throws IOException {
    // The mill holds Alder's 400 t of pine at a netback of $40, which the refinery matches at $50.
    Path market = market("rivals.mill.prices { pine = 60, residue = 45 }\n");
    JsonNode below = Cli.run("quote", market, "--price=pine=50.99", "--json").json();
    JsonNode above = Cli.run("quote", market, "--price=pine=51", "--json").json();
    assertThat(below.at("/offered_tons/pine").asDouble()).isZero();
    assertThat(above.at("/offered_tons/pine").asDouble()).isEqualTo(400);

    Path proof = temp.resolve("proof.json");
    JsonNode solved = Cli.run("solve", market, "--certificate", proof, "--json").json();
    JsonNode alone = Cli.run("solve", market, "--set=rivals=", "--no-certificate", "--json").json();
    assertThat(solved.at("/equilibrium/cost").asDouble())
        .isGreaterThan(alone.at("/equilibrium/cost").asDouble());
    assertThat(solved.get("central")).isEqualTo(alone.get("central"));
    assertThat(Cli.run("verify", market, proof).exit()).isZero();
    assertThat(Cli.run("verify", market, proof, "--set=rivals=").exit()).isNotZero();
    assertSame(run("brief", market).json().at("/sheet/cost"), solved.at("/sheet/cost"));
    assertSame(
        run("campaign", market).json().at("/seasons/0/alone"), alone.at("/equilibrium/cost"));

    JsonNode played = run("negotiate", market, "--policy=equilibrium").json();
    assertSame(played.at("/deal/cost"), solved.at("/equilibrium/cost"));
    assertThat(played.at("/bidding/outbid_tons/mill").asDouble()).isPositive();
    assertThat(Cli.run("logs", lastOut(), "check").exit()).isZero();
    assertThat(Cli.run("solve", market, "--method=relaxation").err()).contains("no rivals");
  }

  @Test
  void theLadderHasARungThatOutbids() throws IOException {
    run("negotiate", market("rivals.mill.prices.pine = 60\n"));

    assertThat(Files.readString(lastOut().resolve("events.jsonl")))
        .contains("\"pine\":51.0", "where it outbids a rival at Alder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--policy=ladder",
        "--policy=fixed-step",
        "--policy=percent-raise",
        "--policy=shadow-price",
        "--policy=ascent",
        "--strategy=adaptive",
        "--strategy=markup",
        "--set=market.absent-chance=0.3",
        "--set=market.reply-delay-hours=20",
        "--set=rivals.mill.pricing.zones=supplier",
        "--set=pricing.zones=75",
        "--set=risk.method=exact",
        "--set=competition.step=0"
      })
  void logsRepeatToTheByteAndAddUp(String option) throws IOException {
    Path market = market(MILL + "competition.turns = 5\n");
    JsonNode result = run("campaign", market, option).json();
    Path first = lastOut();
    run("campaign", market, option);

    for (CampaignPlace place : StoredCampaign.placesIn(first)) {
      Path run = StoredCampaign.runFolder(first, place);
      assertThat(run.resolve("events.jsonl"))
          .hasSameBinaryContentAs(
              StoredCampaign.runFolder(lastOut(), place).resolve("events.jsonl"));
      Cli check = Cli.run("logs", run, "check");
      assertThat(check.exit()).as(check.out()).isZero();
    }
    JsonNode ledger = Cli.run("logs", first, "ledger", "--by=buyer", "--total", "--json").json();
    for (int buyer : List.of(0, 1)) {
      JsonNode season = result.get("seasons").get(buyer);
      assertThat(ledger.get("rows").get(buyer).get("buyer")).isEqualTo(season.get("buyer"));
      assertSame(ledger.get("rows").get(buyer).get("bill"), season.get("cost"));
      assertThat(ledger.get("rows").get(buyer).get("profit").asDouble())
          .isCloseTo(season.get("supplier_profit").asDouble(), within(1e-6));
    }
    assertThat(ledger.at("/total/bill").asDouble())
        .isCloseTo(
            result.at("/seasons/0/cost").asDouble() + result.at("/seasons/1/cost").asDouble(),
            within(1e-6));
  }

  @Test
  void aTurnIsAnOrdinaryRunWithItsHoldsAndFloors() throws IOException {
    JsonNode turns =
        run("campaign", market(MILL), "--policy=ladder", "--policy=mill=equilibrium")
            .json()
            .get("turns");
    assertThat(turns.size()).isGreaterThan(3);

    for (JsonNode turn : List.of(turns.get(2), turns.get(3))) {
      Path run = Path.of(turn.get("run").asText());
      assertThat(Files.readAllLines(run.resolve("floors.csv"))).hasSizeGreaterThan(1);
      run("negotiate", run);
      assertThat(lastOut().resolve("events.jsonl"))
          .hasSameBinaryContentAs(run.resolve("events.jsonl"));
      Path proof = lastOut().resolve("proof.json");
      assertSame(
          Cli.run("solve", run, "--certificate", proof, "--json").json().at("/equilibrium/cost"),
          turn.at("/equilibrium/cost"));
      assertThat(Cli.run("verify", run, proof).exit()).isZero();
      assertThat(run("campaign", run).err()).contains("one turn of a campaign");
    }
  }

  @Test
  void aLogThatSellsATonTwiceFailsItsCheck() throws IOException {
    Path run =
        Path.of(
            run("campaign", market(MILL), "--policy=equilibrium", "--policy=mill=equilibrium")
                .json()
                .at("/turns/1/run")
                .asText());
    Path log = run.resolve("events.jsonl");
    Files.writeString(log, Files.readString(log).replaceAll("\"kept\":[^,]+", "\"kept\":400.0"));

    assertThat(Cli.run("logs", run, "check").out()).contains("is held than it offers");
  }

  @Test
  void logsSayWhyASupplierLeftAndWhoBought() throws IOException {
    run(
        "campaign",
        market(MILL + "competition.turns = 2\n"),
        "--policy=equilibrium",
        "--policy=mill=equilibrium");
    Path campaign = lastOut();

    assertThat(Cli.run("logs", campaign, "why", "Cedar").out())
        .contains(
            "mill holds", "outbids that", "In turn 2 it moves", "of residue from refinery to mill");
    assertThat(Cli.run("logs", campaign, "why", "Alder").out())
        .contains("The season is over, so it offers the 286 t");
    assertThat(Cli.run("logs", campaign, "--turn=2", "--json").json().get("rivals").asText())
        .contains("turn 2, mill");
    assertThat(
            Cli.run("logs", campaign, "ledger", "--by=turn", "--json")
                .json()
                .get("rows")
                .findValuesAsText("turn"))
        .containsExactly("1", "2", "0");
    assertThat(Cli.run("logs", campaign, "why", "--buyer=mil").err())
        .contains("there is no buyer 'mil'");
    Cli.run("logs", campaign, "export", "--out", temp.resolve("tables"));
    List<String> ledger = Files.readAllLines(temp.resolve("tables/ledger.csv"));
    assertThat(ledger.get(0)).startsWith("game,season,turn,buyer,");
    assertThat(ledger.subList(1, ledger.size()))
        .allMatch(row -> row.startsWith("1,1,0,"))
        .anyMatch(row -> row.contains("mill"));
  }

  @Test
  void aBlindProgramHearsNothingOfItsRivalAndRemembersItsTurns() throws IOException {
    Path heard = temp.resolve("heard.jsonl");
    Path program =
        Files.writeString(
            temp.resolve("spy.py"),
            """
        import json, sys
        print(json.dumps({"type": "hello", "protocol": 1, "remembers": True}), flush=True)
        turns = 0
        for line in sys.stdin:
            open(sys.argv[1], "a").write(line)
            message = json.loads(line)
            if message["type"] == "start":
                turns += 1
                assert message["negotiation"] == turns
            elif message["round"] == 1:
                print(json.dumps({"type": "post", "prices": {"pine": 48 + 4 * turns}}), flush=True)
            else:
                print(json.dumps({"type": "stop", "reason": "once"}), flush=True)
        """);

    JsonNode turns =
        run("campaign", market(MILL), "--policy=exec:python3 " + program + " " + heard)
            .json()
            .get("turns");

    assertThat(turns.at("/2/prices/pine").asDouble()).isEqualTo(56);
    assertThat(Files.readString(heard))
        .contains("\"floor\":52.0")
        .doesNotContain("mill", "netback", "holds", "brackets");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rivals.far { energy-mmbtu = 5 } | has no miles from supplier 'A'; give the rival a position",
        "rivals.far { lat = 34, lon = -81, prices.pine = 5 } | give that supplier a lat and a lon",
        "rivals.mill { energy-mmbtu = 5, prices.pine = 60 } | both fixed prices and energy-mmbtu",
        "rivals.mill { prices.pnie = 60 } | 'pnie' is not in feedstocks.csv; did you mean 'pine'?",
        "rivals.mill { lat = 34, lon = -81 } | neither fixed prices nor a demand",
        "rivals.mill { lat = 34, energy-mmbtu = 5 } | go together",
        "rivals.mill { } | is empty",
        "rivals.mill { energy = 5 } | unknown key",
        "rivals.mill { prices.pine = -1 } | out of range",
        "rivals.Refinery { energy-mmbtu = 5 } | the first buyer's name",
        "rivals.\"../up\" { energy-mmbtu = 5 } | unknown key",
        "rivals.mill { energy-mmbtu = 5, policy = \"exec:true\" } | is not built in",
        "rivals.mill { energy-mmbtu = 5, pricing.zones = near } | pricing.zones",
        "rivals.mill { energy-mmbtu = 5, limits.chlorine.risk = 0.1 } | neither a max nor a min",
        "rivals.mill { energy-mmbtu = 5, limits.chlorine.max = 0.1 } | chlorine"
      },
      quoteCharacter = '`')
  void aFaultyRivalIsRefusedWithItsLine(String rival, String cause) throws IOException {
    Cli refused = run("campaign", market(rival));

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("scenario.conf:10:", cause);
    assertThat(lastOut()).doesNotExist();
  }

  @Test
  void oneNegotiationRefusesRivalsWhoReactAndASearchSaysThatItLeavesThemOut() throws IOException {
    Path market = market(MILL);
    Cli refused = run("negotiate", market);

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("scenario.conf:10:", "doorprice campaign");
    assertThat(lastOut()).doesNotExist();
    assertThat(Cli.run("solve", market, "--no-certificate").err())
        .contains("the rivals who react are left out");
    assertThat(run("campaign", market, "--policy=mil=ladder").err())
        .contains("the buyers are refinery, mill");
  }

  @Test
  void aRivalsMilesCountBeforeItsPositionAndItsNameIsNoUnit() throws IOException {
    Path market = market("rivals.a { lat = 34, lon = -80, energy-mmbtu = 5 }\n");
    Files.writeString(
        market.resolve("suppliers.csv"),
        "supplier,lat,lon,miles_a\nA,34,-81,7\nB,34,-80,\nC,35,-81,9\n");
    Scenario scenario = Scenarios.read(market, Map.of("refinery.lat", "34", "refinery.lon", "-81"));

    assertThat(scenario.aloneAs("a").market().catalog().suppliers())
        .extracting(Supplier::miles)
        .containsExactly(7.0, 0.0, 9.0);
    assertThat(scenario.market().catalog().suppliers().get(0).miles()).isZero();
    Scenarios.write(scenario, temp.resolve("copy"));
    assertThat(Scenarios.read(temp.resolve("copy"), Map.of())).isEqualTo(scenario);
    Files.writeString(
        market.resolve("suppliers.csv"),
        "supplier,lat,lon,miles_km\nA,34,-81,7\nB,34,-80,8\nC,35,-81,9\n");
    assertThat(Cli.run("check", market, "--set=rivals.km.prices.pine=5").err())
        .contains("suppliers.csv:1:", "a name that is no unit");
    Files.writeString(
        market.resolve("suppliers.csv"),
        "supplier,miles,lat,lon,miles_a (km),miles_bb\nA,1,34,-81,7,1\nB,1,34,-80,8,1\nC,1,35,-81,9,1\n");
    assertThat(Cli.run("check", market).err()).contains("name it miles_a, and give it in miles");
    assertThat(
            Cli.run(
                    "check",
                    market,
                    "--set=rivals.a=",
                    "--set=rivals.b.prices.pine=5",
                    "--set=rivals.b.lat=34",
                    "--set=rivals.b.lon=-80")
                .err())
        .contains("'miles_bb' is not used");
  }

  @Test
  void aRivalHasTheRefinerysAshLimitAndBackupButNoneOfItsOtherTerms() {
    Scenario scenario =
        Scenarios.read(
            Cases.own("extended"),
            Map.of(
                "refinery.backup-price",
                "12",
                "refinery.cleaning-price",
                "2",
                "pricing.freight-share",
                "1",
                "policy.rounds",
                "3",
                "limits.moisture.max",
                "30",
                "rivals.mill.energy-mmbtu",
                "1000",
                "rivals.mill.limits.carbohydrate.min",
                "50"));
    Settings mill = scenario.aloneAs("mill").settings();

    assertThat(mill.remedies()).isEqualTo(new Remedies(12.0, null));
    assertThat(mill.limits()).extracting(Limit::property).containsExactly("ash", "carbohydrate");
    assertThat(mill.limits().get(0)).isEqualTo(scenario.settings().limits().get(0));
    assertThat(PaymentRule.of(mill)).isEqualTo(PaymentRule.DOOR_PRICE);
    assertThat(mill.get(Setting.POLICY)).isEqualTo("explorer");
    assertThat(mill.policyParameters()).isEmpty();
    Scenarios.write(scenario, temp);
    assertThat(Scenarios.read(temp, Map.of()).aloneAs("mill")).isEqualTo(scenario.aloneAs("mill"));
  }

  @Test
  void theExplorerStaysNearItsBestReplyOnTheBundledScenario() {
    JsonNode result =
        run(
                "campaign",
                "south-carolina-rivals",
                "--policy=explorer",
                "--policy=eastover=equilibrium",
                "--policy=marlboro=equilibrium",
                "--seed=5")
            .json();

    assertThat(
            result
                .get("turns")
                .valueStream()
                .filter(turn -> turn.get("policy").asText().equals("explorer")))
        .hasSizeGreaterThan(1)
        .allSatisfy(turn -> assertThat(turn.get("regret_percent").asDouble()).isLessThan(0.5));
    assertThat(Scenarios.readBundled("south-carolina-rivals").aloneAs("refinery").market())
        .isEqualTo(Scenarios.readBundled("south-carolina-forest").market());
  }

  @Test
  void aTournamentPlaysEachPairingFromBothSeatsAndRebuildsItsGames() throws IOException {
    Path market =
        market(MILL + "competition.turns = 4\nquality.samples-file = ignore\nrisk.samples = 5\n");
    Path dear =
        StudyFixtures.policy(
            temp,
            "Dear",
            "if (game.round() > 0) return game.round() > 1 ? Move.stop(\"once\") : game.post(feedstock -> 120);");
    JsonNode cup =
        run("tournament", market, "--policies=equilibrium," + dear, "--replications=3").json();
    Path study = lastOut();

    double sum = 0;
    for (int replication = 0; replication < 3; replication++) {
      JsonNode seed = cup.get("rows").get(4 * replication).get("seed");
      sum +=
          run("campaign", market, "--seed", seed, "--policy=equilibrium", "--policy=mill=" + dear)
              .json()
              .at("/buyers/0/cost_of_competition_percent")
              .asDouble();
      sum +=
          run("campaign", market, "--seed", seed, "--policy", dear, "--policy=mill=equilibrium")
              .json()
              .at("/buyers/1/cost_of_competition_percent")
              .asDouble();
    }
    JsonNode cell = cup.at("/matrix/1");
    assertThat(cup.get("matrix")).hasSize(4);
    assertThat(cell.get("policy").asText()).isEqualTo("equilibrium");
    assertThat(cell.get("mean_cost_of_competition_percent").asDouble())
        .isCloseTo(sum / 6, within(1e-6))
        .isStrictlyBetween(
            cell.get("cost_of_competition_percent_ci_low").asDouble(),
            cell.get("cost_of_competition_percent_ci_high").asDouble());
    assertThat(cup.at("/best_answers/0/best_answer").asText()).isEqualTo("equilibrium");

    assertThat(Cli.run("replay", study, 2, "--json").json().get("same").asBoolean()).isTrue();
    JsonNode bills =
        Cli.run("logs", study, "ledger", "--by=game,buyer", "--where=buyer=refinery", "--json")
            .json()
            .get("rows");
    assertThat(bills).hasSize(12);
    IntStream.range(0, 12)
        .forEach(
            game -> assertSame(bills.get(game).get("bill"), cup.get("rows").get(game).get("cost")));
    assertThat(Cli.run("logs", study, "why", "Alder", "--game=3").out())
        .contains("In turn 1 it holds");
  }
}
