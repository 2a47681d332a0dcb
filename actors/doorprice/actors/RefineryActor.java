package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import doorprice.blend.Terms;
import doorprice.game.DoorPrices;
import doorprice.game.RefineryDesk;
import doorprice.game.Seller;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.support.RunFailedException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plays one negotiation: asks the policy, posts its prices, gathers the offers, buys, repeats. */
final class RefineryActor extends AbstractBehavior<RefineryActor.Message> {
  sealed interface Message {}

  record Offers(int supplier, Seller.Reply reply) implements Message {}

  record Recorded() implements Message {}

  private record Begin() implements Message {}

  private record Decided(@Nullable Move move) implements Message {}

  private record Settled(List<Event> events) implements Message {}

  private record SuppliersOverdue() implements Message {}

  private record Failed(Throwable cause) implements Message {}

  /** Whom it talks to. A probe of the penalty search has no recorder, and is never paused. */
  record Contacts(
      List<ActorRef<SupplierActor.Posting>> suppliers,
      @Nullable ActorRef<RecorderActor.Message> recorder,
      ActorRef<CoordinatorActor.Message> coordinator) {}

  private final TimerScheduler<Message> timers;
  private final Stage stage;
  private final Contacts contacts;
  private final BlindPolicy policy;
  private final RefineryDesk desk;
  private double[] prices = new double[0];
  private Seller.Reply[] replies = new Seller.Reply[0];
  private int awaited;

  private RefineryActor(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      Stage stage,
      Terms terms,
      BlindPolicy policy,
      Contacts contacts) {
    super(context);
    this.timers = timers;
    this.stage = stage;
    this.contacts = contacts;
    this.policy = policy;
    desk = new RefineryDesk(stage.rules(), terms);
    context.getSelf().tell(new Recorded());
  }

  static Behavior<Message> create(Stage stage, Terms terms, BlindPolicy policy, Contacts contacts) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> new RefineryActor(context, timers, stage, terms, policy, contacts)));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Offers.class, this::onOffers)
        .onMessage(Recorded.class, recorded -> awaitNextRound())
        .onMessage(Begin.class, begin -> askPolicy())
        .onMessage(Decided.class, this::onDecided)
        .onMessage(Settled.class, this::onSettled)
        .onMessage(SuppliersOverdue.class, overdue -> blameSilentSupplier())
        .onMessage(Failed.class, this::onFailed)
        .build();
  }

  private Behavior<Message> awaitNextRound() {
    Optional<String> limit = desk.limitReached();
    if (limit.isPresent()) {
      return end(limit.get());
    }
    if (contacts.recorder == null) {
      return askPolicy();
    }
    return await(stage.observer().beforeRound(desk.round()), ready -> new Begin());
  }

  private Behavior<Message> askPolicy() {
    return await(
        stage
            .errands()
            .run(Agents.POLICY, stage.deadlines().policy(), () -> policy.next(desk.view())),
        Decided::new);
  }

  private Behavior<Message> onDecided(Decided decided) {
    if (decided.move instanceof Move.Stop stop) {
      return end(Objects.requireNonNullElse(stop.reason(), "the policy gave no reason"));
    }
    if (!(decided.move instanceof Move.Post post) || post.prices() == null) {
      throw new RunFailedException(Agents.POLICY, "returned null in round " + desk.round());
    }
    try {
      prices = DoorPrices.of(stage.rules().catalog(), post.prices());
    } catch (IllegalArgumentException e) {
      throw new RunFailedException(
          Agents.POLICY, "posted, in round " + desk.round() + ", " + e.getMessage());
    }
    if (contacts.recorder != null) {
      contacts.recorder.tell(new RecorderActor.Append(List.of(desk.posting(prices)), null));
    }
    awaited = contacts.suppliers.size();
    replies = new Seller.Reply[awaited];
    var posting = new SupplierActor.Posting(desk.round(), prices, getContext().getSelf());
    contacts.suppliers.forEach(supplier -> supplier.tell(posting));
    timers.startSingleTimer(
        SuppliersOverdue.class, new SuppliersOverdue(), stage.deadlines().suppliers());
    return this;
  }

  // Replies are filed by supplier, so the order in which they arrive leaves no trace.
  private Behavior<Message> onOffers(Offers offers) {
    replies[offers.supplier] = offers.reply;
    if (--awaited > 0) {
      return this;
    }
    timers.cancel(SuppliersOverdue.class);
    double[] posted = prices;
    List<Seller.Reply> all = List.of(replies);
    return await(
        stage
            .errands()
            .run(Agents.REFINERY, stage.deadlines().solvers(), () -> desk.settle(posted, all)),
        Settled::new);
  }

  private Behavior<Message> onSettled(Settled settled) {
    if (contacts.recorder == null) {
      return awaitNextRound();
    }
    contacts.recorder.tell(new RecorderActor.Append(settled.events, getContext().getSelf()));
    return this;
  }

  private Behavior<Message> blameSilentSupplier() {
    int silent = Arrays.asList(replies).indexOf(null);
    String id = stage.rules().catalog().suppliers().get(silent).id();
    throw Errands.silent(Agents.supplier(id), stage.deadlines().suppliers());
  }

  private Behavior<Message> onFailed(Failed failed) {
    throw Errands.blame(Agents.REFINERY, failed.cause);
  }

  private Behavior<Message> end(String reason) {
    contacts.coordinator.tell(new CoordinatorActor.Negotiated(desk.end(reason)));
    return Behaviors.stopped();
  }

  private <T> Behavior<Message> await(CompletionStage<T> answer, Function<T, Message> then) {
    getContext()
        .pipeToSelf(
            answer, (value, failure) -> failure == null ? then.apply(value) : new Failed(failure));
    return this;
  }
}
