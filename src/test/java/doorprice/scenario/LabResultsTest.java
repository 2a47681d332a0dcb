package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.market.Feedstock;
import doorprice.risk.Sampler;
import doorprice.risk.Samples;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A feedstock that has rows in measurements.csv is drawn from them. */
class LabResultsTest {
  private static final String FILE = "measurements.csv";
  private static final String HEADER = "feedstock,ash,heat\n";

  // Synthetic, and skewed by one outlier.
  private static final List<String> ROWS =
      List.of("pine,0.2,16", "pine,0.3,17", "pine,0.3,", "pine,0.6,13", "pine,4.1,n/a", "bark,,");
  private static final double[] ASH = {0.2, 0.3, 0.3, 0.6, 4.1};

  @TempDir Path temp;
  private Sandbox box;

  @BeforeEach
  void makeScenario() throws IOException {
    box = Sandbox.in(temp.resolve("in")).put(FILE, HEADER + String.join("\n", ROWS));
    Files.delete(box.folder().resolve("samples.csv"));
  }

  // The lines are Cochise's pine, Cochise's bark and Doña Ana's pine.
  private static Samples draw(Scenario scenario) {
    return new Sampler(Rules.requirementsOf(scenario), 7).draw(200);
  }

  @Test
  void onlyWhatWasMeasuredIsDrawnFromTheResults() throws IOException {
    Samples both = draw(box.read());
    Samples onlyAsh = draw(box.put(FILE, HEADER + "pine,0.4,\n").read());
    Files.delete(box.folder().resolve(FILE));
    Samples none = draw(box.read());

    assertThat(both.ashPercent()[0]).containsOnly(ASH).isNotEqualTo(both.ashPercent()[2]);
    assertThat(both.heatMmbtu()[0]).containsOnly(13, 16, 17).isEqualTo(both.heatMmbtu()[2]);
    assertThat(both.ashPercent()[1]).isEqualTo(none.ashPercent()[1]);
    assertThat(onlyAsh.ashPercent()[0]).containsOnly(0.4);
    assertThat(onlyAsh.heatMmbtu()).isDeepEqualTo(none.heatMmbtu());
  }

  @Test
  void theOrderOfTheRowsHasNoEffect() {
    Scenario first = box.read();
    var rows = new ArrayList<>(ROWS);
    Collections.reverse(rows);
    Scenario reversed = box.put(FILE, HEADER + String.join("\n", rows)).read();

    assertThat(reversed).isEqualTo(first);
    assertThat(draw(reversed).ashPercent()).isDeepEqualTo(draw(first).ashPercent());
  }

  @ParameterizedTest
  @CsvSource({"supplier,1000,3000", "supplier,0,3000", "supplier,100,2500", "feedstock,1000,3000"})
  void theRiskCheckAgreesWithACountOfEveryOutcome(String variesBy, double near, double far) {
    Scenario scenario = box.read().with(Map.of("quality.ash-varies-by", variesBy));
    double risk = 0;
    for (double one : ASH) {
      for (double own : ASH) {
        double other = variesBy.equals("feedstock") ? own : one;
        risk += near * other + far * own > 1.25 * (near + far) ? 1.0 / 25 : 0;
      }
    }
    double shortOfEnergy =
        DoubleStream.of(13, 16, 17).filter(heat -> 0.75 * heat * (near + far) < 30_000).count()
            / 3.0;

    var rules = new Rules(scenario);
    double[] tons = {near, 0, far};
    Summary.Risk found = rules.check(tons, rules.remediesFor(tons));

    assertThat(found.ash()).isCloseTo(risk, within(0.015));
    assertThat(found.energy()).isCloseTo(shortOfEnergy, within(0.015));
  }

