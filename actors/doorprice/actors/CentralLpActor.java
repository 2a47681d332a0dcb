package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.comparison.CentralPlan;
import doorprice.journal.Agents;

/**
 * The centralized chain. While the others negotiate, it solves the central LP, and then the plan
 * with all-units costs. It reports once, and stops.
 */
final class CentralLpActor {
  private CentralLpActor() {}

  static Behavior<CentralPlan> create(GameSetup setup, ActorRef<CentralPlan> replyTo) {
    return Behaviors.setup(
        context -> {
          GameContext game = setup.game();
          game.run(
              Agents.CENTRAL, () -> setup.solutions().central(game.rules()), context.getSelf());
          return Behaviors.receiveMessage(
              result -> {
                replyTo.tell(result);
                return Behaviors.stopped();
              });
        });
  }
}
