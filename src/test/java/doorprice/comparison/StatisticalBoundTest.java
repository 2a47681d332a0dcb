package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.scenario.Settings;
import doorprice.testing.Cases;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticalBoundTest {
  /** One clean line at $50 with heat from 10 to 20: at risk 0.2, plan on 12 MMBtu a ton. */
  private static final double TRUE_OPTIMUM = 50 * 1_200 / 12.0;

  private static Scenario oneLine(int seed) {
    var wood = new Feedstock("wood", 0.5, 0.5, 0.5, 10, 20, 1, 0, 0, 0, 0);
    var catalog =
        new Catalog(
            List.of(wood), List.of(new Supplier("a", "A", 0, null)), List.of(new Line(0, 0)));
    var market = new Market(catalog, List.of(new SupplyCurve(List.of(new Bracket(50, 1_000)), 0)));
    var settings =
        Settings.of(
            Map.of(
                "seed",
                "" + seed,
                "refinery.energy-mmbtu",
                "1200",
                "refinery.ash-limit-percent",
                "1",
                "risk.ash",
                "0",
                "risk.energy",
                "0.2",
                "risk.confidence",
                "0.9"));
    return new Scenario("one-line", settings, market, null, null, List.of());
  }

  @Test
  void itCoversTheTrueOptimumAsOftenAsItSaysAndIsClose() {
    double[] bounds =
        IntStream.range(0, 300)
            .mapToObj(seed -> new StatisticalBound(oneLine(seed)))
            .mapToDouble(bound -> bound.central(bound.design(100, OptionalInt.of(4))).bound())
            .toArray();

    // The rank is tight here, so about 9 % must miss: 27 of 300, with a deviation of 5.
    assertThat(Arrays.stream(bounds).filter(bound -> bound > TRUE_OPTIMUM).count())
        .isBetween(12L, 42L);
    assertThat(Arrays.stream(bounds).average().orElseThrow()).isGreaterThan(0.96 * TRUE_OPTIMUM);
  }

  @Test
  void theCommandsBoundsLieBelowTheCostOfMeetingTheRisks() {
    JsonNode bounds = Cli.run("bound", Cases.own("small"), "--problems", 100, "--json").json();
    JsonNode exact =
        Cli.run(
                "solve",
                Cases.own("small"),
                "--only",
                "central",
                "--set",
                "risk.method=exact",
                "--json")
            .json();
    double cost = exact.at("/central/cost").asDouble();

    assertThat(bounds.get("central_bound").asDouble()).isBetween(0.95 * cost, cost);
    assertThat(bounds.get("equilibrium_bound").asDouble())
        .isGreaterThan(bounds.get("central_bound").asDouble());
  }
}
