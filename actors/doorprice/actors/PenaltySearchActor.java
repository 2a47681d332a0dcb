package doorprice.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.NegotiationResult;
import doorprice.game.PenaltySearch;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.policy.BlindPolicy;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Takes the refinery's place when its penalties must be searched for. It has an unrecorded
 * negotiation played for each probe of the {@link PenaltySearch}, then a recorded one.
 */
final class PenaltySearchActor {
  sealed interface Message {}

  private record Probed(NegotiationResult result) implements Message {}

  private record PolicyCreated(BlindPolicy policy) implements Message {}

  private final ActorContext<Message> context;
  private final GameContext game;
  private final PenaltySearch search;
  private final PolicyInstances policies;
  private final RefineryActor.Contacts contacts;
  private int probes;

  private PenaltySearchActor(
      ActorContext<Message> context, GameSetup setup, RefineryActor.Contacts contacts) {
    this.context = context;
    this.contacts = contacts;
    game = setup.game();
    policies = setup.policies();
    search = new PenaltySearch(game.rules(), setup.scenario().market());
  }

  /** {@code first} plays the first probe, and {@code contacts} are those of the recorded game. */
  static Behavior<Message> create(
      GameSetup setup, BlindPolicy first, RefineryActor.Contacts contacts) {
    Behavior<Message> search =
        Behaviors.setup(
            context -> new PenaltySearchActor(context, setup, contacts).negotiating(first));
    return setup.game().agent(Agents.REFINERY, Message.class, search);
  }

  private Behavior<Message> negotiating(BlindPolicy policy) {
    Optional<Penalties> probe = search.next();
    Terms terms = game.rules().terms().with(probe.orElse(search.result()));
    var forProbe =
        new RefineryActor.Contacts(
            contacts.suppliers(),
            null,
            context.messageAdapter(NegotiationResult.class, Probed::new));
    context.spawn(
        RefineryActor.create(game, terms, policy, probe.isPresent() ? forProbe : contacts),
        probe.isPresent() ? "probe-" + ++probes : "recorded");
    return Behaviors.receive(Message.class)
        .onMessage(Probed.class, probed -> creatingPolicy(probed.result))
        .build();
  }

  private Behavior<Message> creatingPolicy(NegotiationResult last) {
    Blend blend = last.closest() == null ? null : last.closest().blend();
    Event probe = search.record(Agents.REFINERY, blend, blend == null ? 0 : blend.cost());
    Objects.requireNonNull(contacts.recorder()).tell(new RecorderActor.Append(List.of(probe)));
    game.run(Agents.POLICY, () -> new PolicyCreated(policies.create().policy()), context.getSelf());
    return Behaviors.receive(Message.class)
        .onMessage(PolicyCreated.class, created -> negotiating(created.policy))
        .build();
  }
}
