package doorprice.cluster;

import doorprice.cluster.ClusterMessage.Deliver;
import doorprice.cluster.ClusterMessage.Fetch;
import doorprice.cluster.ClusterMessage.Next;
import doorprice.cluster.ClusterMessage.Reply;
import doorprice.cluster.ClusterMessage.Request;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Which worker holds which job. A job taken from the queue is either finished once or put back,
 * however often requests are repeated, and whenever a worker is lost.
 */
final class Leases {
  private record Lease(int job, ByteArrayOutputStream result) {}

  private static final class Holder {
    final String name;
    final Map<Integer, Lease> byThread = new HashMap<>();
    boolean greeted;

    Holder(String name) {
      this.name = name;
    }
  }

  private final JobQueue queue;
  private final String release;
  private final Map<String, Holder> members = new HashMap<>();
  private final Set<String> expelled = new HashSet<>();

  Leases(JobQueue queue, String release) {
    this.queue = queue;
    this.release = release;
  }

  void admit(String node, String name) {
    if (!expelled.contains(node)) {
      members.putIfAbsent(node, new Holder(name));
    }
  }

  /** Puts the node's jobs back, and ignores whatever it sends later. */
  void expel(String node) {
    expelled.add(node);
    Holder holder = members.remove(node);
    if (holder != null && holder.greeted) {
      holder.byThread.values().forEach(lease -> queue.putBack(lease.job()));
      queue.lost(holder.name, holder.byThread.size());
    }
  }

  Reply answer(Request request) {
    Holder holder = members.get(request.node());
    if (holder == null) {
      return expelled.contains(request.node())
          ? new ClusterMessage.Closing()
          : new ClusterMessage.Later();
    }
    if (request instanceof Next next) {
      return assign(holder, next);
    }
    if (request instanceof Deliver part) {
      return receive(holder, part);
    }
    Fetch fetch = (Fetch) request;
    byte[] document = queue.read(fetch.document());
    int end = Math.min(document.length, fetch.offset() + ClusterMessage.CHUNK_BYTES);
    return new ClusterMessage.Chunk(
        Arrays.copyOfRange(document, fetch.offset(), end), document.length);
  }

  private Reply assign(Holder holder, Next next) {
    if (!release.equals(next.release())) {
      return new ClusterMessage.Refused(
          ("the study runs doorprice " + release + " and this worker " + next.release())
              + "; install the same release on both");
    }
    if (!holder.greeted) {
      holder.greeted = true;
      queue.joined(holder.name, next.capabilities());
    }
    Lease lease = holder.byThread.get(next.thread());
    if (lease == null) {
      OptionalInt job = queue.take(next.capabilities());
      if (job.isEmpty()) {
        return new ClusterMessage.Later();
      }
      lease = new Lease(job.getAsInt(), new ByteArrayOutputStream());
      holder.byThread.put(next.thread(), lease);
    }
    return new ClusterMessage.Assigned(lease.job(), queue.documentOf(lease.job()));
  }

  private Reply receive(Holder holder, Deliver part) {
    Lease lease = holder.byThread.get(part.thread());
    if (lease != null && lease.job() == part.job() && lease.result().size() == part.offset()) {
      lease.result().writeBytes(part.bytes());
      if (part.last()) {
        holder.byThread.remove(part.thread());
        queue.finish(lease.job(), holder.name, lease.result().toByteArray());
      }
    }
    return new ClusterMessage.Received();
  }
}
