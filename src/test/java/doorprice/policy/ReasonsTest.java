package doorprice.policy;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.PrintedPrice;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.SeenEvents;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReasonsTest {
  private static final Simulator SIMULATOR = Simulator.start();
  private static final Pattern NAMED_PRICE =
      Pattern.compile(
          "^(every price|\\w+)(?: from (\\w+)| in zone (\\w+))? .*?(?:at|to) (\\S+\\d)");
  private static final Pattern RUNG =
      Pattern.compile(
          "(\\w+) (?:at|to) \\S+, where (?:it first pays )?(.+?)( and \\d+ other suppliers?)?"
              + " (breaks? even|would break even on|to offer)(?: (\\S+ t)\\b)?");

  @AfterAll
  static void stop() {
    SIMULATOR.close();
  }

  private static List<Event.PricesPosted> moves(Scenario scenario, String policy) {
    var seen = new SeenEvents();
    SIMULATOR.play(scenario, BuiltInPolicies.find(policy).orElseThrow(), null, seen).await();
    return seen.all().stream()
        .filter(Event.PricesPosted.class::isInstance)
        .map(Event.PricesPosted.class::cast)
        .toList();
  }

  static Stream<Map<String, String>> rules() {
    return Stream.of(
        Map.of(),
        Map.of("pricing.zones", "supplier", "pricing.freight-share", "1"),
        Map.of("pricing.zones", "120", "negotiation.purchase", "take-all"),
        Map.of("market.absent-chance", "0.2", "market.hold-out-chance", "0.5"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyMoveHasAShortReasonThatNamesAPricePosted(Map<String, String> rules) {
    Scenario scenario = Scenarios.open("tiny", rules).with(Map.of("negotiation.max-rounds", "100"));
    for (String policy : BuiltInPolicies.names()) {
      assertThat(moves(scenario, policy))
          .isNotEmpty()
          .allSatisfy(
              move -> {
                assertThat(move.reason()).matches("[a-z][^@]{20,150}[^.]");
                if (!move.reason().matches("the (same|last) prices again.*")) {
                  assertNamedPriceWasPosted(move);
                }
              });
    }
  }

  private static void assertNamedPriceWasPosted(Event.PricesPosted move) {
    MatchResult named = NAMED_PRICE.matcher(move.reason()).results().findFirst().orElseThrow();
    // The ids of tiny's suppliers are their initials.
    String zone = named.group(2) == null ? named.group(3) : named.group(2).substring(0, 1);
    String key = named.group(1) + (zone == null ? "" : "@" + zone);
    assertThat(key.equals("every price") ? move.prices().values() : List.of(move.prices().get(key)))
        .extracting(PrintedPrice::of)
        .as(move.reason())
        .containsOnly(named.group(4));
  }

  @Test
  void theLaddersClaimsHoldOnTheSupplyCurves() {
    var claims = new HashSet<String>();
    for (String share : List.of("0", "1")) {
      Scenario scenario =
          Scenarios.read(
              Cases.own("small"),
              Map.of("pricing.freight-share", share, "negotiation.patience", "1000"));
      for (Event.PricesPosted move : moves(scenario, "ladder")) {
        List<MatchResult> rungs = RUNG.matcher(move.reason()).results().toList();
        assertThat(rungs).as(move.reason()).isNotEmpty();
        for (MatchResult rung : rungs) {
          SupplyCurve curve = curveOf(scenario.market(), rung.group(2), rung.group(1));
          assertThat(holds(rung, curve, move.prices().get(rung.group(1))))
              .as(move.reason())
              .isTrue();
          claims.add(rung.group(4));
        }
      }
    }
    assertThat(claims)
        .containsExactlyInAnyOrder("breaks even", "break even", "would break even on", "to offer");
  }

  private static boolean holds(MatchResult claim, SupplyCurve curve, double price) {
    double tons = curve.offerAt(price).tons();
    double tonsJustBelow = curve.offerAt(price - 1e-6).tons();
    return switch (claim.group(4)) {
      case "to offer" ->
          tons > tonsJustBelow
              && (claim.group(3) != null || Text.tons(tons).equals(claim.group(5)));
      case "would break even on" ->
          curve.brackets().stream()
              .filter(bracket -> Text.tons(bracket.tons()).equals(claim.group(5)))
              .filter(bracket -> bracket.tons() > tons)
              .anyMatch(
                  bracket -> Math.abs(bracket.farmgateCost() + curve.haulage() - price) < 1e-6);
      default -> tons > 0 && tonsJustBelow == 0;
    };
  }

  private static SupplyCurve curveOf(Market market, String supplier, String feedstock) {
    Catalog catalog = market.catalog();
    return IntStream.range(0, catalog.lines().size())
        .filter(line -> catalog.supplierOf(line).name().equals(supplier))
        .filter(line -> catalog.feedstockOf(line).name().equals(feedstock))
        .mapToObj(market.curves()::get)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aReasonIsKeptAsOneShortPrintableLine() {
    String tree = "\uD83C\uDF32";

    assertThat(new Move.Post(Map.of(), " a\r\nb\u001b[2J\n").reason()).isEqualTo("a b?[2J");
    assertThat(new Move.Post(Map.of(), " \n").reason()).isNull();
    assertThat(new Move.Post(Map.of(), tree.repeat(201)).reason())
        .isEqualTo(tree.repeat(197) + "...");
  }
}
