package doorprice.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.game.AwaitedPolicy;
import doorprice.game.PostedPrices;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.support.BadInputException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The refinery's side of one negotiation, played by the client. */
final class ClientPolicy implements AwaitedPolicy {
  private static final Pattern NAME =
      Pattern.compile("[\\w.-]{1,60}", Pattern.UNICODE_CHARACTER_CLASS);

  /** Where the negotiation stands between rounds. {@code move} is null once they have ended. */
  private record Position(Negotiation negotiation, @Nullable CompletableFuture<Move> move) {}

  private final String name;
  private final Consumer<ClientPolicy> onFirstRound;

  /** An empty one means that the game failed. */
  private final BlockingQueue<Optional<Position>> positions = new LinkedBlockingQueue<>();

  private @Nullable Position position;
  private boolean asked;

  private ClientPolicy(String name, Consumer<ClientPolicy> onFirstRound) {
    this.name = name;
    this.onFirstRound = onFirstRound;
  }

  /** Each instance is handed to {@code onFirstRound} when it is first asked for a move. */
  static PolicySource source(String name, Consumer<ClientPolicy> onFirstRound) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "'"
              + name
              + "' cannot name a policy: use up to 60 letters, digits, dots, dashes and underscores");
    }
    // Its runs and its rows in a study would pass for those of the built-in one.
    if (BuiltInPolicies.names().contains(name)) {
      throw new BadInputException(
          "a built-in policy is called '" + name + "'; give yours another name");
    }
    return new PolicySource(name, () -> new ClientPolicy(name, onFirstRound));
  }

  @Override
  public CompletableFuture<Move> ask(Negotiation negotiation) {
    var move = new CompletableFuture<Move>();
    positions.add(Optional.of(new Position(negotiation, move)));
    if (!asked) {
      asked = true;
      onFirstRound.accept(this);
    }
    return move;
  }

  @Override
  public void roundsEnded(Negotiation negotiation) {
    positions.add(Optional.of(new Position(negotiation, null)));
  }

  @Override
  public void close() {
    positions.add(Optional.empty());
  }

  /** The message that begins the game; empty if it has failed already. */
  Optional<ObjectNode> begin() throws InterruptedException {
    return advance()
        .map(
            first ->
                PolicyProtocol.start(first.negotiation, null)
                    .put("type", "started")
                    .put("policy", name)
                    .put("last_round", first.negotiation.lastRound()));
  }

  /** Plays a round; empty if the game fails meanwhile. Prices that are refused cost no round. */
  Optional<ObjectNode> post(Request request) throws InterruptedException, ProgramException {
    Position before = Objects.requireNonNull(position);
    if (before.move == null) {
      throw new BadInputException("the rounds are over; finish the game");
    }
    Map<String, Double> prices = request.message().prices();
    try {
      PostedPrices.next(before.negotiation, prices);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "round " + before.negotiation.round() + " cannot have " + e.getMessage());
    }
    before.move.complete(Move.post(prices, request.text("reason").orElse(null)));
    return advance()
        .map(
            after ->
                PolicyProtocol.turn(after.negotiation)
                    .put("type", "round")
                    .put("last_round", after.negotiation.lastRound())
                    .put("over", after.move == null)
                    .<ObjectNode>without("round"));
  }

  ObjectNode answer(Request question) throws ProgramException {
    return PolicyProtocol.answer(question.message(), Objects.requireNonNull(position).negotiation);
  }

  /** Ends the rounds, if the rules have not. */
  void stop(String reason) {
    if (position != null && position.move != null) {
      position.move.complete(Move.stop(reason));
    }
  }

  private Optional<Position> advance() throws InterruptedException {
    Optional<Position> next = positions.take();
    position = next.orElse(null);
    return next;
  }
}
