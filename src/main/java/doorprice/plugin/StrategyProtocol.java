package doorprice.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.strategy.OwnLine;
import doorprice.strategy.Turn;
import java.util.Map;

/**
 * What a strategy outside Java is sent. A turn holds all that it needs, so it need keep nothing.
 * Within a version of the protocol, fields may be added but never changed.
 */
public final class StrategyProtocol {
  private StrategyProtocol() {}

  public static ObjectNode turn(Turn turn) {
    ObjectNode message =
        PolicyProtocol.message("turn")
            .put("season", turn.season())
            .put("buyer", turn.buyer())
            .put("negotiation", turn.negotiation())
            .put("round", turn.round())
            .put("hours", turn.hours())
            .put("seed", turn.seed())
            .putPOJO("parameters", turn.parameters())
            .putPOJO("supplier", turn.supplier());
    ArrayNode lines = message.putArray("lines");
    for (OwnLine line : turn.lines()) {
      lines
          .addObject()
          .put("feedstock", line.feedstock())
          .put("price", line.price())
          .put("best_tons", line.tonsAt(line.price()))
          .put("max_tons", line.maxTons())
          .put("haulage", line.curve().haulage())
          .put("dock", line.dock())
          .putPOJO("brackets", line.curve().brackets())
          .putPOJO("steps", line.curve().steps())
          .putPOJO("last", line.last())
          .putPOJO("last_season", line.lastSeason());
    }
    return message;
  }

  /** Reads what a program would send as the {@code tons} of its offer. */
  public static Map<String, Double> tons(JsonNode tons, Turn turn) throws ProgramException {
    return new ProgramMessage(PolicyProtocol.message("offer").set("tons", tons), "").offerFor(turn);
  }
}
