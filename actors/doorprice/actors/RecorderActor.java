package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import doorprice.game.Observer;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.Summary;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The only writer of a run's log and summary. It stops once it has written the last line. */
final class RecorderActor extends AbstractBehavior<RecorderActor.Message> {
  sealed interface Message {}

  /** A sender that waits for the receipt cannot outrun the disk. */
  record Append(List<Event> events, @Nullable ActorRef<? super RefineryActor.Recorded> receiptTo)
      implements Message {}

  record Finish(Summary summary) implements Message {}

  record Abort(String why) implements Message {}

  private final @Nullable Path folder;
  private final @Nullable EventLog log;
  private final Observer observer;
  private long lines;
  private int round;

  private RecorderActor(ActorContext<Message> context, @Nullable Path folder, Observer observer) {
    super(context);
    this.folder = folder;
    this.observer = observer;
    log = folder == null ? null : EventLog.create(folder);
  }

  static Behavior<Message> create(@Nullable Path folder, Observer observer) {
    return Behaviors.setup(context -> new RecorderActor(context, folder, observer));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Append.class, this::onAppend)
        .onMessage(Finish.class, this::onFinish)
        .onMessage(Abort.class, this::onAbort)
        .onSignal(PostStop.class, signal -> close())
        .build();
  }

  private Behavior<Message> onAppend(Append append) {
    write(append.events);
    if (append.receiptTo != null) {
      append.receiptTo.tell(new RefineryActor.Recorded());
    }
    return this;
  }

  private Behavior<Message> onFinish(Finish finish) {
    Summary summary = finish.summary;
    write(List.of(new Event.RunFinished(round, Agents.COORDINATOR, summary.status(), lines + 1)));
    close();
    if (folder != null) {
      SafeFiles.write(folder.resolve(EventLog.SUMMARY_FILE), Json.pretty(summary));
    }
    return Behaviors.stopped();
  }

  private Behavior<Message> onAbort(Abort abort) {
    write(List.of(new Event.RunStopped(round, Agents.COORDINATOR, abort.why)));
    return Behaviors.stopped();
  }

  private void write(List<Event> events) {
    if (log != null) {
      log.append(events);
    }
    lines += events.size();
    round = events.get(events.size() - 1).round();
    observer.recorded(events);
  }

  private Behavior<Message> close() {
    if (log != null) {
      log.close();
    }
    return this;
  }
}
