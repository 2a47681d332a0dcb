package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Solves one problem while the negotiation goes on, reports to the coordinator, and stops. The
 * centralized LP actor and the equilibrium actor are each one of these.
 */
final class SolverActor {
  private record Finished(CoordinatorActor.@Nullable Message report, @Nullable Throwable failure) {}

  private SolverActor() {}

  static Behavior<?> create(
      String agent,
      Stage stage,
      Callable<CoordinatorActor.Message> solve,
      ActorRef<CoordinatorActor.Message> coordinator) {
    return Behaviors.<Finished>setup(
        context -> {
          context.pipeToSelf(
              stage.errands().run(agent, stage.deadlines().solvers(), solve), Finished::new);
          return Behaviors.receiveMessage(
              finished -> {
                if (finished.failure != null) {
                  throw Errands.blame(agent, finished.failure);
                }
                coordinator.tell(finished.report);
                return Behaviors.stopped();
              });
        });
  }
}
