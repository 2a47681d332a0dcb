package doorprice.game;

import doorprice.strategy.Reply;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A negotiation's messages, queued by simulated time. Those of the same time go in a fixed order:
 * the last round's awards, postings, replies, the deadline. Replies go by round, then by supplier,
 * so the order in which they were scheduled has no effect.
 */
public final class SimulatedClock {
  /** What passes between the refinery and its suppliers. */
  public sealed interface Timed {
    int round();
  }

  /** The prices go out to every supplier. */
  public record Postings(int round, PostedPrices prices, @Nullable String reason)
      implements Timed {}

  /** A reply reaches the refinery. {@code supplier} is a place in the catalog. */
  public record Arrival(int round, int supplier, Reply reply) implements Timed {}

  /** The refinery waits no longer. */
  public record Deadline(int round) implements Timed {}

  /** Every supplier is told the tons that the refinery would buy from it. */
  public record Awards(RoundOffers offers, Purchasing.Bought bought) implements Timed {
    @Override
    public int round() {
      return offers.round();
    }
  }

  // A reply at the very deadline counts. What arrives just as a round has closed falls in the next.
  private static final List<Class<?>> KINDS =
      List.of(Awards.class, Postings.class, Arrival.class, Deadline.class);

  private record Entry(double hours, int kind, int round, int supplier, Timed message)
      implements Comparable<Entry> {
    // Written out, because chained comparators are slow among thousands of suppliers.
    @Override
    public int compareTo(Entry other) {
      if (hours != other.hours) {
        return Double.compare(hours, other.hours);
      }
      if (kind != other.kind) {
        return kind - other.kind;
      }
      return round != other.round ? round - other.round : supplier - other.supplier;
    }
  }

  private final PriorityQueue<Entry> queue = new PriorityQueue<>();
  private double hours;

  /** The time of the message that was taken last. */
  public double hours() {
    return hours;
  }

  /** Queues a message for so many hours from now. */
  public void schedule(Timed message, double delayHours) {
    int supplier = message instanceof Arrival arrival ? arrival.supplier : 0;
    queue.add(
        new Entry(
            hours + delayHours,
            KINDS.indexOf(message.getClass()),
            message.round(),
            supplier,
            message));
  }

  /** Drops the deadline of a round that has closed before it. */
  public void cancelDeadline() {
    queue.removeIf(entry -> entry.message instanceof Deadline);
  }

  public boolean isEmpty() {
    return queue.isEmpty();
  }

  /** Takes the earliest message, and moves the time on to it. */
  public Timed next() {
    Entry entry = queue.remove();
    hours = entry.hours;
    return entry.message;
  }
}
