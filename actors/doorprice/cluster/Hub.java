package doorprice.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Props;
import java.util.concurrent.locks.LockSupport;

/** The node that founds a cluster, and hands a queue's jobs to the workers that join it. */
public final class Hub implements AutoCloseable {
  private final Node node;
  private final ActorRef<Object> dispatcher;

  private Hub(Node node, ActorRef<Object> dispatcher) {
    this.node = node;
    this.dispatcher = dispatcher;
  }

  /** Opens the port. Workers of any other release are refused. */
  public static Hub start(Network network, String release, JobQueue queue) {
    Node node = Node.start(network);
    ActorRef<Object> dispatcher =
        node.system()
            .systemActorOf(
                Dispatcher.create(new Leases(queue, release)), Dispatcher.NAME, Props.empty());
    node.join(node.endpoint());
    return new Hub(node, dispatcher);
  }

  /** The address to join, with the port that was chosen if 0 was asked for. */
  public Endpoint endpoint() {
    return node.endpoint();
  }

  @Override
  public void close() {
    dispatcher.tell(Dispatcher.Close.INSTANCE);
    // Idle workers hear of it when they next ask; any other finds out from the silence.
    LockSupport.parkNanos(HubClient.PAUSE.multipliedBy(3).toNanos());
    node.close();
  }
}
