package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.TimerScheduler;
import doorprice.blend.Terms;
import doorprice.game.NegotiationResult;
import doorprice.game.PostedPrices;
import doorprice.game.Purchasing;
import doorprice.game.RoundClock;
import doorprice.game.RoundOffers;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicyDiagnostics;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays one negotiation, with a behaviour for each state of a round: {@link #awaitingObserver},
 * {@link #awaitingMove}, {@link #awaitingReplies}, {@link #purchasing} and {@link
 * #awaitingRecorder}.
 */
final class RefineryActor {
  sealed interface Message {}

  record Replied(int supplier, Reply reply) implements Message {}

  record Recorded() implements Message {}

  private record Resumed() implements Message {}

  private record Moved(@Nullable Move move) implements Message {}

  private record Purchased(Event.Purchase purchase) implements Message {}

  private record SuppliersOverdue() implements Message {}

  /** Whom it talks to. A probe of the penalty search has no recorder, and no observer pauses it. */
  record Contacts(
      List<ActorRef<SupplierActor.Post>> suppliers,
      @Nullable ActorRef<RecorderActor.Message> recorder,
      ActorRef<NegotiationResult> replyTo) {}

  private final ActorRef<Message> self;
  private final TimerScheduler<Message> timers;
  private final GameContext game;
  private final BlindPolicy policy;
  private final Contacts contacts;
  private final RoundClock clock;
  private final Purchasing purchases;

  private RefineryActor(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      GameContext game,
      Terms terms,
      BlindPolicy policy,
      Contacts contacts) {
    self = context.getSelf();
    this.timers = timers;
    this.game = game;
    this.policy = policy;
    this.contacts = contacts;
    clock = new RoundClock(game.rules());
    purchases = new Purchasing(game.rules(), terms);
  }

  static Behavior<Message> create(
      GameContext game, Terms terms, BlindPolicy policy, Contacts contacts) {
    return game.agent(
        Agents.REFINERY,
        Message.class,
        Behaviors.setup(
            context ->
                Behaviors.withTimers(
                    timers ->
                        new RefineryActor(context, timers, game, terms, policy, contacts)
                            .nextRound())));
  }

  private Behavior<Message> nextRound() {
    Optional<String> limit = purchases.limitReached();
    if (limit.isPresent()) {
      return end(limit.get());
    }
    return contacts.recorder == null ? awaitingMove() : awaitingObserver();
  }

  private Behavior<Message> awaitingObserver() {
    game.tellObserver(
        observer ->
            game.forward(
                Agents.OBSERVER,
                observer.beforeRound(round()).thenApply(ready -> new Resumed()),
                self));
    return on(Resumed.class, resumed -> awaitingMove());
  }

  private Behavior<Message> awaitingMove() {
    game.runMove(
        () -> new Moved(policy.next(purchases.view())), PolicyDiagnostics.of(policy), self);
    return on(
        Moved.class,
        moved ->
            moved.move instanceof Move.Stop stop
                ? end(Objects.requireNonNullElse(stop.reason(), "the policy gave no reason"))
                : post(PostedPrices.of(moved.move, game.rules().catalog(), round())));
  }

  private Behavior<Message> post(PostedPrices prices) {
    if (contacts.recorder != null) {
      var posted =
          new Event.PricesPosted(
              round(), Agents.REFINERY, game.rules().catalog().pricing().named(prices.byKey()));
      contacts.recorder.tell(new RecorderActor.Append(List.of(posted)));
    }
    List<Posting> postings = clock.open(prices);
    for (int supplier = 0; supplier < postings.size(); supplier++) {
      contacts.suppliers.get(supplier).tell(new SupplierActor.Post(postings.get(supplier), self));
    }
    timers.startSingleTimer(new SuppliersOverdue(), game.deadlines().suppliers());
    return awaitingReplies();
  }

  private Behavior<Message> awaitingReplies() {
    // Sorted by supplier, so that the order in which the threads answered has no effect.
    var replies = new TreeMap<Integer, Reply>();
    return Behaviors.receive(Message.class)
        .onMessage(
            Replied.class,
            replied -> {
              replies.put(replied.supplier, replied.reply);
              if (replies.size() < contacts.suppliers.size()) {
                return Behaviors.same();
              }
              timers.cancelAll();
              return purchasing(clock.close(List.copyOf(replies.values())));
            })
        .onMessage(
            SuppliersOverdue.class,
            overdue -> {
              int silent = 0;
              while (replies.containsKey(silent)) {
                silent++;
              }
              String id = game.rules().catalog().suppliers().get(silent).id();
              throw Failures.timeout(Agents.supplier(id), game.deadlines().suppliers());
            })
        .build();
  }

  private Behavior<Message> purchasing(RoundOffers offers) {
    game.run(Agents.REFINERY, () -> new Purchased(purchases.buy(offers)), self);
    return on(Purchased.class, purchased -> awaitingRecorder(offers, purchased.purchase));
  }

  // Waiting keeps a fast game from piling up rounds that a slow disk has not written.
  private Behavior<Message> awaitingRecorder(RoundOffers offers, Event.Purchase purchase) {
    if (contacts.recorder == null) {
      return nextRound();
    }
    contacts.recorder.tell(new RecorderActor.AppendRound(offers, purchase, self));
    return on(Recorded.class, recorded -> nextRound());
  }

  private Behavior<Message> end(String reason) {
    contacts.replyTo.tell(
        purchases.end(reason).withWarnings(PolicyDiagnostics.of(policy).warnings()));
    return Behaviors.stopped();
  }

  private int round() {
    return purchases.view().round();
  }

  /** A state that expects one kind of message. */
  private static <M extends Message> Behavior<Message> on(
      Class<M> type, Function<M, Behavior<Message>> next) {
    return Behaviors.receive(Message.class).onMessage(type, next::apply).build();
  }
}
