package doorprice.game;

import doorprice.journal.Event;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a negotiation ended.
 *
 * @param closest the deal if there is one, and otherwise the round whose purchase is nearest to
 *     being feasible, which guides a penalty search
 * @param leastShort the short round whose offers are nearest to a blend
 * @param hours the simulated time at which the last round closed
 * @param lateReplies those that arrived after that
 * @param holds what the suppliers said when they were asked to hold the deal's tons
 */
public record NegotiationResult(
    int rounds,
    double hours,
    List<Event.LateReply> lateReplies,
    String reason,
    @Nullable PlayedRound closest,
    @Nullable PlayedRound leastShort,
    List<String> warnings,
    List<Event.OfLine> holds) {

  public Optional<PlayedRound> deal() {
    return Optional.ofNullable(closest).filter(played -> played.blend().feasible());
  }

  /** When the last message arrived. */
  public double lastHours() {
    return lateReplies.isEmpty() ? hours : lateReplies.get(lateReplies.size() - 1).hours();
  }

  /** The same result, with these warnings after its own. */
  public NegotiationResult withWarnings(List<String> more) {
    return new NegotiationResult(
        rounds,
        hours,
        lateReplies,
        reason,
        closest,
        leastShort,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        holds);
  }

  public NegotiationResult withHolds(List<Event.OfLine> events) {
    return new NegotiationResult(
        rounds, hours, lateReplies, reason, closest, leastShort, warnings, events);
  }
}
