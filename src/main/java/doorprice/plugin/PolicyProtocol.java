package doorprice.plugin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.PriceKey;
import doorprice.market.SupplyCurve;
import doorprice.policy.Negotiation;
import doorprice.policy.Round;
import doorprice.support.Json;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a policy's program is sent. Within a version, fields may be added but never
 * changed.
 */
final class PolicyProtocol {

  /** The fields of each type of message that a program may send. */
  static final Map<String, List<String>> FIELDS =
      Map.of(
          "hello",
          List.of("protocol", "informed", "parameters"),
          "post",
          List.of("prices", "reason"),
          "stop",
          List.of("reason"),
          "what-if",
          List.of("prices", "offers_by_line"),
          "best-prices-if",
          List.of("rises", "gap", "by_price_key"));

  private PolicyProtocol() {}

  /** What stays the same all game; the suppliers' costs only if there is a market. */
  static String start(Negotiation negotiation, @Nullable Market market) {
    Catalog catalog = negotiation.catalog();
    ObjectNode start =
        message("start")
            .put("protocol", ProgramGreeting.PROTOCOL)
            .put("seed", negotiation.seed())
            .put("energy_mmbtu", negotiation.energyMmbtu())
            .put("ash_limit_percent", negotiation.ashLimitPercent())
            .put("purchase", Text.word(negotiation.purchase()))
            .put("prices_may_fall", negotiation.pricesMayFall())
            .putPOJO("parameters", negotiation.parameters())
            .putPOJO("feedstocks", catalog.feedstocks())
            .putPOJO("suppliers", catalog.suppliers())
            .put("freight_share", catalog.pricing().freightShare());
    ArrayNode keys = start.putArray("price_keys");
    for (PriceKey key : catalog.pricing().keys()) {
      keys.addObject()
          .put("name", key.name())
          .put("feedstock", catalog.feedstocks().get(key.feedstock()).name())
          .put("zone", key.zone());
    }
    ArrayNode lines = start.putArray("lines");
    for (int line = 0; line < catalog.lines().size(); line++) {
      ObjectNode entry =
          lines
              .addObject()
              .put("supplier", catalog.supplierOf(line).id())
              .put("feedstock", catalog.feedstockOf(line).name())
              .put("price_key", catalog.pricing().keyNameOf(line))
              .put("freight", catalog.pricing().freight(line));
      if (market != null) {
        SupplyCurve curve = market.curves().get(line);
        entry
            .put("haulage", curve.haulage())
            .putPOJO("brackets", curve.brackets())
            .putPOJO("steps", curve.steps());
      }
    }
    return Json.line(start);
  }

  /** The request for a move. It has only the latest round: a program keeps what it needs. */
  static String turn(Negotiation negotiation) {
    return Json.line(
        message("turn")
            .put("round", negotiation.round())
            .putPOJO("last", negotiation.last().orElse(null))
            .putPOJO("best", negotiation.best().orElse(null))
            .putPOJO(
                "offers_by_line",
                negotiation
                    .last()
                    .map(last -> negotiation.offersByLine(last.number()))
                    .orElse(null)));
  }

  static String answer(Optional<Round> result) {
    return Json.line(message("answer").putPOJO("result", result.orElse(null)));
  }

  private static ObjectNode message(String type) {
    return Json.MAPPER.createObjectNode().put("type", type);
  }
}
