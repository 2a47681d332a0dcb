package doorprice.cluster;

import akka.actor.typed.ActorRef;
import java.util.Set;

/**
 * All that crosses the network. Workers ask and the hub answers. Akka may drop any message, so a
 * worker repeats a request until it is answered, and a repeated request changes nothing.
 */
sealed interface ClusterMessage {
  /** Half of Akka's largest frame. */
  int CHUNK_BYTES = 128 * 1024;

  /** From a worker, which {@code node} names. */
  sealed interface Request extends ClusterMessage {
    String node();

    ActorRef<Reply> replyTo();
  }

  /** From the hub. */
  sealed interface Reply extends ClusterMessage {}

  /** Asks for the job of one of the worker's threads. */
  record Next(
      String node, int thread, String release, Set<String> capabilities, ActorRef<Reply> replyTo)
      implements Request {}

  /** Asks for part of a document. */
  record Fetch(String node, String document, int offset, ActorRef<Reply> replyTo)
      implements Request {}

  /** Hands in part of a job's result. */
  record Deliver(
      String node,
      int thread,
      int job,
      int offset,
      byte[] bytes,
      boolean last,
      ActorRef<Reply> replyTo)
      implements Request {}

  /** The thread's job, until it is delivered; the document describes it. */
  record Assigned(int job, String document) implements Reply {}

  /** Part of a document of {@code size} bytes. */
  record Chunk(byte[] bytes, int size) implements Reply {}

  /** The delivery has arrived. */
  record Received() implements Reply {}

  /** Ask again shortly. */
  record Later() implements Reply {}

  /** This worker is of no use to this hub. */
  record Refused(String reason) implements Reply {}

  /** The hub is about to stop. */
  record Closing() implements Reply {}
}
