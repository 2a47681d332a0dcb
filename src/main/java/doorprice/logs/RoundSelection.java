package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replay;
import doorprice.replay.RoundState;
import doorprice.report.Answer;
import doorprice.support.BadInputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the rounds that a question is about, in one pass over the log. */
final class RoundSelection {
  private @Nullable RoundState best;
  private @Nullable RoundState last;

  private RoundSelection() {}

  /**
   * Passes on each round of the filter's range; with no range, the best round, or else the last.
   */
  static void forEach(RecordedRun run, Filter filter, Answer answer, Consumer<RoundState> each) {
    for (String agent : filter.agents()) {
      if (!agent.startsWith(Agents.supplier(""))) {
        throw new BadInputException(agent + " is not a supplier; try: timeline " + agent);
      }
    }
    RoundRange range = filter.rounds();
    if (range != null && range.last() < 1) {
      throw new BadInputException("there is no round 0; the first is round 1");
    }
    var replay = new Replay(run.scenario());
    var seen = new RoundSelection();
    run.read(
        filter.roundsOrAll().last(),
        answer::warn,
        entry ->
            replay
                .accept(entry.event())
                .map(seen::note)
                .filter(round -> range != null && range.contains(round.number()))
                .ifPresent(each));
    RoundState last = seen.last;
    if (last == null) {
      throw new BadInputException(run.log() + ": the log holds no whole round");
    } else if (range != null && range.first() > last.number()) {
      throw new BadInputException(
          run.log() + ": there is no round " + range.first() + "; the last is " + last.number());
    } else if (range == null) {
      answer.say(
          seen.best == null
              ? "No round was feasible. This is the last one, round " + last.number() + "."
              : "The best round is round " + seen.best.number() + ".");
      each.accept(seen.best == null ? last : seen.best);
    }
  }

  private RoundState note(RoundState round) {
    last = round;
    best = round.purchase().best() ? round : best;
    return round;
  }
}
