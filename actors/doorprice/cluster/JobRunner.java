package doorprice.cluster;

import java.util.Set;

/** What a {@link Worker} does with a job. Several threads call it at once. */
public interface JobRunner {
  /** Downloads from the hub. */
  @FunctionalInterface
  interface Documents {
    byte[] fetch(String name) throws InterruptedException;
  }

  /** What this worker can do; it is given no job that needs anything else. */
  Set<String> capabilities();

  /** The job's result. An interrupt means that the hub is gone; an exception stops the worker. */
  byte[] run(byte[] job, Documents documents) throws InterruptedException;
}
