package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import doorprice.game.OfferEvents;
import doorprice.game.RoundOffers;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.Summary;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The only writer of a run's log and summary. It stops once it has written the last line, and gives
 * the game its result only when all is on disk.
 */
final class RecorderActor extends AbstractBehavior<RecorderActor.Message> {
  sealed interface Message {}

  record Append(List<Event> events) implements Message {}

  record AppendRound(
      RoundOffers offers, Event.Purchase purchase, ActorRef<? super RefineryActor.Recorded> replyTo)
      implements Message {}

  record Finish(Summary summary) implements Message {}

  record Abort(String why) implements Message {}

  private final @Nullable Path folder;
  private final @Nullable EventLog log;
  private final GameContext game;
  private final CompletableFuture<Summary> result;
  private final OfferEvents offerEvents;
  private long lines;
  private int round;
  private double hours;

  private RecorderActor(ActorContext<Message> context, GameSetup setup) {
    super(context);
    folder = setup.folder();
    result = setup.result();
    game = setup.game();
    offerEvents = new OfferEvents(setup.scenario().market());
    log = folder == null ? null : EventLog.create(folder);
  }

  static Behavior<Message> create(GameSetup setup) {
    return setup
        .game()
        .agent(
            Agents.RECORDER,
            Message.class,
            Behaviors.setup(context -> new RecorderActor(context, setup)));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Append.class, append -> append(append.events))
        .onMessage(AppendRound.class, this::onRound)
        .onMessage(Finish.class, this::onFinish)
        .onMessage(Abort.class, abort -> abort(abort.why))
        .onSignal(PostStop.class, signal -> close())
        .build();
  }

  private Behavior<Message> onRound(AppendRound closed) {
    var events = new ArrayList<>(offerEvents.of(closed.offers));
    events.add(closed.purchase);
    Behavior<Message> next = append(events);
    closed.replyTo.tell(new RefineryActor.Recorded());
    return next;
  }

  private Behavior<Message> onFinish(Finish finish) {
    if (!record(
        List.of(
            new Event.RunFinished(
                round, Agents.COORDINATOR, hours, finish.summary.status(), lines + 1)))) {
      return Behaviors.stopped();
    }
    close();
    if (folder != null) {
      SafeFiles.write(folder.resolve(EventLog.SUMMARY_FILE), Json.pretty(finish.summary));
    }
    result.complete(finish.summary);
    return Behaviors.stopped();
  }

  private Behavior<Message> append(List<Event> events) {
    return record(events) ? this : abort(String.valueOf(game.failure().join().getMessage()));
  }

  private Behavior<Message> abort(String why) {
    record(List.of(new Event.RunStopped(round, Agents.COORDINATOR, hours, why)));
    return Behaviors.stopped();
  }

  /** Writes the events, then shows them to the observer; false if that failed. */
  private boolean record(List<Event> events) {
    if (log != null) {
      log.append(events);
    }
    lines += events.size();
    Event last = events.get(events.size() - 1);
    round = last.round();
    hours = last.hours();
    return game.tellObserver(observer -> observer.recorded(events));
  }

  private Behavior<Message> close() {
    if (log != null) {
      log.close();
    }
    return this;
  }
}
