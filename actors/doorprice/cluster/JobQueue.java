package doorprice.cluster;

import java.util.OptionalInt;
import java.util.Set;

/** The jobs that a {@link Hub} hands out. An actor calls these methods, so they must be quick. */
public interface JobQueue {
  /** A worker that has asked for the first time. */
  void joined(String worker, Set<String> capabilities);

  /** A worker that fell silent, after its jobs were put back. */
  void lost(String worker, int jobsPutBack);

  /** Takes a job that needs no more than these capabilities from the queue. */
  OptionalInt take(Set<String> capabilities);

  /** Returns a job that was taken and will not be finished. */
  void putBack(int job);

  /** The name of the document that describes a job. */
  String documentOf(int job);

  /** A job's description, or a document that one names; empty for any other name. */
  byte[] read(String document);

  /** Called at most once for each time that the job was taken. */
  void finish(int job, String worker, byte[] result);
}
