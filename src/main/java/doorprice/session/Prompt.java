package doorprice.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.game.PostedPrices;
import doorprice.journal.Agents;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.plugin.StrategyProtocol;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.Round;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.Turn;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What a game or a command has for the client. An answer that is refused may be given again. */
sealed interface Prompt {
  /** The work has ended. */
  record End() implements Prompt {}

  /** Where a negotiation stands between rounds. {@code move} is null once they have ended. */
  record Position(
      ClientPolicy policy, Negotiation negotiation, @Nullable CompletableFuture<Move> move)
      implements Prompt {
    ObjectNode started(boolean brief) {
      return (brief
              ? PolicyProtocol.message("started")
                  .put("energy_mmbtu", negotiation.energyMmbtu())
                  .put("prices_may_fall", negotiation.pricesMayFall())
                  .putPOJO("key_names", negotiation.catalog().pricing().keyNames())
              : PolicyProtocol.start(negotiation, null).put("type", "started"))
          .put("policy", policy.name())
          .put("last_round", negotiation.lastRound());
    }

    ObjectNode played(boolean brief) {
      Round last = negotiation.last().orElseThrow();
      boolean isBest = negotiation.best().map(Round::number).orElse(0) == last.number();
      ObjectNode round =
          brief
              ? PolicyProtocol.message("round")
                  .putPOJO("last", PolicyProtocol.round(last))
                  .put("is_best", isBest)
              : PolicyProtocol.turn(negotiation).put("type", "round").without("round");
      return round.put("last_round", negotiation.lastRound()).put("over", move == null);
    }

    void post(Map<String, Double> prices, @Nullable String reason) {
      if (move == null) {
        throw new BadInputException("the rounds are over; finish the game");
      }
      try {
        PostedPrices.next(negotiation, prices);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "round " + negotiation.round() + " cannot have " + e.getMessage());
      }
      move.complete(Move.post(prices, reason));
    }

    /** Ends the rounds, if the rules have not. */
    void stop(String reason) {
      if (move != null) {
        move.complete(Move.stop(reason));
      }
    }
  }

  /** One round's turns of all who follow a strategy of the client's. */
  record Turns(String strategy, List<Turn> turns, CompletableFuture<List<double[]>> offers)
      implements Prompt {
    ObjectNode message() {
      ObjectNode message = PolicyProtocol.message("turns").put("strategy", strategy);
      ArrayNode all = message.putArray("turns");
      turns.forEach(turn -> all.add(StrategyProtocol.turn(turn)));
      return message;
    }

    void offer(List<JsonNode> tons) {
      if (tons.size() != turns.size()) {
        throw new BadInputException(
            "tons must list an offer for each of the " + Text.count(turns.size(), "turn"));
      }
      var checked = new ArrayList<double[]>();
      for (Turn turn : turns) {
        try {
          checked.add(
              StrategyCalls.checked(turn, StrategyProtocol.tons(tons.get(checked.size()), turn)));
        } catch (ProgramException e) {
          throw refusal("failed " + StrategyCalls.placeOf(turn) + ": " + e.rule());
        } catch (IllegalArgumentException e) {
          throw refusal(String.valueOf(e.getMessage()));
        }
      }
      offers.complete(checked);
    }

    private BadInputException refusal(String fault) {
      return new BadInputException(Agents.strategy(strategy) + " " + fault);
    }
  }
}
