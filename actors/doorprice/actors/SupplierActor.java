package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.HoldEvents;
import doorprice.strategy.Award;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.strategy.SupplierState;
import org.jspecify.annotations.Nullable;

/**
 * One supplier. It answers each posting, by itself if it is truthful, and hears its award. Among
 * rivals it holds a deal's tons, and says who is outbid.
 */
final class SupplierActor {
  sealed interface Message {}

  record Post(Posting posting, ActorRef<? super RefineryActor.Replied> replyTo)
      implements Message {}

  record Chosen(double[] tons) implements Message {}

  record Awarded(Award award) implements Message {}

  record HoldTons(HoldEvents.Claim claim, ActorRef<? super RefineryActor.Holding> replyTo)
      implements Message {}

  private final ActorRef<Message> self;
  private final int supplier;
  private final GameSetup setup;
  private final @Nullable ActorRef<StrategyActor.Message> strategy;
  private final SupplierState state;
  private final Behavior<Message> awaitingPosting =
      Behaviors.receive(Message.class)
          .onMessage(Post.class, this::onPost)
          .onMessage(Awarded.class, this::onAward)
          .onMessage(HoldTons.class, this::onHold)
          .build();

  private SupplierActor(
      ActorRef<Message> self,
      int supplier,
      GameSetup setup,
      @Nullable ActorRef<StrategyActor.Message> strategy) {
    this.self = self;
    this.supplier = supplier;
    this.setup = setup;
    this.strategy = strategy;
    state = setup.suppliers().apply(supplier);
  }

  /**
   * {@code supplier} is its place in the catalog, and {@code strategy} is null if it is truthful.
   */
  static Behavior<Message> create(
      int supplier, GameSetup setup, @Nullable ActorRef<StrategyActor.Message> strategy) {
    return Behaviors.setup(
        context -> new SupplierActor(context.getSelf(), supplier, setup, strategy).awaitingPosting);
  }

  private Behavior<Message> onPost(Post post) {

    if (strategy == null) {
      return reply(post, null);
    }
    strategy.tell(
        new StrategyActor.Ask(
            supplier, state.turn(post.posting, setup.strategies().parameters()), self));
    return awaitingStrategy(post);
  }

  private Behavior<Message> awaitingStrategy(Post post) {
    return Behaviors.receive(Message.class)
        .onMessage(Chosen.class, chosen -> reply(post, chosen.tons))
        .build();
  }

  private Behavior<Message> reply(Post post, double @Nullable [] chosen) {
    Reply reply = state.reply(post.posting, chosen);
    post.replyTo.tell(new RefineryActor.Replied(supplier, reply));
    return awaitingPosting;
  }

  private Behavior<Message> onAward(Awarded awarded) {
    state.take(awarded.award);
    return Behaviors.same();
  }

  private Behavior<Message> onHold(HoldTons asked) {
    asked.replyTo.tell(
        new RefineryActor.Holding(
            supplier, HoldEvents.of(setup.scenario(), supplier, asked.claim)));
    return Behaviors.same();
  }
}
