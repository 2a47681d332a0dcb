package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.game.Seller;

/** One supplier. It alone holds its costs, and answers each posting with its offers. */
final class SupplierActor {
  /** Door prices by feedstock; the array is shared and never changed. */
  record Posting(int round, double[] doorPrices, ActorRef<? super RefineryActor.Offers> replyTo) {}

  private SupplierActor() {}

  static Behavior<Posting> create(int supplier, Seller seller) {
    return Behaviors.receiveMessage(
        posting -> {
          Seller.Reply reply = seller.answer(posting.round, posting.doorPrices);
          posting.replyTo.tell(new RefineryActor.Offers(supplier, reply));
          return Behaviors.same();
        });
  }
}
