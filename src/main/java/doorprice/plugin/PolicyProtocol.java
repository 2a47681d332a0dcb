package doorprice.plugin;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.journal.Summary;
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
public final class PolicyProtocol {

  /** The fields of each type of message that a program may send. */
  public static final Map<String, List<String>> FIELDS =
      Map.of(
          "hello",
          List.of("protocol", "informed", "parameters", "results", "remembers"),
          "post",
          List.of("prices", "reason"),
          "stop",
          List.of("reason"),
          "what-if",
          List.of("prices", "offers_by_line"),
          "best-prices-if",
          List.of("rises", "gap", "by_price_key"));

  private record WithoutLimits(@JsonUnwrapped @JsonIgnoreProperties("limits") Round round) {}

  private PolicyProtocol() {}

  /** What stays the same all game; the suppliers' costs only if there is a market. */
  public static ObjectNode start(Negotiation negotiation, @Nullable Market market) {
    Catalog catalog = negotiation.catalog();
    ObjectNode start =
        message("start")
            .put("protocol", ProgramGreeting.PROTOCOL)
            .put("seed", negotiation.seed())
            .put("season", negotiation.season())
            .put("buyer", negotiation.buyer())
            // Not "turn": a program may look for that word in a line.
            .put("negotiation", negotiation.turn())
            .putPOJO("last_season", negotiation.lastSeason().orElse(null))
            .put("energy_mmbtu", negotiation.energyMmbtu())
            .put("ash_limit_percent", negotiation.ashLimitPercent())
            .putPOJO("limits", negotiation.limits())
            .putPOJO("remedies", negotiation.remedies())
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
          .put("zone", key.zone())
          .put("floor", catalog.pricing().floor(keys.size() - 1));
    }
    ArrayNode lines = start.putArray("lines");
    for (int line = 0; line < catalog.lines().size(); line++) {
      ObjectNode entry =
          lines
              .addObject()
              .put("supplier", catalog.supplierOf(line).id())
              .put("feedstock", catalog.feedstockOf(line).name())
              .put("price_key", catalog.pricing().keyNameOf(line))
              .put("freight", catalog.pricing().freight(line))
              .put("dock", catalog.pricing().dock(line));
      if (market != null) {
        SupplyCurve curve = market.curves().get(line);
        entry
            .put("haulage", curve.haulage())
            .putPOJO("brackets", curve.brackets())
            .putPOJO("steps", curve.steps());
      }
    }
    return start;
  }

  /** A lone limit would only repeat the round's other fields, and slow a learner by 5 %. */
  public static @Nullable Object round(@Nullable Round round) {
    return round == null || round.limits().size() > 1 ? round : new WithoutLimits(round);
  }

  /** The request for a move. It has only the latest round: a program keeps what it needs. */
  public static ObjectNode turn(Negotiation negotiation) {
    return message("turn")
        .put("round", negotiation.round())
        .putPOJO("last", round(negotiation.last().orElse(null)))
        .putPOJO("best", round(negotiation.best().orElse(null)))
        .putPOJO(
            "offers_by_line",
            negotiation.last().map(last -> negotiation.offersByLine(last.number())).orElse(null));
  }

  /** The answer to a what-if or a best-prices-if. */
  public static ObjectNode answer(ProgramMessage question, Negotiation negotiation)
      throws ProgramException {
    Catalog catalog = negotiation.catalog();
    try {
      Optional<Round> result =
          switch (question.type()) {
            case "what-if" ->
                Optional.of(negotiation.whatIf(question.prices(), question.offersByLine(catalog)));
            case "best-prices-if" ->
                negotiation.bestPricesIf(question.supply(catalog), question.gap());
            default -> throw question.wrong("type must be post, stop, what-if or best-prices-if");
          };
      return message("answer").putPOJO("result", round(result.orElse(null)));
    } catch (IllegalArgumentException e) {
      throw question.wrong(String.valueOf(e.getMessage()));
    }
  }

  /** The score, without the best prices or anyone's profit: a blind program could keep those. */
  public static ObjectNode result(Summary summary) {
    ObjectNode result =
        message("result")
            .put("status", summary.status())
            .put("rounds", summary.rounds())
            .put("stop_reason", summary.stopReason())
            .put("regret_percent", summary.regretPercent())
            .put("regret_low_percent", summary.comparison().regretLowPercent())
            .put("regret_high_percent", summary.comparison().regretHighPercent());
    Summary.Deal deal = summary.deal();
    if (deal == null) {
      return result.putNull("deal");
    }
    ObjectNode shown =
        result
            .putObject("deal")
            .put("round", deal.round())
            .putPOJO("prices", deal.prices())
            .put("cost", deal.cost())
            .put("rounds_cost", deal.roundsCost())
            .put("tons", deal.tons())
            .putPOJO("risk", deal.risk());
    if (deal.backupMmbtu() != null) {
      shown
          .put("backup_mmbtu", deal.backupMmbtu())
          .put("cleaned_percent_tons", deal.cleanedPercentTons());
    }
    return result;
  }

  /** A new message, with only its type. */
  public static ObjectNode message(String type) {
    return Json.MAPPER.createObjectNode().put("type", type);
  }
}
