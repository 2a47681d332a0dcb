package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.TimerScheduler;
import doorprice.game.AwaitedPolicy;
import doorprice.game.HoldEvents;
import doorprice.game.NegotiationResult;
import doorprice.game.OfferEvents;
import doorprice.game.PlayedRound;
import doorprice.game.PostedPrices;
import doorprice.game.Purchasing;
import doorprice.game.RoundOffers;
import doorprice.game.RoundReplies;
import doorprice.game.SimulatedClock;
import doorprice.game.SimulatedClock.Arrival;
import doorprice.game.SimulatedClock.Awards;
import doorprice.game.SimulatedClock.Deadline;
import doorprice.game.SimulatedClock.Postings;
import doorprice.game.SimulatedClock.Timed;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.purchase.Terms;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.strategy.Award;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.support.PluginDiagnostics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays one negotiation, with a behaviour for each state of a round: {@link #awaitingObserver},
 * {@link #awaitingMove}, {@link #awaitingReplies}, {@link #purchasing} and {@link
 * #awaitingRecorder}. Between them, {@link #delivering} takes messages off the simulated clock.
 * Among rivals it ends with {@link #awaitingHolds}.
 */
final class RefineryActor {
  sealed interface Message {}

  record Replied(int supplier, Reply reply) implements Message {}

  record Holding(int supplier, List<Event.OfLine> events) implements Message {}

  record Recorded() implements Message {}

  private record Resumed() implements Message {}

  private record Moved(@Nullable Move move) implements Message {}

  private record Purchased(Purchasing.Bought bought) implements Message {}

  private record SuppliersOverdue() implements Message {}

  /**
   * Whom it talks to. It has no recorder if nobody reads its events, and then no observer pauses
   * it.
   */
  record Contacts(
      List<ActorRef<SupplierActor.Message>> suppliers,
      @Nullable ActorRef<RecorderActor.Message> recorder,
      ActorRef<NegotiationResult> replyTo) {}

  private final ActorRef<Message> self;
  private final TimerScheduler<Message> timers;
  private final GameContext game;
  private final BlindPolicy policy;
  private final Contacts contacts;
  private final Catalog catalog;
  private final int[] firstLines;
  private final SimulatedClock clock = new SimulatedClock();
  private final Purchasing purchases;
  private @Nullable RoundReplies replies;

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
    catalog = game.rules().catalog();
    firstLines = catalog.firstLines();
    purchases = new Purchasing(game.rules(), terms, policy, contacts.recorder != null);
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
    if (policy instanceof AwaitedPolicy awaited) {
      game.forward(Agents.POLICY, awaited.ask(purchases.view()).thenApply(Moved::new), self);
    } else {
      game.runPlugin(
          Agents.POLICY,
          () -> new Moved(policy.next(purchases.view())),
          PluginDiagnostics.of(policy)::likelyCauseOfTimeout,
          self);
    }
    return on(
        Moved.class,
        moved ->
            moved.move instanceof Move.Stop stop
                ? end(Objects.requireNonNullElse(stop.reason(), "the policy gave no reason"))
                : post(moved.move));
  }

  private Behavior<Message> post(@Nullable Move move) {
    PostedPrices prices = PostedPrices.of(move, purchases.view());
    String reason = move instanceof Move.Post post ? post.reason() : null;
    clock.schedule(new Postings(round(), prices, reason), 0);
    clock.schedule(new Deadline(round()), game.rules().settings().get(Setting.DEADLINE_HOURS));
    return delivering();
  }

  /** Takes messages in the order of their times, up to one that leads to another state. */
  private Behavior<Message> delivering() {
    while (true) {
      Timed message = clock.next();
      if (message instanceof Postings postings) {
        return awaitingReplies(postings);
      } else if (message instanceof Awards awards) {
        return awaitingRecorder(awards);
      }
      RoundReplies open = Objects.requireNonNull(replies);
      if (!(message instanceof Arrival arrival) || open.completedBy(arrival, clock.hours())) {
        clock.cancelDeadline();
        return purchasing(open.close(clock.hours()));
      }
    }
  }

  // The clock stands still until every supplier has said when its reply will arrive.
  private Behavior<Message> awaitingReplies(Postings postings) {
    send(postings);
    timers.startSingleTimer(new SuppliersOverdue(), game.deadlines().suppliers());
    var sent = new TreeMap<Integer, Reply>();
    return Behaviors.receive(Message.class)
        .onMessage(
            Replied.class,
            replied -> {
              sent.put(replied.supplier, replied.reply);
              if (replied.reply.isSent()) {
                clock.schedule(
                    new Arrival(postings.round(), replied.supplier, replied.reply),
                    replied.reply.delayHours());
              }
              if (sent.size() < contacts.suppliers.size()) {
                return Behaviors.same();
              }
              timers.cancelAll();
              replies = new RoundReplies(catalog, postings, List.copyOf(sent.values()));
              return delivering();
            })
        .onMessage(
            SuppliersOverdue.class,
            overdue -> {
              int silent = 0;
              while (sent.containsKey(silent)) {
                silent++;
              }
              String id = catalog.suppliers().get(silent).id();
              throw Failures.timeout(Agents.supplier(id), game.deadlines().suppliers());
            })
        .build();
  }

  private void send(Postings postings) {
    double[] byKey = postings.prices().byKey();
    if (contacts.recorder != null) {
      var posted =
          new Event.PricesPosted(
              postings.round(),
              Agents.REFINERY,
              clock.hours(),
              catalog.pricing().named(byKey),
              postings.reason());
      contacts.recorder.tell(new RecorderActor.Append(List.of(posted)));
    }
    double[] byLine = byLine(byKey);
    for (int supplier = 0; supplier < contacts.suppliers.size(); supplier++) {
      var posting = new Posting(postings.round(), clock.hours(), partOf(supplier, byLine));
      contacts.suppliers.get(supplier).tell(new SupplierActor.Post(posting, self));
    }
  }

  private Behavior<Message> purchasing(RoundOffers offers) {
    // Waking another thread, and being woken by it, would take as long as a small LP.
    if (purchases.areQuick()) {
      return award(offers, purchases.buy(offers));
    }
    game.run(Agents.REFINERY, () -> new Purchased(purchases.buy(offers)), self);
    return on(Purchased.class, purchased -> award(offers, purchased.bought));
  }

  private Behavior<Message> award(RoundOffers offers, Purchasing.Bought bought) {
    clock.schedule(new Awards(offers, bought), 0);
    return delivering();
  }

  // Waiting keeps a fast game from piling up rounds that a slow disk has not written.
  private Behavior<Message> awaitingRecorder(Awards awards) {
    Settings settings = game.rules().settings();
    // A supplier who only answers the price has no use for an award that nobody sees.
    if (contacts.recorder != null || settings.hasStrategy() || settings.suppliersPushBack()) {
      send(awards);
    }
    Event.Purchase purchase = awards.bought().event();
    if (contacts.recorder == null || purchase == null) {
      return nextRound();
    }
    contacts.recorder.tell(new RecorderActor.AppendRound(awards.offers(), purchase, self));
    return on(Recorded.class, recorded -> nextRound());
  }

  private void send(Awards awards) {
    for (int supplier = 0; supplier < contacts.suppliers.size(); supplier++) {
      var award =
          new Award(
              partOf(supplier, awards.bought().tons()), !awards.offers().counted().get(supplier));
      contacts.suppliers.get(supplier).tell(new SupplierActor.Awarded(award));
    }
  }

  private double[] byLine(double[] byKey) {
    double[] byLine = new double[catalog.lines().size()];
    Arrays.setAll(byLine, line -> byKey[catalog.pricing().keyOf(line)]);
    return byLine;
  }

  private double[] partOf(int supplier, double[] byLine) {
    return Arrays.copyOfRange(byLine, firstLines[supplier], firstLines[supplier + 1]);
  }

  private Behavior<Message> end(String reason) {
    if (policy instanceof AwaitedPolicy awaited) {
      awaited.roundsEnded(purchases.view());
    }
    double closed = clock.hours();
    var late = new ArrayList<Event.LateReply>();
    while (!clock.isEmpty()) {
      var received = new RoundOffers.Received((Arrival) clock.next(), clock.hours());
      late.add(OfferEvents.lateReply(catalog, received, round() - 1));
    }
    NegotiationResult result =
        purchases.end(reason, closed, late).withWarnings(PluginDiagnostics.of(policy).warnings());
    Settings settings = game.rules().settings();
    return result
        .deal()
        .filter(deal -> settings.hasRivals() && !settings.place().closesSeason())
        .map(deal -> awaitingHolds(deal, result))
        .orElseGet(() -> finish(result));
  }

  private Behavior<Message> awaitingHolds(PlayedRound deal, NegotiationResult result) {
    double[] prices = byLine(deal.prices());
    double[] offered = purchases.view().offersByLine(deal.round());
    for (int supplier = 0; supplier < contacts.suppliers.size(); supplier++) {
      var claim =
          new HoldEvents.Claim(
              result.rounds(),
              result.lastHours(),
              partOf(supplier, prices),
              partOf(supplier, offered),
              partOf(supplier, deal.blend().tons()));
      contacts.suppliers.get(supplier).tell(new SupplierActor.HoldTons(claim, self));
    }
    var answers = new TreeMap<Integer, List<Event.OfLine>>();
    return on(
        Holding.class,
        holding -> {
          answers.put(holding.supplier, holding.events);
          return answers.size() < contacts.suppliers.size()
              ? Behaviors.same()
              : finish(result.withHolds(answers.values().stream().flatMap(List::stream).toList()));
        });
  }

  private Behavior<Message> finish(NegotiationResult result) {
    contacts.replyTo.tell(result);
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
