package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.market.PrintedPrice;
import doorprice.scenario.Scenarios;
import doorprice.testing.Markets;
import doorprice.testing.TempFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A price that is printed does, when it is posted, what was said of it. */
class PrintedPricesTest {
  private static final Pattern PRICE_ROW = Pattern.compile("(?m)^  ([a-z]\\S*) +\\$(\\d+\\.\\d+) ");
  private static final Pattern COST = Pattern.compile("\\$([\\d,]+) for [\\d,]+ t");
  private static final List<Map<String, String>> RULES =
      List.of(
          Map.of(),
          Map.of("pricing.freight-share", "0.6"),
          Map.of("pricing.zones", "75"),
          Map.of("negotiation.purchase", "take-all"),
          Map.of("negotiation.purchase", "take-all", "pricing.freight-share", "0.6"));

  @Property(tries = 80, seed = "28")
  void printedPricesGiveABlendWithinACentATonOfThePrintedCost(
      @ForAll long seed,
      @ForAll @IntRange(max = 4) int rule,
      @ForAll boolean levelsWithinACent,
      @ForAll boolean byRounds)
      throws IOException {
    // A sheet is always in cents, so only a deal under take-all can need more decimals.
    boolean negotiated = byRounds || rule >= 3;
    try (var temp = TempFolder.create()) {
      Path folder = temp.path();
      Path market = folder.resolve("market");
      Scenarios.write(
          Markets.of(seed, 4, levelsWithinACent ? 0.002 : 1).with(RULES.get(rule)), market);
      String report =
          negotiated
              ? Cli.run("negotiate", market, "--out", folder.resolve("run")).out()
              : Cli.run("solve", market, "--only=equilibrium", "--no-certificate").out();
      List<MatchResult> prices = PRICE_ROW.matcher(report).results().toList();
      int decimals =
          prices.isEmpty() ? 0 : prices.get(0).group(2).replaceFirst(".*\\.", "").length();
      Statistics.collect(Math.min(decimals, 3));
      if (decimals > 0) {
        assertThat(decimals == 2 || rule >= 3).as(report).isTrue();
        assertQuoteKeepsTheCost(market, report, prices);
        if (negotiated) {
          assertThat(Cli.run("logs", folder.resolve("run"), "timeline", "refinery").out())
              .contains(prices.stream().map(row -> row.group(1) + " $" + row.group(2)).toList());
        }
      }
    }
    Statistics.coverage(
        seen -> {
          seen.check(2).count(count -> count >= 10);
          seen.check(3).count(count -> count >= 2);
        });
  }

  @Test
  void aLongListHasEveryPriceThatBuys(@TempDir Path market) {
    Scenarios.write(
        Scenarios.readBundled("south-carolina")
            .with(Map.of("pricing.zones", "supplier", "risk.samples", "20")),
        market);
    String report = Cli.run("solve", market, "--only=equilibrium", "--no-certificate").out();
    List<MatchResult> prices = PRICE_ROW.matcher(report).results().toList();

    assertThat(prices).hasSizeBetween(21, 200);
    assertQuoteKeepsTheCost(market, report, prices);
  }

  private static void assertQuoteKeepsTheCost(
      Path market, String report, List<MatchResult> prices) {
    var command = new ArrayList<Object>(List.of("quote", market, "--json"));
    prices.forEach(row -> command.add("--price=" + row.group(1) + "=" + row.group(2)));
    JsonNode quote = Cli.run(command.toArray()).json();
    String cost =
        COST.matcher(report)
            .region(Math.max(0, report.indexOf("Sheet: ")), report.length())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);

    assertThat(quote.get("status").asText()).as(report).isEqualTo("feasible");
    assertThat(quote.get("cost").asDouble())
        .as(report)
        .isLessThanOrEqualTo(
            Double.parseDouble(cost.replace(",", "")) + 0.5 + 0.01 * quote.get("tons").asDouble());
  }

  @ParameterizedTest
  @CsvSource({
    "194.0405, $194.05",
    "70, $70.00",
    "70.00000000001, $70.00",
    "0, $0.00",
    "-3.456, -$3.45"
  })
  void aPriceRoundsUpUnlessOnlyArithmeticPutItAboveACent(double price, String printed) {
    assertThat(PrintedPrice.of(price)).isEqualTo(printed);
  }

  @Test
  void aQuoteShowsThePricesThatItWasGiven() {
    assertThat(Cli.run("quote", "tiny", "--price", "pine=69.9995", "--price", "residue=30").out())
        .contains("$69.9995", "$30.0000", "blocked by ash");
  }

  @Test
  void whyNamesAPriceAtWhichTheSupplierDoesOffer(@TempDir Path folder) {
    Path run = folder.resolve("run");
    Cli.run("negotiate", "south-carolina", "--out", run);

    assertThat(Cli.run("logs", run, "why", "Union", "--feedstock", "pine").out())
        .contains("From $194.05 it would offer")
        .doesNotContain("$194.04");
  }
}
