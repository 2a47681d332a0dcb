package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import doorprice.blend.Blend;
import doorprice.blend.Penalties;
import doorprice.blend.Terms;
import doorprice.game.CentralPlanning;
import doorprice.game.Minutes;
import doorprice.game.PenaltySearch;
import doorprice.game.RefineryDesk;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.PurchaseMode;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one game: starts and watches every other actor, and compares the deal with the central plan
 * and the equilibrium. Any failure ends the game, with the name of the agent that caused it.
 */
final class CoordinatorActor extends AbstractBehavior<CoordinatorActor.Message> {
  sealed interface Message {}

  record Negotiated(RefineryDesk.Outcome outcome) implements Message {}

  record Failed(Throwable cause) implements Message {}

  private record Hired(PolicyPool.Hired hired) implements Message {}

  private record Appraised(RefineryDesk.Outcome outcome, Event.NegotiationEnded ending)
      implements Message {}

  private record Planned(CentralPlanning planning) implements Message {}

  private record Solved(Summary.Equilibrium equilibrium) implements Message {}

  /** One game to play, and where its result goes. */
  record Order(
      Scenario scenario,
      Stage stage,
      Cast cast,
      PolicyPool policies,
      @Nullable Path folder,
      CompletableFuture<Summary> result) {}

  private final Order order;
  private final Stage stage;
  private final Map<ActorRef<?>, String> agents = new HashMap<>();
  private final List<ActorRef<SupplierActor.Posting>> suppliers = new ArrayList<>();
  private final ActorRef<RecorderActor.Message> recorder;
  private final @Nullable PenaltySearch search;
  private @Nullable Minutes minutes;
  private @Nullable Appraised negotiation;
  private @Nullable CentralPlanning central;
  private Summary.@Nullable Equilibrium equilibrium;

  private CoordinatorActor(ActorContext<Message> context, Order order) {
    super(context);
    this.order = order;
    stage = order.stage;
    recorder =
        start(
            Agents.RECORDER,
            RecorderActor.create(order.folder, stage.observer()),
            DispatcherSelector.blocking());
    // Under take-all the refinery has nothing to choose, so penalties change nothing.
    boolean searches =
        stage.rules().method() == RiskMethod.PENALTY_SEARCH
            && stage.rules().terms().purchase() == PurchaseMode.PARTIAL;
    search = searches ? new PenaltySearch(stage.rules(), order.scenario.market()) : null;
    hirePolicy();
    for (int supplier = 0; supplier < order.cast.sellers().size(); supplier++) {
      String agent = Agents.supplier(stage.rules().catalog().suppliers().get(supplier).id());
      suppliers.add(
          start(
              agent,
              SupplierActor.create(supplier, order.cast.sellers().get(supplier)),
              Props.empty()));
    }
    startSolver(Agents.CENTRAL, () -> new Planned(order.cast.central().call()));
    startSolver(Agents.EQUILIBRIUM, () -> new Solved(order.cast.equilibrium().call()));
  }

