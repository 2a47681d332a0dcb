package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.NegotiationResult;
import doorprice.journal.Agents;
import doorprice.market.Supplier;
import doorprice.policy.BlindPolicy;
import doorprice.purchase.Terms;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one negotiation's refinery, suppliers and strategy, and ends them with it. None of them
 * starts afresh by itself, so what they remember lasts as long as this actor does.
 */
final class NegotiationActor {
  private NegotiationActor() {}

  /** It has no recorder if nobody reads its events, as in a probe of the penalty search. */
  static Behavior<Void> create(
      GameSetup setup,
      Terms terms,
      BlindPolicy policy,
      @Nullable ActorRef<RecorderActor.Message> recorder,
      ActorRef<NegotiationResult> replyTo) {
    Behavior<Void> negotiation =
        Behaviors.setup(
            context -> {
              var suppliers = startSuppliers(context, setup, recorder != null);
              var contacts = new RefineryActor.Contacts(suppliers, recorder, replyTo);
              context.watch(
                  context.spawn(
                      RefineryActor.create(setup.game(), terms, policy, contacts),
                      Agents.REFINERY));
              return Behaviors.receive(Void.class)
                  .onSignal(Terminated.class, refineryStopped -> Behaviors.stopped())
                  .build();
            });
    return setup.game().agent(Agents.COORDINATOR, Void.class, negotiation);
  }

  private static List<ActorRef<SupplierActor.Message>> startSuppliers(
      ActorContext<Void> context, GameSetup setup, boolean recorded) {
    Scenario scenario = setup.scenario();
    ActorRef<StrategyActor.Message> strategy =
        scenario.settings().hasStrategy() && !scenario.settings().place().closesSeason()
            ? context.spawn(StrategyActor.create(setup, recorded), "strategy")
            : null;
    var suppliers = new ArrayList<ActorRef<SupplierActor.Message>>();
    for (Supplier supplier : scenario.market().catalog().suppliers()) {
      boolean follows = scenario.followers().includes(supplier.id());
      Behavior<SupplierActor.Message> actor =
          setup
              .game()
              .agent(
                  Agents.supplier(supplier.id()),
                  SupplierActor.Message.class,
                  SupplierActor.create(suppliers.size(), setup, follows ? strategy : null));
      // An id may hold any character, and an actor's name may not.
      suppliers.add(context.spawn(actor, "supplier-" + suppliers.size()));
    }
    return suppliers;
  }
}
