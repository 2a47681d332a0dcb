package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.strategy.Posting;
import doorprice.strategy.SupplierStrategy;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One supplier. It answers each posting with the offers that its strategy chooses. */
final class SupplierActor {
  record Post(Posting posting, ActorRef<? super RefineryActor.Replied> replyTo) {}

  private SupplierActor() {}

  /** {@code supplier} is its place in the catalog. */
  static Behavior<Post> create(int supplier, IntFunction<SupplierStrategy> strategies) {
    return playing(supplier, strategies, null);
  }

  private static Behavior<Post> playing(
      int supplier, IntFunction<SupplierStrategy> strategies, @Nullable SupplierStrategy last) {
    return Behaviors.receiveMessage(
        post -> {
          // A penalty search plays many negotiations, and each must start afresh.
          SupplierStrategy strategy =
              last == null || post.posting.round() == 1 ? strategies.apply(supplier) : last;
          post.replyTo.tell(new RefineryActor.Replied(supplier, strategy.answer(post.posting)));
          return playing(supplier, strategies, strategy);
        });
  }
}
