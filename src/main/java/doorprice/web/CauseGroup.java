package doorprice.web;

import doorprice.replay.ChangeCause;
import doorprice.replay.LoggedReply;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The suppliers whose tons changed for one cause. A round's groups add up to its change in tons.
 *
 * @param named the places of the few that changed most
 */
record CauseGroup(ChangeCause cause, int count, double addedTons, List<Integer> named) {
  static List<CauseGroup> of(List<LoggedReply> replies) {
    return Stream.of(ChangeCause.values())
        .map(cause -> of(cause, replies))
        .filter(group -> group.count > 0)
        .toList();
  }

  private static CauseGroup of(ChangeCause cause, List<LoggedReply> replies) {
    record Share(int supplier, double tons) {}
    List<Share> shares =
        replies.stream()
            .map(reply -> new Share(reply.supplier(), reply.tonsAddedBy(cause)))
            .filter(share -> share.tons != 0)
            .sorted(Comparator.comparingDouble(share -> -Math.abs(share.tons)))
            .toList();
    return new CauseGroup(
        cause,
        shares.size(),
        shares.stream().mapToDouble(Share::tons).sum(),
        shares.stream().limit(ReplyGroup.NAMED).map(Share::supplier).toList());
  }
}
