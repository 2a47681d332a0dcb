package doorprice.logs;

import static doorprice.testing.TestRuns.logs;
import static doorprice.testing.TestRuns.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A market small enough to solve in the head. Every ton gives 10 MMBtu, and 300 t are needed. Trash
 * is cheapest, and its 30 t fit under the ash limit, unlike sludge; wood makes up the rest; gold
 * costs more.
 */
class WhyTest {
  @TempDir static Path scenario;
  @TempDir static Path run;

  @BeforeAll
  static void record() throws IOException {
    write("scenario.conf", "format=1, refinery {energy-mmbtu=3000, ash-limit-percent=1}");
    write(
        "feedstocks.csv",
        """
        feedstock,ash_min,ash_mode,ash_max,heat_min,heat_max,efficiency,processing_cost,\
        storage_cost,haul_fixed,haul_per_mile
        wood,0,0,0,10,10,1,1,0,10,0
        gold,0,0,0,10,10,1,1,0,10,0
        trash,10,10,10,10,10,1,1,0,10,0
        sludge,20,20,20,10,10,1,1,0,10,0
        """);
    write("suppliers.csv", "supplier,name,miles\n01,Ann,1\n02,=1+1,1\n03,Cy\033[2J,1\n");
    write(
        "supply.csv",
        """
        supplier,feedstock,price,tons
        01,wood,20,400
        01,wood,35,500
        01,gold,20,50
        01,gold,90,60
        02,wood,45,100
        02,trash,5,30
        03,sludge,5,100
        """);
    Move post = Move.post(Map.of("wood", 50.0, "gold", 70.0, "trash", 20.0, "sludge", 20.0));
    BlindPolicy twice = talks -> talks.round() <= 2 ? post : Move.stop("done");
    try (var simulator = Simulator.start()) {
      var policy = new PolicySource("twice", () -> twice);
      simulator.play(Scenarios.read(scenario, Map.of()), policy, run, Observer.NONE).await();
    }
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(scenario.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({
    "01, wood, 270, smaller-bracket-pays-more, marginal, 105",
    "01, gold, 0, larger-bracket-loses, too-dear, 450",
    "02, wood, 0, below-break-even, no-offer, 55",
    "02, trash, 30, offered-all, sold-all, 0",
    "03, sludge, 0, offered-all, too-much-ash, 0"
  })
  void givesBothSidesReasonsForOffersThatStandFromAnEarlierRound(
      String supplier, String feedstock, double sold, String offer, String sale, double moreAt) {
    JsonNode row = rows(run, "why " + supplier + " --round 2 --feedstock " + feedstock).get(0);
    assertThat(row.get("sold_tons").asDouble()).isCloseTo(sold, within(1e-4));
    assertThat(row.get("offer_reason").asText()).isEqualTo(offer);
    assertThat(row.get("sale_reason").asText()).isEqualTo(sale);
    assertThat(row.get("offers_more_at").asDouble()).isEqualTo(moreAt);
  }

  @Test
  void spellsOutOneSuppliersReasons() {
    assertThat(logs(run, "why ann").out())
        .contains(
            "400 t, which would earn $8,000 if all sold; 500 t would earn only $2,500",
            "too dear",
            "$71.00");
  }

  @Test
  void sharesAreOfAllSuppliersEvenUnderAFilter() {
    JsonNode ann = rows(run, "suppliers --agent 01").get(0);
    assertThat(ann.get("share_percent").asDouble()).isCloseTo(90, within(1e-4));
    assertThat(ann.get("profit").asDouble()).isCloseTo(270 * 20, within(1e-2));
  }

  @Test
  void namesStayText() {
    assertThat(logs(run, "suppliers --format csv").out()).contains(",02,'=1+1,");
    assertThat(logs(run, "suppliers").out() + logs(run, "why 03").out()).doesNotContain("\033");
  }
}
