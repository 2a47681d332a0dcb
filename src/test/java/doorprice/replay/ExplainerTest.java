package doorprice.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.journal.Event;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenarios;
import doorprice.strategy.Withholding;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.Markets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplainerTest {
  private static final Market TINY = Scenarios.readBundled("tiny").market();
  private static final Event.Purchase PURCHASE =
      new Event.Purchase(
          1,
          "refinery",
          "feasible",
          true,
          0,
          0,
          0,
          0,
          Map.of(),
          Map.of(),
          null,
          null,
          List.of(),
          List.of());

  /** Alder's pine, whose handling costs 10. */
  private static LineState line(
      SupplyCurve curve, double price, String reason, Event.Declined declined) {
    double tons = reason == null ? curve.offerAt(price).tons() : 0;
    var offer = new Event.OfferChanged(1, "supplier:A", "A", "pine", price, 0, tons, 0, 0, reason);
    return new LineState(
        PURCHASE,
        TINY.catalog().supplierOf(0),
        false,
        TINY.catalog().feedstockOf(0),
        curve,
        TINY.catalog().pricing().keys().get(0),
        price,
        0,
        0,
        offer,
        0,
        declined);
  }

  @ParameterizedTest
  @CsvSource({
    "60, 15, TOO_MUCH_ASH",
    "60, 10, TOO_MUCH_ASH",
    "70, 0, MARGINAL",
    "75, -5, MARGINAL",
    "75, -1, TOO_DEAR",
    "75, 5, TOO_DEAR"
  })
  void aTonWhoseEnergyIsWorth80IsLeftFor(double price, double ashCharge, SaleReason reason) {
    var declined = new Event.Declined("A", "pine", 5, ashCharge, 80);

    assertThat(Explainer.saleReason(line(TINY.curves().get(0), price, null, declined)))
        .isEqualTo(reason);
  }

  /** The same line, which offers 400 t at $60, in a round that burns some backup or none. */
  private static LineState leftWhole(double dock, double backupMmbtu, Event.Declined declined) {
    SupplyCurve plain = TINY.curves().get(0);
    LineState line =
        line(new SupplyCurve(plain.brackets(), plain.haulage() + dock), 60, null, declined);
    ObjectNode purchase = Json.MAPPER.valueToTree(PURCHASE);
    return new LineState(
        Json.MAPPER.convertValue(purchase.put("backup_mmbtu", backupMmbtu), Event.Purchase.class),
        line.supplier(),
        false,
        line.feedstock(),
        line.curve(),
        line.key(),
        60,
        0,
        dock,
        line.offer(),
        0,
        declined);
  }

  @ParameterizedTest
  @CsvSource({
    "80, 0, 15, 0, OTHER_LIMIT, for its moisture.",
    "80, 8, 8, 0, OTHER_LIMIT, for its ash and moisture.",
    "65, -10, 5, 0, OTHER_LIMIT, for its moisture.",
    "65, 5, -10, 0, TOO_MUCH_ASH, for its ash.",
    "65, 0, 5, 0, TOO_DEAR, as too dear.",
    "65, 0, -5, 0, MARGINAL, as it needs no more.",
    "65, 0, -5, 9, BACKUP_INSTEAD, as backup energy costs no more.",
    "65, 0, 5, 9, BACKUP_INSTEAD, as backup energy costs no more.",
    "80, 15, 0, 9, TOO_MUCH_ASH, for its ash."
  })
  void aTonThatCosts70IsLeftFor(
      double value, double ash, double moisture, double backup, SaleReason reason, String words) {
    var declined = new Event.Declined("A", "pine", 400, ash, value, Map.of("moisture", moisture));
    LineState line = leftWhole(0, backup, declined);

    assertThat(Explainer.saleReason(line)).isEqualTo(reason);
    assertThat(Explainer.explain(line, "refinery")).contains("The refinery leaves 400 t, " + words);
  }

  @Test
  void theSumNamesTheDockAndEveryCharge() {
    var declined = new Event.Declined("A", "pine", 400, -1, 80, Map.of("moisture", 15.0));

    assertThat(Explainer.explain(leftWhole(2, 0, declined), "refinery"))
        .startsWith("A dock for its ash takes $2.00 off the price. It offers 400 t")
        .endsWith(
            "A ton costs $68.00 after the dock and with handling, its ash saves $1.00, its moisture adds $15.00, and its energy is worth $80.00.");
  }

  @Test
  void aDockIsNotCalledHaulage() {
    String haulage = Text.price(TINY.curves().get(0).haulage());

    assertThat(Explainer.explain(leftWhole(30, 0, null), "refinery"))
        .endsWith(haulage + " haulage, $30.00 dock).");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FINAL")
  void everyReasonThatTheGameLogsIsKnown(Withholding logged) {
    LineState line = line(TINY.curves().get(0), 60, logged.word(), null);

    assertThat(Explainer.offerReason(line).word()).isEqualTo(logged.word());
    assertThat(Explainer.explain(line, "refinery"))
        .endsWith("it offers 0 t, where 400 t would pay best.");
  }

  @Test
  void aPriceJustBelowAStepIsNotPrintedAsThatStep() {
    SupplyCurve curve = TINY.curves().get(0);

    assertThat(line(curve, 79.9992, null, null).printedPrice()).hasToString("$79.9992");
    assertThat(line(curve, 78.9992, null, null).printedPrice()).hasToString("$79.00");
  }

  @Property(seed = "1")
  void aSupplierPassesOverALargerBracketOnlyIfOneBreaksEven(@ForAll long seed) {
    var random = new Random(seed);
    for (SupplyCurve curve : Markets.of(seed, 2, 1).market().curves()) {
      double price =
          curve.breakEven(1 + random.nextInt(curve.brackets().size())) + random.nextInt(-1, 3);
      LineState line = line(curve, price, null, null);
      boolean passedOver =
          IntStream.rangeClosed(1, curve.brackets().size())
              .mapToObj(bracket -> curve.offerOf(bracket, price))
              .anyMatch(offer -> offer.tons() > line.offeredTons() && offer.profit() >= 0);

      assertThat(Explainer.offerReason(line) == OfferReason.SMALLER_BRACKET_PAYS_MORE)
          .isEqualTo(passedOver);
      assertThat(Explainer.explain(line, "refinery")).startsWith("It offers").doesNotContain("{");
    }
  }
}
