package doorprice.web;

import doorprice.replay.LoggedReply;
import doorprice.replay.ReplyKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A round's replies of one kind, in a size that does not grow with the market.
 *
 * @param addedTons what they add to the tons on offer, or the tons that came too late
 * @param lastDelay that of the latest, as in {@link ReplyView}
 * @param largest all of them if they are few, and otherwise those that change most
 */
record ReplyGroup(
    ReplyKind kind,
    int count,
    double addedTons,
    @Nullable Float lastDelay,
    List<ReplyView> largest) {
  /** A sentence can name this many suppliers. */
  static final int NAMED = 3;

  /** The replies must be in the order of their times. */
  static List<ReplyGroup> of(List<LoggedReply> replies, Function<LoggedReply, ReplyView> view) {
    var byKind = new EnumMap<ReplyKind, List<LoggedReply>>(ReplyKind.class);
    replies.forEach(
        reply -> byKind.computeIfAbsent(reply.kind(), kind -> new ArrayList<>()).add(reply));
    return byKind.values().stream().map(alike -> ofOneKind(alike, view)).toList();
  }

  private static ReplyGroup ofOneKind(
      List<LoggedReply> alike, Function<LoggedReply, ReplyView> view) {
    ReplyView last = view.apply(alike.get(alike.size() - 1));
    return new ReplyGroup(
        last.kind(),
        alike.size(),
        alike.stream().mapToDouble(LoggedReply::addedTons).sum(),
        last.delay(),
        alike.stream()
            .sorted(Comparator.comparingDouble(reply -> -Math.abs(reply.addedTons())))
            .limit(NAMED)
            .map(view)
            .toList());
  }

  static List<ReplyGroup> keepingCostsSecret(List<ReplyGroup> groups) {
    return groups.stream()
        .filter(group -> group.kind != ReplyKind.HOLDS)
        .map(
            one ->
                new ReplyGroup(
                    one.kind,
                    one.count,
                    one.addedTons,
                    one.lastDelay,
                    ReplyView.keepingCostsSecret(one.largest)))
        .toList();
  }
}
