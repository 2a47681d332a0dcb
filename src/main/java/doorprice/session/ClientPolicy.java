package doorprice.session;

import doorprice.game.AwaitedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The refinery's side of one negotiation, played by the client. */
final class ClientPolicy implements AwaitedPolicy {
  private final String name;
  private final boolean readsNeededLimit;
  private final Consumer<Prompt> client;

  ClientPolicy(String name, boolean readsNeededLimit, Consumer<Prompt> client) {
    this.readsNeededLimit = readsNeededLimit;
    this.name = name;
    this.client = client;
  }

  String name() {
    return name;
  }

  @Override
  public CompletableFuture<Move> ask(Negotiation negotiation) {
    var move = new CompletableFuture<Move>();
    client.accept(new Prompt.Position(this, negotiation, move));
    return move;
  }

  @Override
  public boolean readsNeededLimit() {
    return readsNeededLimit;
  }

  @Override
  public void roundsEnded(Negotiation negotiation) {
    client.accept(new Prompt.Position(this, negotiation, null));
  }
}
