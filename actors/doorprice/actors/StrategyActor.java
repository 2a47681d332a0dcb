package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.ChoiceObserver;
import doorprice.strategy.AwaitedStrategy;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.Turn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
  private final boolean recorded;
  private final Map<Integer, Ask> waiting = new TreeMap<>();
  private volatile @Nullable StrategyCalls calls;

  private StrategyActor(ActorRef<Message> self, GameSetup setup, boolean recorded) {
    this.self = self;
    this.setup = setup;
    this.recorded = recorded;
  }

  static Behavior<Message> create(GameSetup setup, boolean recorded) {
    return setup
        .game()
        .agent(
            setup.strategies().agent(),
            Message.class,
            Behaviors.setup(
                context -> {
                  var actor = new StrategyActor(context.getSelf(), setup, recorded);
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
      askStrategy(asks);
    }
    return Behaviors.same();
  }

  private void askStrategy(List<Ask> asks) {
    List<Turn> turns = asks.stream().map(Ask::turn).toList();
    StrategyInstances strategies = setup.strategies();
    GameContext game = setup.game();
    AwaitedStrategy awaited = strategies.awaited().orElse(null);
    if (awaited == null) {
      game.runPlugin(
          strategies.agent(),
          () -> new Answered(asks, observed(turns, instance().offers(turns))),
          strategies::likelyCauseOfTimeout,
          self);
    } else {
      game.forward(
          strategies.agent(),
          awaited.ask(turns).thenApply(offers -> new Answered(asks, observed(turns, offers))),
          self);
    }
  }

  private StrategyCalls instance() {
    StrategyCalls instance = calls;
    if (instance == null) {
      instance = setup.strategies().create();
      calls = instance;
    }
    return instance;
  }

  private List<double[]> observed(List<Turn> turns, List<double[]> offers) {
    if (recorded && setup.game().observer() instanceof ChoiceObserver observer) {
      observer.offersChosen(turns, offers);
    }
    return offers;
  }

  private static Behavior<Message> onAnswered(Answered answered) {
    for (int i = 0; i < answered.asks.size(); i++) {
      answered.asks.get(i).replyTo.tell(new SupplierActor.Chosen(answered.offers.get(i)));
    }
    return Behaviors.same();
  }
}
