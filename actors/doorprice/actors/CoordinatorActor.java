package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import doorprice.comparison.CentralPlan;
import doorprice.comparison.SummaryBuilder;
import doorprice.game.NegotiationResult;
import doorprice.game.Observer;
import doorprice.game.PenaltySearch;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.purchase.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs one game: starts every other actor, and compares the deal with the central plan and the
 * equilibrium. Any failure ends the game, with the name of the agent that caused it.
 */
final class CoordinatorActor extends AbstractBehavior<CoordinatorActor.Message> {
  sealed interface Message {}

  private record Failed(RuntimeException failure) implements Message {}

  private record PolicyCreated(PolicyInstances.Instance instance) implements Message {}

  private record Negotiated(NegotiationResult result) implements Message {}

  private record DealChecked(NegotiationResult result, Event.NegotiationEnded ending)
      implements Message {}

  private record Planned(CentralPlan plan) implements Message {}

  private record Solved(Summary.Equilibrium equilibrium) implements Message {}

  private record PlayersEnded(Summary summary, List<Event> conclusions) implements Message {}

  private final GameSetup setup;
  private final GameContext game;
  private final ActorRef<RecorderActor.Message> recorder;
  private @Nullable SummaryBuilder builder;
  private @Nullable DealChecked deal;
  private @Nullable CentralPlan central;
  private Summary.@Nullable Equilibrium equilibrium;

  private CoordinatorActor(ActorContext<Message> context, GameSetup setup) {
    super(context);
    this.setup = setup;
    game = setup.game();
    recorder =
        context.spawn(RecorderActor.create(setup), Agents.RECORDER, DispatcherSelector.blocking());
    context.watch(recorder);
    game.forward(Agents.COORDINATOR, game.failure().thenApply(Failed::new), context.getSelf());
    game.run(Agents.POLICY, () -> new PolicyCreated(setup.policies().create()), context.getSelf());
    var plans = context.messageAdapter(CentralPlan.class, Planned::new);
    context.spawn(CentralLpActor.create(setup, plans), Agents.CENTRAL);
    var equilibria = context.messageAdapter(Summary.Equilibrium.class, Solved::new);
    context.spawn(EquilibriumActor.create(setup, equilibria), Agents.EQUILIBRIUM);
  }

  static Behavior<Message> create(GameSetup setup) {
    return Failures.reporting(
        Agents.COORDINATOR,
        Message.class,
        Behaviors.setup(context -> new CoordinatorActor(context, setup)),
        setup.result()::completeExceptionally);
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(PolicyCreated.class, created -> startNegotiation(created.instance))
        .onMessage(
            Negotiated.class,
            negotiated -> checkDeal(negotiated.result.withWarnings(setup.strategies().warnings())))
        .onMessage(DealChecked.class, this::onDealChecked)
        .onMessage(Planned.class, this::onPlanned)
        .onMessage(Solved.class, this::onSolved)
        .onMessage(PlayersEnded.class, this::finish)
        .onMessage(Failed.class, failed -> abort(failed.failure))
        .onSignal(Terminated.class, recorderStopped -> end())
        .build();
  }

  private Behavior<Message> startNegotiation(PolicyInstances.Instance first) {
    openLog(first.informed());
    var replyTo = getContext().messageAdapter(NegotiationResult.class, Negotiated::new);
    Terms terms = game.rules().terms();
    StoredResults.Search stored = setup.storedSearch();
    if (stored != null) {
      recorder.tell(new RecorderActor.Append(List.copyOf(stored.probes())));
      terms = terms.with(stored.chosen());
    }
    boolean isRead = setup.folder() != null || !Observer.NONE.equals(game.observer());
    Behavior<?> negotiation =
        stored == null && PenaltySearch.appliesToNegotiation(game.rules())
            ? PenaltySearchActor.create(setup, first.policy(), recorder, replyTo)
            : NegotiationActor.create(
                setup, terms, first.policy(), isRead ? recorder : null, replyTo);
    getContext().spawn(negotiation, "negotiation");
    return this;
  }

  private void openLog(boolean informed) {
    if (builder == null) {
      builder =
          new SummaryBuilder(
              setup.scenario(), game.rules(), setup.policies().name(), informed, setup.madeBy());
      recorder.tell(new RecorderActor.Append(List.of(builder.opening())));
    }
  }

  private Behavior<Message> checkDeal(NegotiationResult result) {
    SummaryBuilder opened = Objects.requireNonNull(builder);
    game.run(
        Agents.COORDINATOR,
        () -> new DealChecked(result, opened.ending(result)),
        getContext().getSelf());
    return this;
  }

  private Behavior<Message> onDealChecked(DealChecked checked) {
    deal = checked;
    var events = new ArrayList<Event>(List.of(checked.ending));
    events.addAll(checked.result.lateReplies());
    events.addAll(checked.result.holds());
    setup.holds().accept(checked.result.holds());
    recorder.tell(new RecorderActor.Append(events));
    return finishIfReady();
  }

  private Behavior<Message> onPlanned(Planned planned) {
    central = planned.plan;
    return preview(new Event.CentralResult(0, Agents.CENTRAL, 0, central.summary()));
  }

  private Behavior<Message> onSolved(Solved solved) {
    equilibrium = solved.equilibrium;
    return preview(new Event.EquilibriumResult(0, Agents.EQUILIBRIUM, 0, equilibrium));
  }

  private Behavior<Message> preview(Event result) {
    return game.tellObserver(observer -> observer.preview(result))
        ? finishIfReady()
        : abort(game.failure().join());
  }

  private Behavior<Message> finishIfReady() {
    if (builder == null || deal == null || central == null || equilibrium == null) {
      return this;
    }
    Summary summary =
        builder.summary(deal.result, deal.ending.deal(), central.summary(), equilibrium);
    Summary placed =
        setup.folder() == null ? summary : summary.recordedIn(setup.folder().toString());
    List<Event> conclusions =
        SummaryBuilder.conclusions(placed, central.probes(), deal.result.lastHours());
    game.run(
        Agents.COORDINATOR,
        () -> {
          endPlayers(placed);
          return new PlayersEnded(placed, conclusions);
        },
        getContext().getSelf());
    return this;
  }

  /** Only a program's end shows that its answers were in step, so the summary waits for this. */
  private void endPlayers(Summary summary) {
    setup.strategies().end();
    setup.policies().end(summary, game.deadlines().plugins());
  }

  private Behavior<Message> finish(PlayersEnded ended) {
    recorder.tell(new RecorderActor.Append(ended.conclusions));
    recorder.tell(new RecorderActor.Finish(ended.summary));
    return awaitingRecorder();
  }

  private Behavior<Message> abort(RuntimeException failure) {
    openLog(false);
    recorder.tell(new RecorderActor.Abort(String.valueOf(failure.getMessage())));
    return awaitingRecorder();
  }

  /** The result waits for the recorder, so that the log is whole by then. */
  private Behavior<Message> awaitingRecorder() {
    return Behaviors.receive(Message.class)
        .onAnyMessage(late -> Behaviors.same())
        .onSignal(Terminated.class, recorderStopped -> end())
        .build();
  }

  // If the recorder has not given the game its result, something failed.
  private Behavior<Message> end() {
    setup.result().completeExceptionally(game.failure().getNow(Failures.interrupted()));
    return Behaviors.stopped();
  }
}
