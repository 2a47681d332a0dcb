package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.cli.Cli;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.ValueRange;
import doorprice.risk.Limit;
import doorprice.risk.VariesBy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings under limits, and the columns that they make a scenario read. */
class PropertyLimitsTest {
  private static final String FEEDSTOCKS = "feedstocks.csv";
  private static final String SAMPLES = "samples.csv";
  private static final String LAB = "measurements.csv";
  private static final Map<String, String> MOISTURE = Map.of("limits.moisture.max", "40");
  private static final Map<String, String> CHLORINE = Map.of("limits.chlorine.max", "300");
  private static final Map<String, String> BY_SUPPLIER =
      Map.of("quality.lab-results-by", "supplier");

  @TempDir Path temp;
  private Sandbox box;

  @BeforeEach
  void addProperties() {
    box = Sandbox.in(temp.resolve("in"));
    addColumns(
        FEEDSTOCKS,
        "moisture_min,moisture_mode,moisture_max,moisture,chlorine (mg/kg)",
        "30,45,50,,200",
        "20,,40,,");
    box.put(
        LAB,
        """
        feedstock,ash,heat,Chlorine,supplier
        bark,1.2,,400,04003
        pine,0.5,,,35013
        pine,0.9,,,
        bark,,,500,
        """);
  }

  private void addColumns(String file, String... cellsByLine) {
    var lines = new ArrayList<>(box.text(file).lines().toList());
    for (int line = 0; line < lines.size(); line++) {
      lines.set(line, lines.get(line) + "," + cellsByLine[line]);
    }
    box.put(file, String.join("\n", lines) + "\n");
  }

  /** The first of them goes on line 7. */
  private void set(String settings) {
    box.edit("scenario.conf", text -> text + settings.replace("; ", "\n") + "\n");
  }

  private Scenario read(Map<String, String> overrides) {
    return Scenarios.read(box.folder(), overrides);
  }

  private static Feedstock feedstock(Scenario scenario, int index) {
    return scenario.market().catalog().feedstocks().get(index);
  }

  @Test
  void limitsComeAshFirstThenByNameAndTakeTheDefaultsOfAsh() {
    set("limits.moisture { min = 25, max = 40 }; risk.ash = 0.2");
    set("limits.chlorine { max = 300, risk = 0.1, varies-by = feedstock }");
    assertThat(box.read().settings().limits())
        .containsExactly(
            new Limit("ash", Limit.Side.MAX, 1.25, 0.2, VariesBy.SUPPLIER),
            new Limit("chlorine", Limit.Side.MAX, 300, 0.1, VariesBy.FEEDSTOCK),
            new Limit("moisture", Limit.Side.MAX, 40, 0.2, VariesBy.SUPPLIER),
            new Limit("moisture", Limit.Side.MIN, 25, 0.2, VariesBy.SUPPLIER));
    assertThat(read(Map.of("limits.chlorine", "", "limits.moisture.min", "")).settings().limits())
        .extracting(Limit::value)
        .containsExactly(1.25, 40.0);
  }

  @Test
  void eachRowChoosesItsFormAndLabResultsReplaceARange() {
    assertThat(feedstock(read(MOISTURE), 0).range("moisture"))
        .isEqualTo(new ValueRange(30, 45.0, 50));
    assertThat(feedstock(read(MOISTURE), 1).range("moisture"))
        .isEqualTo(new ValueRange(20, null, 40));
    assertThat(feedstock(read(CHLORINE), 0).range("chlorine"))
        .isEqualTo(new ValueRange(200, null, 200));
    assertThat(feedstock(read(CHLORINE), 1).mean("chlorine")).isEqualTo(450);
  }

  @Test
  void aColumnWithoutALimitChangesNothingButGetsOneNote() {
    box.replace(FEEDSTOCKS, "30,45,50", "wet,,-1");
    Sandbox plain =
        Sandbox.in(temp.resolve("plain"))
            .put(LAB, "feedstock,ash,heat\nbark,1.2,\npine,0.5,\npine,0.9,\n");
    assertThat(box.read()).isEqualTo(plain.read());
    assertThat(box.read().warnings())
        .filteredOn(warning -> warning.contains("limits."))
        .containsExactly(
            "no limit is set on moisture, chlorine, so those columns have no effect; to set one, use limits.moisture.max or limits.moisture.min");
  }

