package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.replay.RoundReader;
import doorprice.replay.RunState;
import doorprice.scenario.Settings;
import doorprice.study.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recorded run, as a list of one game. */
final class RunSource extends GameSource {
  private final RecordedRun run;
  private @Nullable Scan scan;

  /** What a first pass finds. Only the end of a log says which round is the deal. */
  private record Scan(
      GameFacts game, RoundReader.@Nullable Transition best, List<String> warnings) {}

  RunSource(RecordedRun run) {
    this.run = run;
  }

  @Override
  public List<String> notes() {
    return run.note().isEmpty() ? List.of() : List.of(run.note());
  }

  @Override
  public boolean isStudy() {
    return false;
  }

  @Override
  public Path folder() {
    return run.folder();
  }

  @Override
  public Stream<GameFacts> games() {
    return Stream.of(this).map(source -> source.scan().game);
  }

  @Override
  public Stream<Catalog> catalogs() {
    return Stream.of(run.scenario().market().catalog());
  }

  @Override
  public List<Settings> settings() {
    return List.of(run.scenario().settings());
  }

  @Override
  public Map<Integer, Origin> read(
      Predicate<GameFacts> wanted,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor) {
    Scan whole = scan();
    GameFacts game = whole.game;
    whole.warnings.forEach(warn);
    if (!wanted.test(game)) {
      throw noGamePasses();
    } else if (range != null) {
      range.requireReachedBy(game.rounds(), run.log());
      // No further than the first pass went, since the log may still be growing.
      var known = new RoundRange(range.first(), Math.min(range.last(), game.rounds()));
      RoundReader.read(
          run,
          known,
          repeated -> {},
          read -> visitor.round(new GameRound(game, run.scenario(), read.round())));
    } else if (whole.best != null) {
      visitor.round(new GameRound(game, run.scenario(), whole.best.round()));
    } else {
      warn.accept(
          folder()
              + ": no round was feasible, so there is no deal; --rounds shows what each round would have bought");
      visitor.noDeal(game, run.scenario());
    }
    return Map.of(game.number(), Origin.RECORDED);
  }

  @Override
  public boolean askRun(
      RowSelection selection, Consumer<String> warn, Predicate<RecordedRun> question) {

    return question.test(run);
  }

  @Override
  int seasons() {
    return 0;
  }

  private Scan scan() {
    if (scan == null) {
      var warnings = new ArrayList<String>();
      RoundReader reader = RoundReader.read(run, null, warnings::add, read -> {});
      RunState state = reader.state();
      Optional<Summary> summary = run.summary();
      boolean finished = state.latest(Event.RunFinished.class).isPresent();
      var game =
          new GameFacts(
              1,
              summary.map(Summary::scenario).orElse(null),
              run.started().policy(),
              1,
              run.scenario().settings(),
              Map.of(),
              state.status().word(),
              state.stopReason().orElse(null),
              state.rounds(),
              state.best().map(Event::round).orElse(null),
              finished ? summary.orElse(null) : null);
      scan = new Scan(game, reader.best(), warnings);
    }
    return scan;
  }
}
