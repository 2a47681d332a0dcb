package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replay;
import doorprice.replay.RoundState;
import doorprice.replay.RunState;
import doorprice.report.Answer;
import doorprice.support.BadInputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the rounds that a question is about, in one pass over the log. */
final class RoundSelection {
  /** A round, the one before it, and the policy's reason for moving from that one to this. */
  record Selected(RoundState round, @Nullable RoundState before, @Nullable String reason) {}

  private @Nullable Selected best;
  private @Nullable Selected last;

  private RoundSelection() {}

  /**
   * Passes on each round of the filter's range; with no range, the best round, or else the last.
   */
  static void forEach(RecordedRun run, Filter filter, Answer answer, Consumer<RoundState> each) {
    forEachWithMove(run, filter, answer, selected -> each.accept(selected.round));
  }

  /** The same, with the move that led to each round. */
  static void forEachWithMove(
      RecordedRun run, Filter filter, Answer answer, Consumer<Selected> each) {
    for (String agent : filter.agents()) {
      if (!agent.startsWith(Agents.supplier(""))) {
        throw FilterParser.notASupplier(agent);
      }
    }
    RoundRange range = filter.rounds();
    if (range != null) {
      range.requireARound();
    }
    var replay = new Replay(run.scenario());
    var seen = new RoundSelection();
    run.read(
        filter.roundsOrAll().last(),
        answer::warn,
        entry ->
            replay
                .accept(entry.event())
                .map(round -> seen.note(round, replay.state()))
                .filter(selected -> range != null && range.contains(selected.round.number()))
                .ifPresent(each));
    Selected last = seen.last;
    if (last == null) {
      throw new BadInputException(run.log() + ": the log holds no whole round");
    } else if (range != null) {
      range.requireReachedBy(last.round.number(), run.log());
    } else {
      String best = replay.state().deal().isPresent() ? "The deal" : "The best round so far";
      answer.say(
          seen.best == null
              ? "No round was feasible. This is the last one, round " + last.round.number() + "."
              : best + " is round " + seen.best.round.number() + ".");
      each.accept(seen.best == null ? last : seen.best);
    }
  }

  private Selected note(RoundState round, RunState state) {
    String reason =
        state.latest(Event.PricesPosted.class).map(Event.PricesPosted::reason).orElse(null);
    last = new Selected(round, last == null ? null : last.round, reason);
    best = round.purchase().best() ? last : best;
    return last;
  }
}
