package doorprice.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.javadsl.AskPattern;
import akka.japi.function.Function;
import doorprice.cluster.ClusterMessage.Assigned;
import doorprice.cluster.ClusterMessage.Chunk;
import doorprice.cluster.ClusterMessage.Reply;
import doorprice.cluster.ClusterMessage.Request;
import doorprice.support.BadInputException;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** A worker's calls to its hub. Each blocks until it is answered or its thread is interrupted. */
final class HubClient {
  static final Duration PAUSE = Duration.ofMillis(150);
  private static final Duration REPLY_TIMEOUT = Duration.ofSeconds(4);

  /** The hub has no more use for this node. */
  static final class ClosedException extends InterruptedException {
    private static final long serialVersionUID = 1L;
  }

  private final Node node;
  private final String id;
  private final ActorRef<Request> hub;

  HubClient(Node node, Endpoint hub) {
    this.node = node;
    this.id = Node.id(node.cluster().selfMember());
    this.hub =
        ActorRefResolver.get(node.system())
            .resolveActorRef(Node.address(hub) + "/system/" + Dispatcher.NAME);
  }

  Assigned next(int thread, String release, Set<String> capabilities) throws InterruptedException {
    return (Assigned)
        call(replyTo -> new ClusterMessage.Next(id, thread, release, capabilities, replyTo));
  }

  byte[] fetch(String document) throws InterruptedException {
    var bytes = new ByteArrayOutputStream();
    while (true) {
      int offset = bytes.size();
      Chunk chunk =
          (Chunk) call(replyTo -> new ClusterMessage.Fetch(id, document, offset, replyTo));
      bytes.writeBytes(chunk.bytes());
      if (bytes.size() >= chunk.size()) {
        return bytes.toByteArray();
      }
    }
  }

  void deliver(int thread, int job, byte[] result) throws InterruptedException {
    int sent = 0;
    do {
      int offset = sent;
      sent = Math.min(result.length, offset + ClusterMessage.CHUNK_BYTES);
      byte[] part = Arrays.copyOfRange(result, offset, sent);
      boolean last = sent == result.length;
      call(replyTo -> new ClusterMessage.Deliver(id, thread, job, offset, part, last, replyTo));
    } while (sent < result.length);
  }

  private Reply call(Function<ActorRef<Reply>, Request> request) throws InterruptedException {
    while (true) {
      Reply reply = ask(request);
      if (reply instanceof ClusterMessage.Closing) {
        throw new ClosedException();
      }
      if (reply instanceof ClusterMessage.Refused refused) {
        throw new BadInputException(refused.reason());
      }
      if (!(reply instanceof ClusterMessage.Later)) {
        return reply;
      }
      Thread.sleep(PAUSE.toMillis());
    }
  }

  private Reply ask(Function<ActorRef<Reply>, Request> request) throws InterruptedException {
    try {
      return AskPattern.ask(hub, request, REPLY_TIMEOUT, node.system().scheduler())
          .toCompletableFuture()
          .get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof TimeoutException) {
        return new ClusterMessage.Later();
      }
      throw new IllegalStateException("cannot ask the study for work", e);
    }
  }
}
