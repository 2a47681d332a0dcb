package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.journal.Summary;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenarios;
import doorprice.testing.Cases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures around a cost: who sells, why a round is short, and what has no percentage. */
class FiguresTest {
  private static final Offset<Double> CENT = within(0.01);

  @TempDir Path temp;

  private static Cli quote(String options) {
    return Cli.run((Object[]) ("quote tiny " + options).split(" ", -1));
  }

  private static String words(Cli command) {
    return command.out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all-samples", "penalty-search"})
  void equallyCheapOffersSellTheSameShare(String method) {
    JsonNode lots =
        quote("--json --price pine=70 --price residue=45 --set risk.method=" + method)
            .json()
            .get("purchases");

    assertThat(lots.valueStream().mapToDouble(lot -> lot.get("tons").asDouble()).toArray())
        .containsExactly(new double[] {285.71, 214.29, 200, 300}, CENT);
  }

  @Test
  void theSamePricesGiveTheSameProfitInADealAndInTheEquilibrium() {
    JsonNode run =
        Cli.run("negotiate", "tiny", "--policy", "equilibrium", "--out", temp, "--json").json();

    assertThat(run.at("/deal/supplier_profit").asDouble()).isCloseTo(5_714.29, CENT);
    assertThat(run.at("/equilibrium/supplier_profit").asDouble()).isCloseTo(5_714.29, CENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--price residue=45 | ash | would need a limit of 1.500 %, so cleaner feedstock",
        "--price residue=45 --set risk.method=penalty-search | ash | would need a limit of 1.500 %",
        "--price pine=50 --price residue=45 | ash | would need a limit of 1.100 %",
        "--price pine=50 --price residue=45 --set negotiation.purchase=take-all | ash | a limit of 1.215 %",
        "--price pine=50 | energy | lack 7,200 MMBtu, so more tons",
        "--price residue=30 | energy | lack 4,800 MMBtu",
        "--price pine=70 --price residue=45 --set penalty.energy=0.01 | ash | higher penalties"
      })
  void aShortQuoteNamesItsObstacleAndWhatWouldHelp(String options, String obstacle, String advice) {
    assertThat(quote(options + " --json").json().get("obstacle").asText()).isEqualTo(obstacle);
    assertThat(words(quote(options))).contains(advice);
  }

  @Test
  void aFeasibleQuoteHasNoObstacle() {
    assertThat(quote("--json --price pine=70 --price residue=45").json().get("obstacle").isNull())
        .isTrue();
  }

  @Test
  void policiesTheLogAndTheSummaryAllNameTheObstacle() {
    var seen = new ArrayList<String>();
    List<Map<String, Double>> moves =
        List.of(
            Map.of("pine", 50.0), Map.of("pine", 50.0, "residue", 45.0), Map.of("residue", 45.0));
    BlindPolicy policy =
        negotiation -> {
          negotiation.last().ifPresent(last -> seen.add(last.obstacle()));
          return seen.size() < moves.size() ? Move.post(moves.get(seen.size())) : Move.stop("done");
        };
    Summary summary;
    try (Simulator simulator = Simulator.start()) {
      summary =
          simulator
              .play(
                  Scenarios.readBundled("tiny"),
                  new PolicySource("short", () -> policy),
                  temp,
                  Observer.NONE)
              .await();
    }

    assertThat(seen).containsExactly("energy", "ash", "ash");
    assertThat(summary.stopReason())
        .contains("the closest round, 2, was blocked by ash", "1.100 %");
    assertThat(
            Cli.run("logs", temp, "round", "--rounds", 3, "--json").json().get("obstacle").asText())
        .isEqualTo("ash");
    assertThat(words(Cli.run("logs", temp, "events")))
        .contains("lack 7,200 MMBtu", "limit of 1.500 %")
        .doesNotContain("12,000 MMBtu");
    assertThat(Cli.run("logs", temp, "check").exit()).isZero();
  }

  @Test
  void aCostOfNothingIsTheBaseOfNoPercentage() {
    Cli run = Cli.run("negotiate", Cases.own("free"), "--out", temp.resolve("text"));
    JsonNode json =
        Cli.run("negotiate", Cases.own("free"), "--out", temp.resolve("json"), "--json").json();

    assertThat(json.get("regret_percent").isNull()).isTrue();
    assertThat(json.get("comparison")).allMatch(JsonNode::isNull);
    assertThat(words(run)).contains("there is no regret: a percentage needs a positive base");
  }

  @Test
  void theKktReportSaysWhenItSplitsATie() {
    assertThat(
            words(
                Cli.run(
                    "solve",
                    Cases.own("twins"),
                    "--set",
                    "negotiation.purchase=take-all",
                    "--method",
                    "kkt")))
        .contains("$60,000", "split a tie", "these prices draw 2,000 t");
    assertThat(Cli.run("solve", "tiny", "--method", "kkt").out())
        .contains("proved optimal")
        .doesNotContain("split a tie");
  }

  @Test
  void aFailedRiskCheckSaysWhatWasFoundWhatIsAcceptedAndWhatToTry() {
    assertThat(words(quote("--price pine=70 --price residue=45 --set risk.ash=0.0005")))
        .containsPattern(
            "FAILS the risk check.* too much ash in 0\\.\\d+ % of the samples; you accept up to 0.050 %")
        .contains("risk.method=exact");
  }
}
