package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.replay.LineState;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a run a question is about. An empty set lets everything through.
 *
 * @param agents as the log spells them
 * @param keys the price keys of those feedstocks
 * @param rounds null for the question's own default
 */
record Filter(
    Set<String> agents,
    Set<String> feedstocks,
    Set<String> keys,
    Set<String> types,
    @Nullable RoundRange rounds) {

  RoundRange roundsOrAll() {
    return rounds == null ? RoundRange.ALL : rounds;
  }

  /** Whether a question that defaults to the best round is about one round only. */
  boolean isOneRound() {
    return rounds == null || rounds.first() == rounds.last();
  }

  boolean hasAgent(String agent) {
    return agents.isEmpty() || agents.contains(agent);
  }

  boolean hasFeedstock(String feedstock) {
    return feedstocks.isEmpty() || feedstocks.contains(feedstock);
  }

  /** Whether this is one of its feedstocks, or one of their price keys. */
  boolean hasFeedstockOrKey(String name) {
    return hasFeedstock(name) || keys.contains(name);
  }

  boolean accepts(LineState line) {
    return hasFeedstock(line.feedstock().name()) && hasAgent(Agents.supplier(line.supplier().id()));
  }

  boolean hasType(Event event) {
    return types.isEmpty() || types.contains(EventTypes.of(event));
  }

  boolean accepts(Event event) {
    return roundsOrAll().contains(event.round())
        && hasAgent(event.agent())
        && hasType(event)
        && concernsFeedstocks(event);
  }

  private boolean concernsFeedstocks(Event event) {
    return event instanceof Event.OfferChanged offer
        ? hasFeedstock(offer.feedstock())
        : feedstocks.isEmpty() || EventTypes.isPartOfRound(event);
  }
}
