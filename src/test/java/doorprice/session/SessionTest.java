package doorprice.session;

import static doorprice.session.TestSessions.replies;
import static doorprice.session.TestSessions.types;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.BoundedLines;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SessionTest {
  private static final String OPEN = "{'type':'open','scenario':'tiny'}";
  private static final String START = "{'type':'start'}";
  private static final String BEST = "{'type':'post','prices':{'pine':70,'residue':30}}";
  private static final String FINISH = "{'type':'finish'}";

  @TempDir Path temp;

  private static String run(Object... arguments) {
    return Json.line(
        Map.of("type", "run", "arguments", Stream.of(arguments).map(String::valueOf).toList()));
  }

  @Test
  void isBlindUntilTheGameIsFinished() {
    List<JsonNode> replies =
        replies(
            Json.line(Map.of("type", "open", "scenario", Cases.own("two-suppliers").toString())),
            START,
            "{'type':'post','prices':{'poplar':100}}",
            FINISH);
    assertThat(replies.subList(0, 2).toString()).doesNotContain("7434", "farmgate", "brackets");
    assertThat(replies.get(2).get("offers_by_line").toString()).isEqualTo("[7434.0,5119.0]");
    assertThat(replies.get(2).toString()).doesNotContain("profit", "margin", "equilibrium");
    assertThat(replies.get(3).at("/summary/regret_percent").asDouble()).isPositive();
  }

  @Test
  void showsTheLimitsTheRemediesAndWhatARoundUsesOfThem() {
    List<JsonNode> replies =
        replies(
            "{'type':'open','scenario':'tiny','settings':{'refinery.backup-price':7}}",
            START,
            "{'type':'start','brief':true}",
            "{'type':'post','prices':{'pine':1},'stop':'enough'}");
    for (JsonNode told : replies.subList(0, 2)) {
      assertThat(told.get("limits").toString().replace('"', '\''))
          .isEqualTo(
              "[{'property':'ash','side':'max','value':1.0,'risk':0.3,'varies_by':'supplier'}]");
      assertThat(told.at("/remedies/backup_price").asDouble()).isEqualTo(7);
      assertThat(told.at("/remedies/cleaning_price").isNull()).isTrue();
    }
    assertThat(replies.get(3).get("last").has("limits")).isFalse();
    assertThat(replies.get(3).at("/last/backup_mmbtu").asDouble()).isEqualTo(12_000);
    assertThat(replies.get(3).at("/result/deal/backup_mmbtu").asDouble()).isEqualTo(12_000);
  }

  @Test
  void aSuppliersHaulageIncludesTheDockThatStandsBesideIt() {
    List<JsonNode> replies =
        replies(
            "{'type':'open','scenario':'tiny','strategy':'client:own','settings':{'pricing.ash-dockage':10}}",
            START,
            BEST);
    // Cedar's residue has 1.35 % of ash, and costs $20 to haul.
    JsonNode own = replies.get(2).at("/turns/2/lines/0");
    assertThat(replies.get(1).at("/lines/3/dock")).isEqualTo(own.get("dock"));
    assertThat(own.get("dock").asDouble()).isCloseTo(3.5, within(1e-9));
    assertThat(own.get("haulage").asDouble()).isCloseTo(23.5, within(1e-9));
  }

  @Test
  void saysWhenTheRulesEndTheRoundsAndStillAnswersQuestions() {
    List<JsonNode> replies =
        replies(
            "{'type':'open','scenario':'tiny','settings':{'negotiation.patience':1}}",
            START,
            BEST,
            BEST,
            BEST,
            "{'type':'what-if','prices':{'pine':1},'offers_by_line':[0,0,0,0]}",
            FINISH,
            FINISH);
    assertThat(types(replies))
        .containsExactly(
            "opened", "started", "round", "round", "error", "answer", "result", "error");
    assertThat(replies.get(2).get("over").asBoolean()).isFalse();
    assertThat(replies.get(2).get("last_round").asInt()).isEqualTo(2);
    assertThat(replies.get(3).get("over").asBoolean()).isTrue();
    assertThat(replies.get(6).at("/summary/stop_reason").asText()).startsWith("no better round");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      post                                             | not one JSON object
      {'type':'post'} {}                               | not one JSON object
      [1]                                              | type is one of open
      {'type':'psot'}                                  | type is one of open
      {'type':'post'}                                  | prices must be an object
      {'type':'post','price':{}}                       | post has no field 'price'
      {'type':'post','prices':{'pine':'70'}}           | the price of pine is not a number
      {'type':'post','prices':{'pine':NaN}}            | round 1 cannot have the price NaN
      {'type':'post','prices':{'pnie':70}}             | did you mean 'pine'
      {'type':'post','prices':{'pine':1,'pine':2}}     | given twice
      {'type':'post','prices':{},'reason':5}           | reason must be text
      {'type':'finish','reason':5}                     | reason must be text
      {'type':'what-if','prices':{},'offers_by_line':[]} | all 4 lines
      """)
  void aBadRequestNamesItsLineAndCostsNoRound(String request, String cause) {
    List<JsonNode> replies = replies(OPEN, START, request, BEST, FINISH);
    assertThat(replies.get(2).get("kind").asText()).isEqualTo("bad-input");
    assertThat(replies.get(2).get("line").asInt()).isEqualTo(3);
    assertThat(replies.get(2).get("message").asText()).contains(cause);
    assertThat(replies.get(4).at("/summary/rounds").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'type':'start','seed':1.5}                      | seed must be a whole number
      {'type':'start','seed':1e30}                     | seed must be a whole number
      {'type':'start','policy':'ladder'}               | a built-in policy is called
      {'type':'start','policy':'a b'}                  | cannot name a policy
      {'type':'start','out':'src'}                     | not empty
      {'type':'post','prices':{}}                      | no game is being played
      {'type':'open'}                                  | needs a scenario
      {'type':'open','scenario':'tiny','settings':{'risk':{'ash':0.1}}} | settings must be an object with
      {'type':'open','scenario':'tiny','settings':{'risk.method':'penalty-search'}} | Play it with negotiate
      {'type':'open','scenario':'tiny','settings':{'risk.method':'penalty-search'}} | to all-samples or exact.
      {'type':'open','scenario':'tiny','settings':{'risk.method':'penalty-search','risk.ash':0.6}} | to all-samples.
      {'type':'run','arguments':[]}                    | run needs arguments
      {'type':'run','arguments':['watch','tiny']}      | until it is stopped
      {'type':'run','arguments':['session']}           | until it is stopped
      {'type':'run','arguments':['check','tiny','--set','sed=1']} | seed
      """)
  void refusesWhatCannotBegin(String request, String cause) {
    JsonNode reply = replies(OPEN, request).get(1);
    assertThat(reply.get("kind").asText()).isEqualTo("bad-input");
    assertThat(reply.get("message").asText()).contains(cause);
  }

  @Test
  void refusesALineThatIsTooLongAndGoesOn() {
    String padded = " ".repeat(1 << 20) + OPEN;
    List<JsonNode> replies = replies("x".repeat(BoundedLines.MAX_BYTES + 100_000), padded);
    assertThat(types(replies)).containsExactly("error", "opened");
    assertThat(replies.get(0).get("line").asInt()).isEqualTo(1);
    assertThat(replies.get(0).get("message").asText()).contains("over 32 MB");
  }

  @Test
  void startsNoGameOnTheLastScenarioAfterAFailedOpen() {
    assertThat(types(replies(OPEN, "{'type':'open','scenario':'none'}", START)))
        .containsExactly("opened", "error", "error");
  }

  @Test
  void leavesAReadableLogOfAGameThatIsAbandonedOrCutOff() {
    List<Path> folders = List.of(temp.resolve("abandoned"), temp.resolve("cut-off"));
    List<String> starts =
        folders.stream()
            .map(out -> Json.line(Map.of("type", "start", "out", out.toString())))
            .toList();
    assertThat(types(replies(OPEN, starts.get(0), BEST, starts.get(1), BEST)))
        .doesNotContain("error");
    assertThat(folders)
        .allSatisfy(
            out ->
                assertThat(out.resolve("events.jsonl"))
                    .content()
                    .contains("\"purchase\"", "run-stopped"));
  }

  @Test
  void aStrategyThatFailsEndsTheGameAndNotTheSession() {
    List<JsonNode> replies =
        replies(
            "{'type':'open','scenario':'tiny','strategy':'markup','settings':{'strategy.margin':'x'}}",
            START,
            BEST,
            OPEN,
            "{'type':'start','regret':false}",
            BEST,
            FINISH);
    assertThat(replies.get(2).get("message").asText()).contains("strategy.margin");
    assertThat(replies.get(6).at("/summary/deal/cost").asDouble()).isCloseTo(60_000, within(1e-6));
    assertThat(replies.get(6).at("/summary/equilibrium/status").asText()).isEqualTo("undefined");
  }

  @Test
  void aBatchPlaysAGameInEachPlaceAndABriefOneEndsByItself() {
    String brief = "{'type':'start','brief':true}";
    String last = "{'type':'post','prices':{},'stop':'enough'}";
    List<JsonNode> replies =
        replies(
            OPEN,
            batch(START, brief, brief),
            batch(BEST, BEST, "{'type':'post','prices':{'pine':-1}}"),
            batch("null", last, last, OPEN),
            FINISH);
    JsonNode first = replies.get(2).get("replies");
    assertThat(first.at("/1/last")).isEqualTo(first.at("/0/last"));
    assertThat(first.at("/1/is_best").asBoolean()).isTrue();
    assertThat(first.get(1).has("best")).isFalse();
    assertThat(first.at("/2/kind").asText()).isEqualTo("bad-input");

    JsonNode second = replies.get(3).get("replies");
    assertThat(second.get(0).isNull()).isTrue();
    assertThat(second.at("/1/is_best").asBoolean(true)).isFalse();
    assertThat(second.at("/1/result/stop_reason").asText()).isEqualTo("enough");
    assertThat(second.at("/1/result/deal/round").asInt()).isEqualTo(1);
    assertThat(second.at("/2/result/status").asText()).isEqualTo("no-agreement");
    assertThat(second.at("/3/message").asText()).contains("cannot be part of a batch");
    assertThat(replies.get(4).at("/summary/rounds").asInt()).isEqualTo(1);
  }

  @Test
  void aBriefGameHasTheRegretOfAWholeOneWhateverItsSeed() {
    for (String samples : List.of("use", "ignore")) {
      String open =
          "{'type':'open','scenario':'tiny','settings':{'quality.samples-file':'" + samples + "'}}";
      String post = "{'type':'post','prices':{'pine':90,'residue':45}}";
      String whole = "{'type':'start','seed':8}";
      List<JsonNode> replies =
          replies(
              open,
              "{'type':'start','seed':7,'brief':true}",
              post,
              FINISH,
              "{'type':'start','seed':8,'brief':true}",
              post,
              FINISH,
              whole,
              post,
              FINISH);

      assertThat(replies.get(6).get("regret_percent").asDouble())
          .isPositive()
          .isEqualTo(replies.get(9).at("/summary/regret_percent").asDouble());
      assertThat(replies.get(9).at("/summary/central/status").asText()).isEqualTo("optimal");
    }
  }

  @Test
  void theLeastAshLimitIsLeftOutOnlyIfNobodyReadsIt(@TempDir Path folder) {
    String unread = "{'type':'start','least_ash_limit':false";
    String dirty = "{'type':'post','prices':{'pine':500,'residue':500}}";
    String open = "{'type':'open','scenario':'tiny','settings':{'refinery.ash-limit-percent':0.1}}";
    String recorded = unread + ",'out':'" + folder.resolve("run") + "'}";

    JsonNode rounds =
        replies(open, batch(START, unread + "}", recorded), batch(dirty, dirty, dirty))
            .get(2)
            .get("replies");

    assertThat(rounds.findValuesAsText("obstacle")).containsOnly("ash");
    assertThat(rounds.findValues("least_ash_limit_percent"))
        .map(JsonNode::isNumber)
        .containsExactly(true, false, true);
  }

  private static String batch(String... requests) {
    return "{'type':'batch','requests':[" + String.join(",", requests) + "]}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'type':'offers'}                       | offers needs tons
      {'type':'offers','tons':[{},{}]}        | each of the 1 turn
      {'type':'offers','tons':[5]}            | in round 1 for supplier A: tons must be an object
      {'type':'offers','tons':[{'pine':NaN}]} | strategy mine offered, in round 1 for supplier A, NaN tons
      {'type':'finish'}                       | send their offers first
      """)
  void theClientPlaysTheFollowersAndMayCorrectItsOffers(String slip, String cause) {
    String offers = "{'type':'offers','tons':[{'pine':12.5}]}";
    List<JsonNode> replies =
        replies(
            "{'type':'open','scenario':'tiny','strategy':'client:mine','settings':{'suppliers.named':'A'}}",
            START,
            BEST,
            slip,
            offers,
            offers);
    assertThat(types(replies))
        .containsExactly("opened", "started", "turns", "error", "round", "error");
    assertThat(replies.get(2).at("/turns/0/supplier/id").asText()).isEqualTo("A");
    assertThat(replies.get(3).get("message").asText()).contains(cause);
    assertThat(replies.get(4).at("/offers_by_line/0").asDouble()).isEqualTo(12.5);
  }

  @Test
  void runsCommandsAndKeepsTheirWarnings() {
    Path refused = temp.resolve("proof.json");
    List<JsonNode> replies =
        replies(
            run("solve", Cases.own("too-much-ash"), "--no-certificate"),
            run("solve", "tiny", "--no-certificate", "--set", "risk.samples=5"),
            run("solve", "tiny", "--no-certificate", "--certificate", refused));
    assertThat(replies.get(0).get("status").asInt()).isEqualTo(3);
    assertThat(replies.get(1).at("/output/status").asText()).isEqualTo("optimal");
    assertThat(replies.get(1).get("output").has("certificate")).isFalse();
    assertThat(replies.get(1).at("/warnings/0").asText()).startsWith("risk.samples has no effect");
    assertThat(replies.get(2).get("message").asText()).contains("conflict");
  }

  @Test
  void theClientPlaysInAStudyWhoseGamesAreKeptAndNeverResumed() {
    Path out = temp.resolve("cup");
    String tournament =
        run(
            "tournament",
            "tiny",
            "--policies",
            "ladder,client:mine",
            "--replications",
            2,
            "--out",
            out);
    List<JsonNode> replies = replies(tournament, START, BEST, FINISH, BEST, FINISH, tournament);
    assertThat(types(replies))
        .containsExactly("started", "error", "round", "started", "round", "done", "error");
    assertThat(replies.get(5).at("/output/ranking/0/policy").asText()).isEqualTo("mine");
    assertThat(replies.get(5).at("/output/learning").findValuesAsText("game"))
        .containsExactly("2", "4");
    assertThat(replies.get(6).get("message").asText()).contains("cannot be resumed");
    assertThat(out.resolve("runs").toFile().list()).containsExactlyInAnyOrder("game-2", "game-4");
    assertThat(out.resolve("report.html")).content().doesNotContain("client:");
    assertThat(Cli.run("replay", out, 2).exit()).isZero();
    assertThat(Cli.run("negotiate", "tiny", "--policy", "client:mine").err())
        .contains("only the client of a session");

    // As if it had been killed just before its end.
    assertThat(out.resolve("result.json").toFile().delete()).isTrue();
    assertThat(types(replies(tournament, FINISH, FINISH)))
        .containsExactly("started", "started", "done");
  }

  @Test
  void aCampaignGoesOnOnlyWhenASeasonHasEnded() {
    List<JsonNode> replies =
        TestSessions.replies(
            "{'type':'open','scenario':'tiny','settings':{'seasons.count':2,'refinery.backup-price':12}}",
            "{'type':'next-season'}",
            "{'type':'start','campaign':true}",
            "{'type':'post','prices':{'pine':70}}",
            "{'type':'next-season'}",
            "{'type':'finish'}",
            "{'type':'next-season'}",
            "{'type':'finish'}",
            "{'type':'next-season'}");
    assertThat(TestSessions.types(replies))
        .containsExactly(
            "opened", "error", "started", "round", "error", "result", "started", "result", "error");
    assertThat(replies.get(6).get("season").asInt()).isEqualTo(2);
    assertThat(replies.get(6).at("/last_season/cost"))
        .isEqualTo(replies.get(5).at("/summary/deal/cost"));
  }
}
