package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.strategy.Turn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs the strategy for the suppliers who follow it. It waits for all their turns, and has them
 * taken in the catalog's order, off the actors' threads and under a deadline.
 */
final class StrategyActor {
  sealed interface Message {}

  record Ask(int supplier, Turn turn, ActorRef<? super SupplierActor.Chosen> replyTo)
      implements Message {}

  private record Answered(List<Ask> asks, List<double[]> offers) implements Message {}

  private final ActorRef<Message> self;
  private final GameSetup setup;
  private final Map<Integer, Ask> waiting = new TreeMap<>();

  private StrategyActor(ActorRef<Message> self, GameSetup setup) {
    this.self = self;
    this.setup = setup;
  }

  static Behavior<Message> create(GameSetup setup) {
    return setup
        .game()
        .agent(
            setup.strategies().agent(),
            Message.class,
            Behaviors.setup(
                context -> {
                  var actor = new StrategyActor(context.getSelf(), setup);
                  return Behaviors.receive(Message.class)
                      .onMessage(Ask.class, actor::onAsk)
                      .onMessage(Answered.class, StrategyActor::onAnswered)
                      .build();
                }));
  }

  private Behavior<Message> onAsk(Ask ask) {
    waiting.put(ask.supplier, ask);
    if (waiting.size() == setup.scenario().followers().count()) {
      List<Ask> asks = List.copyOf(waiting.values());
      waiting.clear();
      StrategyInstances strategies = setup.strategies();
      setup
          .game()
          .runPlugin(
              strategies.agent(),
              () -> new Answered(asks, strategies.offers(asks.stream().map(Ask::turn).toList())),
              strategies::likelyCauseOfTimeout,
              self);
    }
    return Behaviors.same();
  }

  private static Behavior<Message> onAnswered(Answered answered) {
    for (int i = 0; i < answered.asks.size(); i++) {
      answered.asks.get(i).replyTo.tell(new SupplierActor.Chosen(answered.offers.get(i)));
    }
    return Behaviors.same();
  }
}
