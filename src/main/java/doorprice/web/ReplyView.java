package doorprice.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import doorprice.replay.LoggedReply;
import doorprice.replay.OfferReason;
import doorprice.replay.ReplyKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LoggedReply} for the page. A saved file holds all of a run's, so they are written as
 * arrays, which replies.js reads.
 *
 * @param round the one in which it arrived; one past the last if it came after the end
 * @param delay the hours since that round's prices went out; null if the log does not time replies
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record ReplyView(
    int round,
    int supplier,
    ReplyKind kind,
    @Nullable Float delay,
    int answers,
    float tons,
    List<Change> changes) {
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Change(
      int feedstock, double price, float before, float now, @Nullable OfferReason reason) {}

  static ReplyView of(LoggedReply reply, int round, @Nullable Double postedHours) {
    return new ReplyView(
        round,
        reply.supplier(),
        reply.kind(),
        postedHours == null ? null : (Float) (float) (reply.hours() - postedHours),
        reply.answers(),
        (float) reply.tons(),
        reply.changes().stream()
            .map(
                one ->
                    new Change(
                        one.feedstock(),
                        one.price(),
                        (float) one.before(),
                        (float) one.now(),
                        one.reason()))
            .toList());
  }

  /** What a refinery would see: tons that changed, and not what was held back or why. */
  static List<ReplyView> keepingCostsSecret(List<ReplyView> replies) {
    return replies.stream()
        .filter(reply -> reply.kind != ReplyKind.HOLDS)
        .map(ReplyView::withoutReasons)
        .toList();
  }

  private ReplyView withoutReasons() {
    List<Change> seen =
        changes.stream()
            .filter(one -> one.now != one.before)
            .map(one -> new Change(one.feedstock, one.price, one.before, one.now, null))
            .toList();
    return new ReplyView(round, supplier, kind, delay, answers, tons, seen);
  }
}
