package doorprice.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A supplier's reply, as far as the log shows it. One that repeats the last is not logged.
 *
 * @param supplier its place in the catalog
 * @param hours when it arrived; when the round closed if it did not
 * @param answers the round whose prices it answers
 * @param tons of all its feedstocks together
 * @param changes the lines whose offers changed
 */
public record LoggedReply(
    int supplier, ReplyKind kind, double hours, int answers, double tons, List<Change> changes) {
  /**
   * One line's new offer, in tons.
   *
   * @param feedstock its place in the catalog
   * @param reason null if the offer is the most profitable one
   */
  public record Change(
      int feedstock,
      double price,
      double before,
      double now,
      @Nullable OfferReason reason,
      ChangeCause cause) {}

  /** The changes of tons that have this cause. */
  public List<Change> changesBy(ChangeCause cause) {
    return changes.stream().filter(one -> one.cause == cause && one.now != one.before).toList();
  }

  public double tonsAddedBy(ChangeCause cause) {
    return changesBy(cause).stream().mapToDouble(change -> change.now - change.before).sum();
  }

  /** The tons that it adds to those on offer, or that came too late. */
  public double addedTons() {
    return kind == ReplyKind.ARRIVES_LATE
        ? tons
        : changes.stream().mapToDouble(change -> change.now - change.before).sum();
  }
}
