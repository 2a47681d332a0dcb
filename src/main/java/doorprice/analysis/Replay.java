package doorprice.analysis;

import doorprice.journal.Agents;
import doorprice.journal.EventReader.Entry;
import doorprice.support.BadInputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the rounds that a question is about, in one pass over the log. */
final class Replay {
  private final RecordedRun run;
  private final RoundState.Tracker tracker;
  private @Nullable RoundState best;
  private @Nullable RoundState last;

  private Replay(RecordedRun run) {
    this.run = run;
    tracker = new RoundState.Tracker(run.lines());
  }

  /** Passes on each round of the range; with no range, the best round, or else the last. */
  static void rounds(RecordedRun run, Filter filter, Answer answer, Consumer<RoundState> each) {
    for (String agent : filter.agents()) {
      if (!agent.startsWith(Agents.supplier(""))) {
        throw new BadInputException(agent + " is not a supplier; try: timeline " + agent);
      }
    }
    RoundRange range = filter.rounds();
    if (range != null && range.last() < 1) {
      throw new BadInputException("there is no round 0; the first is round 1");
    }
    var replay = new Replay(run);
    run.read(
        range == null ? Integer.MAX_VALUE : range.last(),
        answer,
        entry -> {
          RoundState round = replay.accept(entry);
          if (round != null && range != null && range.contains(round.number())) {
            each.accept(round);
          }
        });
    RoundState last = replay.last;
    if (last == null) {
      throw new BadInputException(run.log() + ": the log holds no whole round");
    } else if (range != null && range.first() > last.number()) {
      throw new BadInputException(
          run.log() + ": there is no round " + range.first() + "; the last is " + last.number());
    } else if (range == null) {
      answer.say(
          replay.best == null
              ? "No round was feasible. This is the last one, round " + last.number() + "."
              : "The best round is round " + replay.best.number() + ".");
      each.accept(replay.best == null ? last : replay.best);
    }
  }

  private @Nullable RoundState accept(Entry entry) {
    try {
      RoundState round = tracker.accept(entry.event());
      if (round != null) {
        last = round;
        best = round.purchase().best() ? round : best;
      }
      return round;
    } catch (Lines.UnknownLineException e) {
      throw run.fault(entry, String.valueOf(e.getMessage()));
    }
  }
}