  @Test
  void checkCountsTheResultsAndUsesTheirMeans() {
    JsonNode json = Cli.run("check", box.folder(), "--json").json();

    assertThat(json.get("lab_results")).hasToString("{\"pine\":{\"rows\":5,\"ash\":5,\"heat\":3}}");
    assertThat(json.get("available_mmbtu").asDouble())
        .isCloseTo(0.75 * (12_086.5 * 46 / 3 + 850 * 16.217), within(1e-6));
    assertThat(json.get("warnings").toString())
        .contains("pine has too few lab results (5 for ash, 3 for heat)");
    assertThat(Cli.run("check", box.folder()).out())
        .contains("pine is drawn from 5 lab results", " 1.10 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pin,1,16|measurements.csv:2: feedstock 'pin' is not in feedstocks.csv; did you mean 'pine'?",
        "pine,101,16|measurements.csv:2: ash '101' is out of range",
        "pine,<0.1,16|measurements.csv:2: ash '<0.1' is not a number",
        "pine,1,8400|measurements.csv:2: heat '8400' is out of range",
        "pine,1,0|measurements.csv:2: heat is 0",
        "pine,,|measurements.csv: there are no lab results"
      })
  void aFaultNamesItsLineAndCause(String row, String fault) {
    assertThat(box.put(FILE, HEADER + row).faults()).singleElement().asString().startsWith(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pine,0.008,16|30|looks like a fraction",
        "pine,0.8,19.5|30|if the column is in MJ/kg",
        "pine,0.8,4.6|30|measurements.csv:2: heat 4.6 is unusual",
        "pine,0.8,|29|too few lab results (29 for ash)"
      })
  void aLikelySlipGivesOneWarning(String row, int times, String warning) {
    Scenario scenario = box.put(FILE, HEADER + (row + "\n").repeat(times)).read();

    assertThat(scenario.warnings())
        .filteredOn(one -> one.contains(FILE))
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void samplesStillChooseThePurchaseAndAWarningSaysSo() {
    Scenario scenario = Sandbox.in(box.folder()).read();

    assertThat(scenario.samples()).isNotNull();
    assertThat(scenario.warnings())
        .anyMatch(one -> one.contains("only checked on the lab results"));
  }

  @Test
  void aWrittenFolderHoldsTheResultsOfItsOwnScenarioOnly() {
    Path out = temp.resolve("out");
    Scenarios.write(box.read(), out);
    assertThat(Scenarios.read(out, Map.of())).isEqualTo(box.read());

    Scenarios.write(Scenarios.readBundled("tiny"), out);
    assertThat(out.resolve(FILE)).doesNotExist();
  }

  @Test
  void aFeedstocksJsonHasResultsOnlyIfThereAreSome() throws IOException {
    List<Feedstock> feedstocks = box.read().market().catalog().feedstocks();

    assertThat(Json.line(feedstocks.get(0)))
        .contains("\"lab_results\":[{\"ash\":0.2,\"heat\":16.0},")
        .endsWith("{\"ash\":4.1}]}");
    assertThat(Json.line(feedstocks.get(1))).endsWith("\"haul_per_mile\":0.046}");
    for (Feedstock feedstock : feedstocks) {
      assertThat(Json.MAPPER.readValue(Json.line(feedstock), Feedstock.class)).isEqualTo(feedstock);
    }
  }

  @Test
  void aStudyPlaysOnTheResultsAndIsNotResumedOnOthers() throws IOException {
    box.put(FILE, HEADER + "pine,0.3,20\n");
    Path out = temp.resolve("study");
    Object[] sweep = {
      "sweep", box.folder(), "--vary", "risk.samples=5", "--replications", 1, "--out", out
    };

    assertThat(Cli.run(sweep).exit()).isZero();
    assertThat(out.resolve("scenarios/1/in").resolve(FILE)).hasContent(HEADER + "pine,0.3,20");
    box.put(FILE, HEADER + "pine,0.3,17\n");
    assertThat(Cli.run(sweep).err()).contains("a different plan");
  }

  @ParameterizedTest
  @CsvSource({"negotiate,--set,risk.method=exact", "sweep,--vary,'risk.method=all-samples,exact'"})
  void exactIsRefusedBeforeAFolderIsMade(String command, String option, String value) {
    Cli cli = Cli.run(command, box.folder(), option, value, "--out", temp.resolve("out"));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("exact cannot be used with the lab results", "all-samples");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void resultsOfAFeedstockWithNoTonsDoNotStopExact() {
    box.put(FILE, HEADER + "bark,1,16\n").replace("supply.csv", "04003,bark,20,850\n", "");

    assertThat(box.read().with(Map.of("risk.method", "exact")).market().catalog().usesLabResults())
        .isFalse();
  }
}
