package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.ChoiceObserver;
import doorprice.game.NegotiationResult;
import doorprice.game.PenaltySearch;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.policy.BlindPolicy;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import java.util.List;
import java.util.Optional;

/**
 * Searches for the refinery's penalties. It has an unrecorded negotiation played for each probe of
 * the {@link PenaltySearch}, then a recorded one.
 */
final class PenaltySearchActor {
  sealed interface Message {}

  private record Probed(NegotiationResult result) implements Message {}

  private record PolicyCreated(BlindPolicy policy) implements Message {}

  private final ActorContext<Message> context;
  private final GameSetup setup;
  private final GameContext game;
  private final PenaltySearch search;
  private final ActorRef<RecorderActor.Message> recorder;
  private final ActorRef<NegotiationResult> replyTo;

  private PenaltySearchActor(
      ActorContext<Message> context,
      GameSetup setup,
      ActorRef<RecorderActor.Message> recorder,
      ActorRef<NegotiationResult> replyTo) {
    this.context = context;
    this.setup = setup;
    this.recorder = recorder;
    this.replyTo = replyTo;
    game = setup.game();
    search = new PenaltySearch(game.rules(), setup.scenario().market());
  }

  /** {@code first} plays the first probe, and {@code replyTo} hears of the recorded negotiation. */
  static Behavior<Message> create(
      GameSetup setup,
      BlindPolicy first,
      ActorRef<RecorderActor.Message> recorder,
      ActorRef<NegotiationResult> replyTo) {
    Behavior<Message> search =
        Behaviors.setup(
            context ->
                new PenaltySearchActor(context, setup, recorder, replyTo).negotiating(first));
    return setup.game().agent(Agents.REFINERY, Message.class, search);
  }

  private Behavior<Message> negotiating(BlindPolicy policy) {
    Optional<Penalties> probe = search.next();
    Terms terms = game.rules().terms().with(probe.orElse(search.result()));
    if (probe.isPresent()) {
      var probed = context.messageAdapter(NegotiationResult.class, Probed::new);
      context.spawnAnonymous(NegotiationActor.create(setup, terms, policy, null, probed));
    } else {
      if (game.observer() instanceof ChoiceObserver observer) {
        observer.penaltiesChosen(terms.penalties());
      }
      context.spawnAnonymous(NegotiationActor.create(setup, terms, policy, recorder, replyTo));
    }
    return Behaviors.receive(Message.class)
        .onMessage(Probed.class, probed -> creatingPolicy(probed.result))
        .build();
  }

  private Behavior<Message> creatingPolicy(NegotiationResult last) {
    Blend blend = last.closest() == null ? null : last.closest().blend();
    Event probe = search.record(Agents.REFINERY, blend, blend == null ? 0 : blend.cost());
    recorder.tell(new RecorderActor.Append(List.of(probe)));
    game.run(
        Agents.POLICY,
        () -> new PolicyCreated(setup.policies().create().policy()),
        context.getSelf());
    return Behaviors.receive(Message.class)
        .onMessage(PolicyCreated.class, created -> negotiating(created.policy))
        .build();
  }
}
