package doorprice.logs;

import doorprice.journal.Event;
import doorprice.journal.EventReader;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replay;
import doorprice.replay.RoundState;
import doorprice.replay.RunState;
import doorprice.scenario.Scenario;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over a run's log, which keeps its best round. */
final class RoundReader {
  /** A round, before it is known which game it belongs to. */
  record Round(Scenario scenario, Event.PricesPosted posted, RoundState state) {
    GameRound of(GameFacts game, int number) {
      return new GameRound(game, number, scenario, posted, state);
    }
  }

  private final RecordedRun run;
  private final Replay replay;
  private @Nullable Round best;

  private RoundReader(RecordedRun run) {
    this.run = run;
    replay = new Replay(run.scenario());
  }

  /** Reads the whole log. */
  static RoundReader scan(RecordedRun run, Consumer<String> warn) {
    return read(run, RoundRange.ALL, warn, round -> {});
  }

  /** Reads as far as the range goes, and passes on its rounds. */
  static RoundReader read(
      RecordedRun run, RoundRange range, Consumer<String> warn, Consumer<Round> each) {
    var reader = new RoundReader(run);
    run.read(
        range.last(),
        warn,
        entry ->
            reader
                .accept(entry)
                .filter(round -> range.contains(round.state.number()))
                .ifPresent(each));
    return reader;
  }

  private Optional<Round> accept(EventReader.Entry entry) {
    RoundState state = replay.accept(entry.event()).orElse(null);
    if (state == null) {
      return Optional.empty();
    }
    Event.PricesPosted posted =
        state()
            .latest(Event.PricesPosted.class)
            .orElseThrow(() -> run.fault(entry, "a purchase comes before any prices"));
    var round = new Round(run.scenario(), posted, state);
    best = state.purchase().best() ? round : best;
    return Optional.of(round);
  }

  RunState state() {
    return replay.state();
  }

  /** Null if no round was feasible. */
  @Nullable Round best() {
    return best;
  }
}
