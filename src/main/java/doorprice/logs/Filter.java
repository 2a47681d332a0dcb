package doorprice.logs;

import doorprice.history.KnownNames;
import doorprice.history.RowSelection;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.replay.EventTypes;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.replay.RoundReader;
import doorprice.report.Answer;
import doorprice.support.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

  /** From names as users write them. One that the run does not have is bad input. */
  static Filter parse(RecordedRun run, RowSelection selection, List<String> types) {
    List<String> feedstocks = selection.feedstocks();
    feedstocks.forEach(
        name ->
            KnownNames.requireKnown(run.folder(), "feedstock", name, run.started().feedstocks()));
    types.forEach(
        type -> KnownNames.requireKnown(run.folder(), "event type", type, EventTypes.all()));
    return new Filter(
        selection.agents().stream()
            .map(word -> KnownNames.agent(run, word))
            .collect(Collectors.toSet()),
        Set.copyOf(feedstocks),
        keysOf(run, feedstocks),
        Set.copyOf(types),
        selection.rounds() == null ? null : RoundRange.parse(selection.rounds()));
  }

  private static Set<String> keysOf(RecordedRun run, List<String> feedstocks) {
    if (feedstocks.isEmpty() || !run.hasScenario()) {
      return Set.of();
    }
    Catalog catalog = run.scenario().market().catalog();
    return catalog.pricing().keys().stream()
        .filter(key -> feedstocks.contains(catalog.feedstocks().get(key.feedstock()).name()))
        .map(PriceKey::name)
        .collect(Collectors.toSet());
  }

  RoundRange roundsOrAll() {
    return rounds == null ? RoundRange.ALL : rounds;
  }

  /** Whether a question that defaults to the best round is about one round only. */
  boolean isOneRound() {
    return rounds == null || rounds.first() == rounds.last();
  }

  /** Passes on each round of the range; with no range, the best round, or else the last. */
  void forEachRound(RecordedRun run, Answer answer, Consumer<RoundReader.Transition> each) {
    for (String agent : agents) {
      if (!agent.startsWith(Agents.supplier(""))) {
        throw KnownNames.notASupplier(agent);
      }
    }
    if (rounds != null) {
      rounds.requireARound();
    }
    RoundReader reader = RoundReader.read(run, rounds, answer::warn, each);
    RoundReader.Transition last = reader.last();
    RoundReader.Transition best = reader.best();
    if (last == null) {
      throw new BadInputException(run.log() + ": the log holds no whole round");
    } else if (rounds != null) {
      rounds.requireReachedBy(last.round().number(), run.log());
    } else if (best == null) {
      answer.say(
          "No round was feasible. This is the last one, round " + last.round().number() + ".");
      each.accept(last);
    } else {
      String name = reader.state().deal().isPresent() ? "The deal" : "The best round so far";
      answer.say(name + " is round " + best.round().number() + ".");
      each.accept(best);
    }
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
    return event instanceof Event.OfLine offer
        ? hasFeedstock(offer.feedstock())
        : feedstocks.isEmpty() || EventTypes.isPartOfRound(event);
  }
}