  @Test
  void anOverrideGivesWhatReadingAgainGivesAndIsStoredWhole() {
    addColumns(SAMPLES, "Moisture (%)", "41", "22", "43", "44", "25", "46");
    List<Map<String, String>> changes =
        List.of(MOISTURE, CHLORINE, BY_SUPPLIER, Map.of("quality.samples-file", "ignore"));
    Scenario base = box.read();
    var seen = new ArrayList<Scenario>();
    for (int chosen = 0; chosen < 1 << changes.size(); chosen++) {
      var overrides = new HashMap<String, String>();
      for (int change = 0; change < changes.size(); change++) {
        overrides.putAll((chosen >> change) % 2 == 1 ? changes.get(change) : Map.of());
      }
      Scenario direct = read(overrides);
      assertThat(base.with(overrides)).isEqualTo(direct).isNotIn(seen);
      seen.add(direct);
      Path stored = temp.resolve("stored" + chosen);
      Scenarios.write(direct, stored);
      assertThat(Scenarios.read(stored, Map.of())).isEqualTo(direct);
      overrides.replaceAll((key, value) -> "");
      assertThat(direct.with(overrides)).isEqualTo(base);
    }
  }

  @Test
  void aScenarioStoredForOtherSettingsServesThemFromMemory() throws IOException {
    Scenario base = box.read();
    List<Map<String, String>> others = List.of(MOISTURE, CHLORINE, BY_SUPPLIER);
    Path stored = temp.resolve("stored");
    Scenarios.write(base, others.stream().map(base.settings()::with).toList(), stored);
    var files = new HashMap<String, byte[]>();
    for (String file : Scenarios.fileNames()) {
      if (!List.of("yields.csv", "holds.csv", "floors.csv").contains(file)) {
        files.put(file, Files.readAllBytes(stored.resolve(file)));
      }
    }
    Scenario unpacked = Scenarios.unpack("packed", files);
    assertThat(unpacked).isEqualTo(base);
    others.forEach(other -> assertThat(unpacked.with(other)).isEqualTo(read(other)));
  }

  @Test
  void aScenarioMadeInCodeHoldsOnlyWhatItsSettingsUse() {
    Scenario full = read(MOISTURE).with(CHLORINE).with(BY_SUPPLIER);
    var made =
        new Scenario(
            "made",
            box.read().settings(),
            full.market(),
            full.refinery(),
            full.samples(),
            List.of());
    assertThat(made).isEqualTo(box.read());
    assertThat(made.with(CHLORINE)).isEqualTo(read(CHLORINE));
  }

  @Test
  void tablesThatChangedMeanwhileAreNotMixedWithTheOld() {
    Scenario base = box.read();
    box.replace("supply.csv", "04003,pine,55,1200\n", "");
    assertThatThrownBy(() -> base.with(MOISTURE)).hasMessageContaining("tables have changed");
  }

  @Test
  void aPropertyThatOnlyTheSamplesGiveTakesItsRangeFromThem() {
    addColumns(SAMPLES, "sugar", "61", "52", "63", "64", "55", "60");
    set("limits.sugar.min = 59");
    Scenario scenario = box.read();
    assertThat(feedstock(scenario, 0).range("sugar")).isEqualTo(new ValueRange(60, null, 64));
    assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("its least sample"));
    assertThat(read(Map.of("quality.samples-file", "ignore")).market())
        .isEqualTo(scenario.market());

