package doorprice.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.game.Rules;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateCheckerTest {
  private static final Scenario SMALL = Scenarios.read(Cases.own("small"), Map.of());
  private static final Certificate HONEST =
      PriceSearchTest.solve(SMALL, PurchaseMode.PARTIAL).certificate().orElseThrow();

  private static Optional<String> flaw(Scenario scenario, Certificate certificate) {
    return CertificateChecker.flaw(
        certificate, scenario.market(), new Rules(scenario).newRows(), PurchaseMode.PARTIAL);
  }

  private static Optional<String> flawAfter(Consumer<ObjectNode> tampering) {
    ObjectNode json = Json.MAPPER.valueToTree(HONEST);
    tampering.accept(json);
    return flaw(SMALL, Json.MAPPER.convertValue(json, Certificate.class));
  }

  private static void scale(JsonNode numbers, double factor) {
    for (int i = 0; i < numbers.size(); i++) {
      ((ArrayNode) numbers).set(i, numbers.get(i).asDouble() * factor);
    }
  }

  @Test
  void theHonestOneHolds() {
    assertThat(flawAfter(json -> {})).isEmpty();
  }

  @Test
  void aTamperedPurchaseIsRejected() {
    assertThat(flawAfter(json -> json.put("cost", HONEST.cost() + 1)))
        .get()
        .asString()
        .contains("costs");
    assertThat(flawAfter(json -> scale(json.get("tons"), 0.999)))
        .get()
        .asString()
        .contains("fails on energy");
    assertThat(flawAfter(json -> json.withObject("prices").put("poplar", 60.0)))
        .get()
        .asString()
        .contains("offer");
  }

  /** A proof made without a remedy prices its rows too high to hold with one. */
  @ParameterizedTest
  @CsvSource({
    "refinery.backup-price, above the backup",
    "refinery.cleaning-price, above its cleaning"
  })
  void dualsAboveTheRemedysPriceAreRejected(String setting, String flaw) {
    Scenario tight = SMALL.with(Map.of("refinery.ash-limit-percent", "0.8"));
    Certificate without =
        PriceSearchTest.solve(tight, PurchaseMode.PARTIAL).certificate().orElseThrow();

    assertThat(flaw(tight.with(Map.of(setting, "0.5")), without)).get().asString().contains(flaw);
  }

  @Test
  void theCostMustCountTheRemedies() {
    Scenario withBackup = SMALL.with(Map.of("refinery.backup-price", "1"));
    ObjectNode json =
        Json.MAPPER.valueToTree(
            PriceSearchTest.solve(withBackup, PurchaseMode.PARTIAL).certificate().orElseThrow());
    assertThat(flaw(withBackup, Json.MAPPER.convertValue(json, Certificate.class))).isEmpty();

    json.put("cost", 0).put("bound", 0);

    assertThat(flaw(withBackup, Json.MAPPER.convertValue(json, Certificate.class)))
        .get()
        .asString()
        .contains("costs");
  }

  @Test
  void aTamperedProofIsRejected() {
    assertThat(flawAfter(json -> json.put("bound", HONEST.cost() + 1))).isPresent();
    assertThat(flawAfter(json -> json.withArray("cuts").removeAll())).isPresent();
    assertThat(flawAfter(json -> json.withArray("nodes").removeAll())).isPresent();
    assertThat(
            flawAfter(
                json ->
                    json.get("nodes").forEach(node -> ((ArrayNode) node.get("cuts")).removeAll())))
        .isPresent();
    for (double factor : new double[] {-1, 0, 0.5, 1e30}) {
      assertThat(
              flawAfter(json -> json.get("cuts").forEach(cut -> scale(cut.get("duals"), factor))))
          .isPresent();
    }
  }

  @Test
  void aDearerDealCannotBorrowTheProof() {
    double[] prices = {125, 106, 64};
    var rules = new Rules(SMALL);
    Blend dear =
        new RefineryLp(rules.newRows(), rules.terms())
            .buy(prices, SMALL.market().offeredTons(prices));
    var forged =
        new Certificate(
            1,
            "partial",
            dear.cost(),
            dear.cost(),
            rules.catalog().named(prices),
            dear.tons(),
            List.of(),
            HONEST.cuts(),
            HONEST.nodes());

    assertThat(flaw(SMALL, forged)).get().asString().contains("no cut rules out");
  }

  @Test
  void itDoesNotHoldForAnEasierScenario() {
    assertThat(flaw(SMALL.with(Map.of("refinery.energy-mmbtu", "400000")), HONEST)).isPresent();
  }

  @Test
  void theExactRiskMethodHasCertificatesToo() {
    Scenario exact = SMALL.with(Map.of("risk.method", "exact"));
    Certificate proof =
        PriceSearchTest.solve(exact, PurchaseMode.PARTIAL).certificate().orElseThrow();

    assertThat(flaw(exact, proof)).isEmpty();
    assertThat(flaw(SMALL, proof)).isPresent();
  }
}
