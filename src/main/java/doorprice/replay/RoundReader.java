package doorprice.replay;

import doorprice.journal.Event;
import doorprice.journal.EventReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over a run's log, which rebuilds its rounds and keeps the best and the last. */
public final class RoundReader {
  /** A round, and the one before it; null before the first. */
  public record Transition(@Nullable RoundState before, RoundState round) {}

  private final RecordedRun run;
  private final Replay replay;
  private @Nullable Transition best;
  private @Nullable Transition last;

  private RoundReader(RecordedRun run) {
    this.run = run;
    replay = new Replay(run.scenario());
  }

  /**
   * Reads as far as the range goes, and passes on its rounds. With none, it reads the whole log and
   * passes on nothing.
   */
  public static RoundReader read(
      RecordedRun run,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Consumer<Transition> each) {
    var reader = new RoundReader(run);
    run.read(
        range == null ? Integer.MAX_VALUE : range.last(),
        warn,
        entry ->
            reader
                .replay
                .accept(entry.event())
                .map(round -> reader.keep(round, entry))
                .filter(read -> range != null && range.contains(read.round.number()))
                .ifPresent(each));
    return reader;
  }

  private Transition keep(RoundState round, EventReader.Entry entry) {
    if (state().latest(Event.PricesPosted.class).isEmpty()) {
      throw run.fault(entry, "a purchase comes before any prices");
    }
    last = new Transition(last == null ? null : last.round, round);
    best = round.purchase().best() ? last : best;
    return last;
  }

  public RunState state() {
    return replay.state();
  }

  /** Null if no round was feasible. */
  public @Nullable Transition best() {
    return best;
  }

  /** Null if the log holds no whole round. */
  public @Nullable Transition last() {
    return last;
  }
}
