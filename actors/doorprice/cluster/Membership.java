package doorprice.cluster;

import akka.actor.Address;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.ClusterEvent.ClusterDomainEvent;
import akka.cluster.ClusterEvent.MemberEvent;
import akka.cluster.ClusterEvent.UnreachableMember;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Subscribe;
import java.util.concurrent.CompletableFuture;

/** A worker's membership of a hub's cluster, from joining until either of them leaves. */
final class Membership {
  /** How it ended. */
  enum End {
    CLOSED,
    LOST
  }

  private final CompletableFuture<Address> joined = new CompletableFuture<>();
  private final CompletableFuture<End> ended = new CompletableFuture<>();
  private final Address self;
  private final Address hub;

  private Membership(Address self, Address hub) {
    this.self = self;
    this.hub = hub;
  }

  static Membership join(Node node, Endpoint hub) {
    var membership = new Membership(node.system().address(), Node.address(hub));
    var listener =
        node.system()
            .systemActorOf(
                Behaviors.<ClusterDomainEvent>receiveMessage(
                    event -> {
                      membership.onEvent(event);
                      return Behaviors.same();
                    }),
                "membership",
                Props.empty());
    node.cluster().subscriptions().tell(Subscribe.create(listener, ClusterDomainEvent.class));
    node.join(hub);
    return membership;
  }

  CompletableFuture<Address> joined() {
    return joined;
  }

  CompletableFuture<End> ended() {
    return ended;
  }

  private void onEvent(ClusterDomainEvent event) {
    if (event instanceof UnreachableMember silent && silent.member().address().equals(hub)) {
      ended.complete(End.LOST);
    } else if (event instanceof MemberEvent change) {
      onMember(change.member());
    }
  }

  private void onMember(Member member) {
    if (!member.address().equals(hub) && !member.address().equals(self)) {
      return;
    }
    joined.complete(hub);
    MemberStatus status = member.status();
    if (status.equals(MemberStatus.down()) || status.equals(MemberStatus.removed())) {
      ended.complete(End.LOST);
    }
  }
}
