package doorprice.cluster;

import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.ClusterEvent.ClusterDomainEvent;
import akka.cluster.ClusterEvent.MemberEvent;
import akka.cluster.ClusterEvent.UnreachableMember;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Subscribe;
import doorprice.cluster.ClusterMessage.Request;

/** The hub's actor: it follows the cluster's membership, and answers the workers. */
final class Dispatcher extends AbstractBehavior<Object> {
  static final String NAME = "dispatcher";

  /** From now on, tell every worker that the hub is closing. */
  enum Close {
    INSTANCE
  }

  private final Cluster cluster;
  private final Leases leases;
  private boolean closing;

  private Dispatcher(ActorContext<Object> context, Leases leases) {
    super(context);
    this.leases = leases;
    cluster = Cluster.get(context.getSystem());
    cluster
        .subscriptions()
        .tell(Subscribe.create(context.getSelf().narrow(), ClusterDomainEvent.class));
  }

  static Behavior<Object> create(Leases leases) {
    // A malformed request must not take the hub down with it.
    return Behaviors.supervise(Behaviors.<Object>setup(context -> new Dispatcher(context, leases)))
        .onFailure(SupervisorStrategy.resume());
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Request.class, this::onRequest)
        .onMessage(MemberEvent.class, event -> onMember(event.member()))
        .onMessage(UnreachableMember.class, event -> onSilent(event.member()))
        .onMessage(Close.class, close -> onClose())
        .onAnyMessage(other -> this)
        .build();
  }

  private Behavior<Object> onRequest(Request request) {
    request.replyTo().tell(closing ? new ClusterMessage.Closing() : leases.answer(request));
    return this;
  }

  private Behavior<Object> onMember(Member member) {
    MemberStatus status = member.status();
    if (status.equals(MemberStatus.down()) || status.equals(MemberStatus.removed())) {
      leases.expel(Node.id(member));
    } else {
      leases.admit(Node.id(member), Node.endpoint(member.address()).toString());
    }
    return this;
  }

  private Behavior<Object> onSilent(Member member) {
    if (!closing) {
      leases.expel(Node.id(member));
      cluster.manager().tell(new Down(member.address()));
    }
    return this;
  }

  private Behavior<Object> onClose() {
    closing = true;
    return this;
  }
}
