package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.journal.Agents;
import java.util.HashMap;
import java.util.concurrent.CompletableFuture;

/** The root actor: starts a coordinator for each game, and reports one that dies. */
final class Lobby {
  /** The coordinator is handed back, so that the game can be cancelled. */
  record Play(
      CoordinatorActor.Order order,
      CompletableFuture<ActorRef<CoordinatorActor.Message>> started) {}

  private Lobby() {}

  static Behavior<Play> create() {
    return Behaviors.setup(
        context -> {
          var games = new HashMap<ActorRef<?>, CoordinatorActor.Order>();
          return Behaviors.receive(Play.class)
              .onAnyMessage(
                  play -> {
                    var coordinator = context.spawnAnonymous(CoordinatorActor.create(play.order));
                    context.watch(coordinator);
                    games.put(coordinator, play.order);
                    play.started.complete(coordinator);
                    return Behaviors.same();
                  })
              .onSignal(
                  Terminated.class,
                  ended -> {
                    CoordinatorActor.Order order = games.remove(ended.getRef());
                    if (order != null && ended instanceof ChildFailed failed) {
                      order
                          .result()
                          .completeExceptionally(
                              Errands.blame(Agents.COORDINATOR, failed.getCause()));
                    }
                    return Behaviors.same();
                  })
              .build();
        });
  }
}