  static Behavior<Message> create(Order order) {
    return Behaviors.setup(context -> new CoordinatorActor(context, order));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Hired.class, this::onHired)
        .onMessage(Negotiated.class, this::onNegotiated)
        .onMessage(Appraised.class, this::onAppraised)
        .onMessage(Planned.class, this::onPlanned)
        .onMessage(Solved.class, this::onSolved)
        .onMessage(Failed.class, failed -> abort(Errands.blame(Agents.COORDINATOR, failed.cause)))
        .onSignal(ChildFailed.class, this::onChildFailed)
        .onSignal(Terminated.class, finished -> this)
        .build();
  }

  private <T> ActorRef<T> start(String agent, Behavior<T> behavior, Props props) {
    ActorRef<T> child = getContext().spawnAnonymous(behavior, props);
    getContext().watch(child);
    agents.put(child, agent);
    return child;
  }

  private void startSolver(String agent, Callable<Message> solve) {
    start(agent, SolverActor.create(agent, stage, solve, getContext().getSelf()), Props.empty());
  }

  private void errand(String agent, Duration deadline, Callable<Message> work) {
    getContext()
        .pipeToSelf(
            stage.errands().run(agent, deadline, work),
            (message, failure) -> failure == null ? message : new Failed(failure));
  }

  private void hirePolicy() {
    errand(Agents.POLICY, stage.deadlines().policy(), () -> new Hired(order.policies.hire()));
  }

  private Behavior<Message> onHired(Hired message) {
    openLog(message.hired.informed());
    Optional<Penalties> probe = search == null ? Optional.empty() : search.next();
    Terms terms = stage.rules().terms();
    terms = search == null ? terms : terms.with(probe.orElse(search.result()));
    var contacts =
        new RefineryActor.Contacts(
            suppliers, probe.isPresent() ? null : recorder, getContext().getSelf());
    start(
        Agents.REFINERY,
        RefineryActor.create(stage, terms, message.hired.policy(), contacts),
        Props.empty());
    return this;
  }

  private void openLog(boolean informed) {
    if (minutes == null) {
      minutes = new Minutes(order.scenario, stage.rules(), order.policies.name(), informed);
      record(List.of(minutes.opening()));
    }
  }

  private Behavior<Message> onNegotiated(Negotiated negotiated) {
    RefineryDesk.Outcome outcome = negotiated.outcome;
    if (search != null && search.next().isPresent()) {
      Blend blend = outcome.closest() == null ? null : outcome.closest().blend();
      record(List.of(search.record(Agents.REFINERY, blend, blend == null ? 0 : blend.cost())));
      hirePolicy();
    } else {
      Minutes opened = Objects.requireNonNull(minutes);
      errand(
          Agents.COORDINATOR,
          stage.deadlines().solvers(),
          () -> new Appraised(outcome, opened.ending(outcome)));
    }
    return this;
  }

  private Behavior<Message> onAppraised(Appraised appraised) {
    negotiation = appraised;
    record(List.of(appraised.ending));
    return concludeIfReady();
  }

  private Behavior<Message> onPlanned(Planned planned) {
    central = planned.planning;
    stage.observer().preview(new Event.CentralResult(0, Agents.CENTRAL, central.plan()));
    return concludeIfReady();
  }

  private Behavior<Message> onSolved(Solved solved) {
    equilibrium = solved.equilibrium;
    stage.observer().preview(new Event.EquilibriumResult(0, Agents.EQUILIBRIUM, equilibrium));
    return concludeIfReady();
  }

  private Behavior<Message> concludeIfReady() {
    if (minutes == null || negotiation == null || central == null || equilibrium == null) {
      return this;
    }
    Summary summary =
        minutes.summary(
            negotiation.outcome, negotiation.ending.deal(), central.plan(), equilibrium);
    Summary placed = order.folder == null ? summary : summary.recordedIn(order.folder.toString());
    record(Minutes.conclusions(placed, central.probes()));
    recorder.tell(new RecorderActor.Finish(placed));
    return awaitRecorder(() -> order.result.complete(placed), order.result::completeExceptionally);
  }

  private Behavior<Message> onChildFailed(ChildFailed failed) {
    RuntimeException failure =
        Errands.blame(agents.getOrDefault(failed.getRef(), "an actor"), failed.getCause());
    if (failed.getRef().equals(recorder.<Void>unsafeUpcast())) {
      order.result.completeExceptionally(failure);
      return Behaviors.stopped();
    }
    return abort(failure);
  }

  private Behavior<Message> abort(RuntimeException failure) {
    openLog(false);
    recorder.tell(new RecorderActor.Abort(String.valueOf(failure.getMessage())));
    Runnable report = () -> order.result.completeExceptionally(failure);
    return awaitRecorder(report, secondFailure -> report.run());
  }

  /** Ignores all else until the recorder has stopped, so that no result outruns its log. */
  private Behavior<Message> awaitRecorder(Runnable onWritten, Consumer<RuntimeException> onFailed) {
    return Behaviors.receive(Message.class)
        .onAnyMessage(late -> Behaviors.same())
        .onSignal(
            Terminated.class,
            stopped -> {
              if (!stopped.getRef().equals(recorder.<Void>unsafeUpcast())) {
                return Behaviors.same();
              }
              if (stopped instanceof ChildFailed failed) {
                onFailed.accept(Errands.blame(Agents.RECORDER, failed.getCause()));
              } else {
                onWritten.run();
              }
              return Behaviors.stopped();
            })
        .build();
  }

  private void record(List<Event> events) {
    recorder.tell(new RecorderActor.Append(events, null));
  }
}
