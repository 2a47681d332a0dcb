package doorprice.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.policy.PolicySource;
import doorprice.support.TaskFailures;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A game or a command that is under way. The client plays its negotiations one at a time. */
final class Activity {
  /** Negotiations that wait for their first move, and then an empty one for the end. */
  private final BlockingQueue<Optional<ClientPolicy>> waiting = new LinkedBlockingQueue<>();

  private final CompletableFuture<ObjectNode> lastReply;
  private @Nullable ClientPolicy playing;

  /** {@code start} begins the work, given a way to make the client's policies by name. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  Activity(Function<Function<String, PolicySource>, CompletableFuture<ObjectNode>> start) {
    lastReply =
        start.apply(name -> ClientPolicy.source(name, policy -> waiting.add(Optional.of(policy))));
    lastReply.whenComplete((reply, failure) -> waiting.add(Optional.empty()));
  }

  /** The negotiation that waits for the client, if one does. */
  Optional<ClientPolicy> playing() {
    return Optional.ofNullable(playing);
  }

  /** Leaves the present negotiation, and waits for the next to begin or for the work to end. */
  ObjectNode proceed() throws InterruptedException {
    playing = null;
    for (Optional<ClientPolicy> next = waiting.take(); next.isPresent(); next = waiting.take()) {
      Optional<ObjectNode> started = next.get().begin();
      if (started.isPresent()) {
        playing = next.get();
        return started.get();
      }
    }
    try {
      return lastReply.get();
    } catch (ExecutionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }
}
