package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.journal.Agents;
import doorprice.journal.Summary;

/**
 * While the others negotiate, it searches for the best prices that the refinery could post. It
 * reports once, and stops.
 */
final class EquilibriumActor {
  private EquilibriumActor() {}

  static Behavior<Summary.Equilibrium> create(
      GameSetup setup, ActorRef<Summary.Equilibrium> replyTo) {
    return Behaviors.setup(
        context -> {
          GameContext game = setup.game();
          game.run(
              Agents.EQUILIBRIUM,
              () -> setup.solutions().equilibrium(game.rules()),
              context.getSelf());
          return Behaviors.receiveMessage(
              result -> {
                replyTo.tell(result);
                return Behaviors.stopped();
              });
        });
  }
}
