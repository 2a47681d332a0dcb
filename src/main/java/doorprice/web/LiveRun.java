package doorprice.web;

import doorprice.actors.Game;
import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run that this server's actors are playing. The page steers it here, and reads its log. */
final class LiveRun {
  private static final int STOP_SECONDS = 5;

  /**
   * How the run stands.
   *
   * @param speed rounds a second
   * @param waitingFor the round that waits for a person's prices, or 0
   * @param lastRound the last that a person may post, unless a cheaper one comes first
   * @param maxRounds the last that they may post in any case
   */
  record Status(
      boolean paused, double speed, boolean byHand, int waitingFor, int lastRound, int maxRounds) {}

  /** What the page asks: play, pause, step or stop; by hand, post or finish for a given round. */
  record Command(
      @Nullable String action,
      @Nullable Double speed,
      int round,
      @Nullable Map<String, Double> prices) {}

  private final Pace pace;
  private final int maxRounds;
  private final @Nullable ManualPolicy manual;
  private final List<Event> previews = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> begun = new CompletableFuture<>();
  private final Game game;
  private final RunView view;

  /** Returns once the log has begun. {@code manual} is null unless a person posts the prices. */
  LiveRun(
      Scenario scenario,
      @Nullable ManualPolicy manual,
      Path folder,
      boolean paused,
      Function<Observer, Game> starter) {
    pace = new Pace(paused);
    maxRounds = scenario.settings().get(Setting.MAX_ROUNDS);
    this.manual = manual;
    game = starter.apply(new LiveObserver());
    CompletableFuture.anyOf(begun, game.summary()).exceptionally(failure -> failure).join();
    if (!begun.isDone()) {
      // It failed before its first event, and this throws the reason.
      game.await();
    }
    view = RunView.of(ServedRun.at(folder), scenario);
  }

  /** The run's log, and the results that are known before the log has them. */
  RunView view() {
    previews.forEach(view::preview);
    return view;
  }

  boolean isOver() {
    return game.summary().isDone();
  }

  boolean isByHand() {
    return manual != null;
  }

  Status status() {
    return new Status(
        pace.paused(),
        pace.speed(),
        isByHand(),
        manual == null ? 0 : manual.waitingFor(),
        manual == null ? 0 : manual.lastRound(),
        maxRounds);
  }

  void execute(Command command) {
    double speed = Objects.requireNonNullElse(command.speed(), pace.speed());
    if (!(speed >= Pace.SLOWEST && speed <= Pace.FASTEST)) {
      throw new BadInputException(
          "speed must be from " + Pace.SLOWEST + " to " + Pace.FASTEST + " rounds a second");
    }
    switch (String.valueOf(command.action())) {
      case "play" -> pace.set(false, speed);
      case "pause" -> pace.set(true, speed);
      case "step" -> pace.step();
      case "stop" -> stop("Stop was pressed on the page");
      case "post" ->
          manual().post(command.round(), Objects.requireNonNullElse(command.prices(), Map.of()));
      case "finish" -> manual().finish(command.round());
      default ->
          throw new BadInputException("action must be play, pause, step, stop, post or finish");
    }
  }

  /** Returns at the run's end, or throws why it failed. */
  void playToEnd() {
    pace.set(false, Pace.FASTEST);
    game.await();
  }

  /** Has a game by hand take its best round as the deal. */
  void finish(String reason) {
    manual().finishBecause(reason);
  }

  /** Ends the run, and gives it time to say so in its log. */
  void stop(String reason) {
    game.cancel(reason);
    awaitEnd(List.of(this));
  }

  /** Waits until the runs are over, but only briefly. */
  static void awaitEnd(List<LiveRun> runs) {
    CompletableFuture.allOf(
            runs.stream().map(run -> run.game.summary()).toArray(CompletableFuture<?>[]::new))
        .handle((done, failure) -> true)
        .completeOnTimeout(false, STOP_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  private ManualPolicy manual() {
    if (manual == null) {
      throw new BadInputException("This run's prices come from its policy.");
    }
    return manual;
  }

  private final class LiveObserver implements Observer {
    @Override
    public void recorded(List<Event> events) {
      begun.complete(null);
    }

    @Override
    public void preview(Event event) {
      previews.add(event);
    }

    @Override
    public CompletionStage<?> beforeRound(int round) {
      return manual == null ? pace.nextRound() : Observer.super.beforeRound(round);
    }
  }
}
