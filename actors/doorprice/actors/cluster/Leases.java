package doorprice.actors.cluster;

import doorprice.actors.cluster.Protocol.Deliver;
import doorprice.actors.cluster.Protocol.Fetch;
import doorprice.actors.cluster.Protocol.Next;
import doorprice.actors.cluster.Protocol.Reply;
import doorprice.actors.cluster.Protocol.Request;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Which worker holds which job. A job taken from the board is either finished once or put back,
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

  private final JobBoard board;
  private final String release;
  private final Map<String, Holder> members = new HashMap<>();
  private final Set<String> expelled = new HashSet<>();

  Leases(JobBoard board, String release) {
    this.board = board;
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
      holder.byThread.values().forEach(lease -> board.putBack(lease.job()));
      board.lost(holder.name, holder.byThread.size());
    }
  }

  Reply answer(Request request) {
    Holder holder = members.get(request.node());
    if (holder == null) {
      return expelled.contains(request.node()) ? new Protocol.Closing() : new Protocol.Later();
    }
    if (request instanceof Next next) {
      return assign(holder, next);
    }
    if (request instanceof Deliver part) {
      return receive(holder, part);
    }
    Fetch fetch = (Fetch) request;
    byte[] document = board.read(fetch.document());
    int end = Math.min(document.length, fetch.offset() + Protocol.CHUNK_BYTES);
    return new Protocol.Chunk(Arrays.copyOfRange(document, fetch.offset(), end), document.length);
  }

  private Reply assign(Holder holder, Next next) {
    if (!release.equals(next.release())) {
      return new Protocol.Refused(
          ("the study runs doorprice " + release + " and this worker " + next.release())
              + "; install the same release on both");
    }
    if (!holder.greeted) {
      holder.greeted = true;
      board.joined(holder.name, next.skills());
    }
    Lease lease = holder.byThread.get(next.thread());
    if (lease == null) {
      OptionalInt job = board.take(next.skills());
      if (job.isEmpty()) {
        return new Protocol.Later();
      }
      lease = new Lease(job.getAsInt(), new ByteArrayOutputStream());
      holder.byThread.put(next.thread(), lease);
    }
    return new Protocol.Assigned(lease.job(), board.documentOf(lease.job()));
  }

  private Reply receive(Holder holder, Deliver part) {
    Lease lease = holder.byThread.get(part.thread());
    if (lease != null && lease.job() == part.job() && lease.result().size() == part.offset()) {
      lease.result().writeBytes(part.bytes());
      if (part.last()) {
        holder.byThread.remove(part.thread());
        board.finish(lease.job(), holder.name, lease.result().toByteArray());
      }
    }
    return new Protocol.Received();
  }
}