    box.replace(SAMPLES, ",63", ",62");
    assertThat(box.read()).isNotEqualTo(scenario);
    assertThat(TableContents.differing(box.read(), scenario)).containsExactly(SAMPLES);
  }

  @Test
  void aLineWithNoResultsOfItsOwnUsesAllItsFeedstocks() {
    Catalog catalog = read(BY_SUPPLIER).market().catalog();
    assertThat(catalog.supplierOf(2).id()).isEqualTo("35013");
    assertThat(catalog.mean(2, "ash")).isEqualTo(0.5);
    assertThat(catalog.mean(0, "ash")).isEqualTo(0.7);
    assertThat(box.read().market().catalog().mean(2, "ash")).isEqualTo(0.7);
  }

  @Test
  void labResultsForAnotherPropertyNeedNoAshOrHeat() {
    box.put(LAB, "feedstock,chlorine\nbark,100\n");
    assertThat(feedstock(read(CHLORINE), 1).mean("chlorine")).isEqualTo(100);
  }

  @Test
  void aFeedstockWithNoTonsNeedsNoValues() {
    box.edit(FEEDSTOCKS, text -> text + "straw,3,4,5,14,15,0.7,1,1,1,0.05\n");
    assertThat(feedstock(read(MOISTURE), 2).otherProperties()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          limits.moisture.max = 100 | :7: limits.moisture.max = '100' is out of range; write a value from 0 to under 100
          limits.moisture.min = -1 | :7: limits.moisture.min = '-1' is out of range
          limits.moisture.max = 30; limits.moisture.min = 35 | :8: limits.moisture.min = '35' is above limits.moisture.max = 30
          limits.moisture.risk = 0.1 | :7: limits.moisture has neither a max nor a min
          limits.moisture {} | :7: limits.moisture has neither a max nor a min
          limits.moisture = 40 | :7: unknown key 'limits.moisture'; a limit has max, min
          limits.moisture.most = 40 | :7: unknown key 'limits.moisture.most'
          limits.moistrue.max = 40 | :7: limits.moistrue.max: no table has values for moistrue; did you mean 'moisture'?
          limits.Moisture.max = 40 | write limits.moisture
          limits.ash.max = 1 | refinery.ash-limit-percent
          limits.heat.min = 15 | refinery.energy-mmbtu
          limits.efficiency.min = 1 | has another use
          limits.chlorine.max = 9; limits.Chlorine.min = 1 | :8: 'limits.Chlorine.min' is not allowed: it would read the same column
          refinery.backup-price = 9; negotiation.purchase = take-all | :7: refinery.backup-price = '9' cannot be used with negotiation.purchase = take-all
          limits.moisture.max = 40; risk.method = penalty-search | :7: limits.moisture.max = '40' cannot be used with risk.method = penalty-search
          refinery.cleaning-price = 1; risk.method = penalty-search | :7: refinery.cleaning-price = '1' cannot
          pricing.ash-dockage = 5; risk.method = penalty-search | :7: pricing.ash-dockage = '5' cannot
          limits.moisture.max = 40; risk.method = exact | risk check passes. To use exact
          """)
  void aBadSettingIsRefusedAtItsLine(String settings, String fault) {
    set(settings);
    assertThat(box.faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:")
        .contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          feedstocks.csv | 30,45,50 | 30,45,100 | 2: moisture_max '100' is out of range; write percent of wet weight, from 0 to under 100
          feedstocks.csv | 30,45,50 | 30,55,50 | 2: moisture_mode 55 is above moisture_max 50
          feedstocks.csv | 20,,40, | 41,,40, | 3: moisture_min 41 is above moisture_max 40
          feedstocks.csv | 20,,40, | 20,30,, | 3: moisture_min with moisture_mode is not a range
          feedstocks.csv | 20,,40, | 20,,40,30 | 3: moisture_min with moisture_max with moisture is not a range
          feedstocks.csv | 20,,40, | ,,, | 3: bark has no moisture, which has a limit
          feedstocks.csv | moisture_min | moisture_min (fraction) | 1: moisture is given as 'moisture_min (fraction)'
          feedstocks.csv | moisture_min | Moisture min (% d.b.) | 1: moisture is given as
          feedstocks.csv | moisture_min | moisture_min (% dw) | 1: moisture is given as
          feedstocks.csv | ,moisture, | ,Moisture Max, | 1: two columns are named moisture_max
          measurements.csv | Chlorine | Chlorine % | 1: chlorine is given as 'Chlorine %', but as 'chlorine (mg/kg)' in
          measurements.csv | Chlorine | Chlorine (ppm as received) | 1: chlorine is given as 'Chlorine (ppm as received)', which is not for dry weight
          measurements.csv | ,400, | ,0.04%, | 2: chlorine is given as '%', but as
          measurements.csv | ,400, | ,-999, | 2: chlorine '-999' is negative
          measurements.csv | ,04003 | ,04004 | 2: supplier '04004' is not in suppliers.csv
          measurements.csv | Chlorine | Chlorine (ppm daf) | 1: chlorine is given as 'Chlorine (ppm daf)', which is not for dry weight
          """)
  void aBadTableIsRefusedAtItsLine(String file, String old, String with, String fault) {
    set("limits.moisture.max = 40; limits.chlorine.max = 300; quality.lab-results-by = supplier");
    box.replace(file, old, with);
    assertThat(box.faults()).singleElement().asString().startsWith(file + ":" + fault);
  }

  @Test
  void resultsBySupplierMustNameOne() {
    set("quality.lab-results-by = supplier");
    box.replace(LAB, ",supplier", ",farm");
    assertThat(box.faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:7:")
        .contains("no lab result names a supplier");
  }

  @Test
  void aUnitBesideTheValuesCountsAsOneInTheHeader() {
    set("limits.chlorine.max = 300");
    box.put(LAB, "feedstock,ash,heat,chlorine,chlorine_unit\nbark,,,400,ppm\nbark,,,0.04,%\n");
    assertThat(box.faults())
        .singleElement()
        .asString()
        .startsWith(LAB + ":3: chlorine is given as '%'");
    box.put(LAB, "feedstock,ash,heat,chlorine\n,%,,g/kg\nbark,1,,0.4\n");
    assertThat(box.faults()).singleElement().asString().contains("chlorine is given as 'g/kg'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limits.moisture.max = 0.4 | limits.moisture.max 0.4 is far from the means in feedstocks.csv
          limits.chlorine.max = 15 | limits.chlorine.max 15 is far from the means in measurements.csv
          limits.chlorine.max = 300 | bark has too few lab results (1 for ash, 2 for chlorine)
          refinery.backup-price = 9; penalty.energy = 5 | penalty.energy has no effect
          refinery.cleaning-price = 9; risk.allowed-ash = 0.1 | risk.allowed-ash has no effect
          """)
  void aLikelySlipIsWarnedOf(String settings, String warning) {
    set(settings);
    assertThat(box.read().warnings()).anyMatch(one -> one.contains(warning));
  }

  @Test
  void aColumnThatMayHoldALimitedPropertyIsNotPassedOver() {
    addColumns(SAMPLES, "moisture_db", "41", "22", "43", "44", "25", "46");
    assertThat(read(MOISTURE).warnings())
        .anyMatch(one -> one.startsWith("the column 'moisture_db' is not read"));
  }

  @Test
  void theExactMethodChecksEachLimitOnItsOwnSide() throws IOException {
    Files.delete(box.folder().resolve(LAB));
    set("risk.method = exact; limits.moisture { min = 25, max = 48 }");
    assertThat(ExactMethod.warnings(box.read()))
        .singleElement()
        .asString()
        .startsWith("the moisture of pine exceeds its mode less often than risk.ash");
    box.replace(FEEDSTOCKS, "30,45,50", "30,32,50");
    assertThat(ExactMethod.warnings(read(Map.of("limits.moisture.risk", "0.4"))))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("limits.moisture.risk = 0.4 is met at 0.35"),
            second -> assertThat(second).startsWith("the moisture of pine falls below its mode"));
    Settings risky = read(Map.of("limits.moisture.risk", "0.6")).settings();
    assertThatThrownBy(() -> ExactMethod.checkRisks(risky))
        .hasMessageStartingWith("limits.moisture.risk = 0.6")
        .hasMessageNotContaining("penalty-search");
  }

  @Test
  void checkShowsTheLimitsAndRemedies() {
    set("limits.chlorine.max = 300; refinery.backup-price = 7.7");
    assertThat(Cli.run("check", box.folder().toString()).out())
        .contains(
            "chlorine at most 300, with risk 0.3",
            "backup energy at $7.70 an MMBtu",
            "2 for chlorine",
            "chlorine is not in samples.csv");
  }
}
