package doorprice.cluster;

import doorprice.cluster.ClusterMessage.Assigned;
import doorprice.cluster.Membership.End;
import doorprice.support.TaskFailures;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Joins a hub's cluster and runs its jobs. It keeps nothing from one study to the next. */
public final class Worker {
  private final Network network;
  private final String release;
  private final int threads;
  private final JobRunner runner;
  private final Consumer<String> notes;
  private final AtomicInteger delivered = new AtomicInteger();

  /** {@code notes} is told, in plain sentences, when the worker waits, joins and leaves. */
  public Worker(
      Network network, String release, int threads, JobRunner runner, Consumer<String> notes) {
    this.network = network;
    this.release = release;
    this.threads = threads;
    this.runner = runner;
    this.notes = notes;
  }

  /** The jobs delivered for every study so far. */
  public int delivered() {
    return delivered.get();
  }

  /** Waits for the hub, however long, and works for it until it closes or is lost. */
  public void workForOneStudy() throws InterruptedException {
    Endpoint hub = Objects.requireNonNull(network.join());
    int before = delivered();
    try (Node node = Node.start(network)) {
      notes.accept("Worker " + node.endpoint() + " is waiting for a study at " + hub + ".");
      Membership membership = Membership.join(node, hub);
      membership.joined().get();
      notes.accept("Joined the study at " + hub + ".");
      End end = workUntilEnd(new HubClient(node, hub), membership);
      notes.accept(
          (end == End.CLOSED ? "The study has no more for this worker" : "Lost the study")
              + ("; games played: " + (delivered() - before) + "."));
    } catch (ExecutionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }

  private End workUntilEnd(HubClient client, Membership membership)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (int i = 0; i < threads; i++) {
        int thread = i;
        pool.execute(() -> work(thread, client, membership));
      }
      return membership.ended().get();
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(10, TimeUnit.SECONDS);
    }
  }

  private void work(int thread, HubClient client, Membership membership) {
    try {
      while (true) {
        Assigned job = client.next(thread, release, runner.capabilities());
        client.deliver(thread, job.job(), runner.run(client.fetch(job.document()), client::fetch));
        delivered.incrementAndGet();
      }
    } catch (InterruptedException over) {
      membership.ended().complete(End.CLOSED);
    } catch (RuntimeException | Error e) {
      membership.ended().completeExceptionally(e);
    }
  }
}
