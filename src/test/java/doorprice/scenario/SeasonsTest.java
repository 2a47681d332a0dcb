package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import doorprice.cli.Cli;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.support.BadInputException;
import doorprice.testing.Markets;
import doorprice.testing.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonsTest {
  private static final Map<String, String> BACKUP = Map.of("refinery.backup-price", "12");

  @TempDir Path temp;

  private Seasons tinyWith(String... rows) throws IOException {
    Path folder = temp.resolve("tiny");
    Scenarios.copyBundled("tiny", folder);
    Files.writeString(
        folder.resolve("yields.csv"),
        "season,supplier,feedstock,factor\n" + String.join("\n", rows));
    return new Seasons(Scenarios.read(folder, BACKUP));
  }

  private static Seasons drawn(Scenario market, int count) {
    return new Seasons(market.with(BACKUP).with(Map.of("seasons.count", "" + count)));
  }

  @Test
  void allTheRowsThatFitALineMultiply() throws IOException {
    Seasons seasons = tinyWith("2,,,1", "1,,,0.5", "1,A,,3", "1,,pine,1.1", "1,A,pine,2");
    Catalog catalog = seasons.normalYear().market().catalog();

    assertThat(seasons.count()).isEqualTo(2);
    assertThat(seasons.factors(2)).containsOnly(1);
    for (int line = 0; line < catalog.lines().size(); line++) {
      boolean alder = catalog.supplierOf(line).id().equals("A");
      boolean pine = catalog.feedstockOf(line).name().equals("pine");
      assertThat(seasons.factors(1)[line])
          .isCloseTo(
              0.5 * (alder ? 3 : 1) * (pine ? 1.1 : 1) * (alder && pine ? 2 : 1), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,Z,,1 | yields.csv:2: | suppliers.csv",
        "1,,oak,1 | yields.csv:2: | feedstocks.csv",
        "1,,,1;2,,,-0.5 | yields.csv:3: | factor",
        "1,,, | yields.csv:2: | factor",
        "1.5,,,1 | yields.csv:2: | whole number",
        "1,,,1;3,,,1 | yields.csv | season 2 has no row; add one",
        "'' | yields.csv | add one for each season"
      })
  void aFaultIsPlacedAndSaysWhatToAdd(String rows, String place, String cause) {
    assertThatThrownBy(() -> tinyWith(rows.split(";")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, cause);
    assertThat(Cli.run("solve", temp.resolve("tiny"), "--no-certificate").exit()).isZero();
  }

  @Test
  void theCountMustNotPassTheTable() throws IOException {
    Scenario twoSeasons = tinyWith("1,,,1", "2,,,1").normalYear();
    assertThat(drawn(twoSeasons, 1).count()).isEqualTo(1);
    assertThatThrownBy(() -> drawn(twoSeasons, 3)).hasMessageContaining("season 3 has no row");
  }

  @Test
  void drawsHaveTheSpreadAndTheCorrelationThatAreSet() {
    Seasons seasons = drawn(Markets.of(3, 12, 1), 1000);
    Catalog catalog = seasons.normalYear().market().catalog();
    IntFunction<double[]> ofSupplier =
        supplier ->
            IntStream.rangeClosed(1, 1000)
                .mapToDouble(season -> seasons.factors(season)[catalog.firstLineOf(supplier)])
                .toArray();
    double[] first = ofSupplier.apply(0);

    assertThat(StatUtils.mean(first)).isCloseTo(1, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(first))).isCloseTo(0.15, within(0.015));
    assertThat(new PearsonsCorrelation().correlation(first, ofSupplier.apply(7)))
        .isCloseTo(0.7, within(0.07));
  }

  @Property(seed = "32", tries = 15)
  void aSeasonIsTheNormalYearWithOtherTonsAndSurvivesStoring(@ForAll long seed) throws IOException {
    Seasons seasons = drawn(Markets.small(seed), 3);
    Market normal = seasons.normalYear().market();
    Scenario second = seasons.season(2);

    assertThat(second.market().maxTons())
        .containsExactly(
            MathArrays.ebeMultiply(normal.maxTons(), seasons.factors(2)), within(1e-6));
    assertThat(second.settings().get(Setting.ENERGY_MMBTU))
        .isEqualTo(seasons.normalYear().settings().get(Setting.ENERGY_MMBTU));
    assertThat(
            drawn(Markets.small(seed).with(Map.of("negotiation.policy", "ascent")), 9).factors(2))
        .isEqualTo(seasons.factors(2));
    try (var folder = TempFolder.create()) {
      seasons.write(folder.path());
      assertThat(new Seasons(Scenarios.read(folder.path(), Map.of())).factors(2))
          .isEqualTo(seasons.factors(2));
    }
  }
}
