package doorprice.replay;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what each supplier replied in a round, by comparing its offers with those before. */
public final class Replies {
  private final Catalog catalog;
  private final int[] firstLines;
  private final Predicate<LineState> counts;

  /** Only the lines that pass the test are compared. */
  public Replies(Catalog catalog, Predicate<LineState> counts) {
    this.catalog = catalog;
    this.counts = counts;
    firstLines = catalog.firstLines();
  }

  /** In the catalog's order. Before the first round there is none, and nobody offers. */
  public List<LoggedReply> between(@Nullable RoundState before, RoundState round) {
    return IntStream.range(0, catalog.suppliers().size())
        .mapToObj(supplier -> replyOf(supplier, before, round))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<LoggedReply> replyOf(
      int supplier, @Nullable RoundState earlier, RoundState round) {
    var changes = new ArrayList<LoggedReply.Change>(0);
    double hours = round.purchase().hours();
    double before = 0;
    double now = 0;
    ReplyKind missing = null;
    boolean wasMissing = false;
    for (int index = firstLines[supplier]; index < firstLines[supplier + 1]; index++) {
      LineState line = round.lines().get(index);
      Event.OfferChanged offer = line.offer();
      if (offer == null || !counts.test(line)) {
        continue;
      }
      LineState lineBefore = earlier == null ? null : earlier.lines().get(index);
      double tonsBefore = lineBefore == null ? 0 : lineBefore.offeredTons();
      OfferReason reason = loggedReason(line);
      missing = missing != null ? missing : missingBecause(reason);
      wasMissing |= lineBefore != null && missingBecause(loggedReason(lineBefore)) != null;
      if (offer.round() == round.number() && (reason != null || offer.tons() != tonsBefore)) {
        hours = offer.hours();
        changes.add(
            new LoggedReply.Change(
                catalog.lines().get(index).feedstock(),
                line.doorPrice(),
                tonsBefore,
                offer.tons(),
                reason));
      }
      before += tonsBefore;
      now += offer.tons();
    }
    if (missing == null && changes.isEmpty()) {
      return Optional.empty();
    }
    ReplyKind kind = missing != null ? missing : kindOf(changes, before, now, wasMissing);
    return Optional.of(new LoggedReply(supplier, kind, hours, round.number(), now, changes));
  }

  private static @Nullable OfferReason loggedReason(LineState line) {
    return line.offer() == null || line.offer().reason() == null
        ? null
        : Explainer.offerReason(line);
  }

  private static @Nullable ReplyKind missingBecause(@Nullable OfferReason reason) {
    if (reason == OfferReason.ABSENT) {
      return ReplyKind.ABSENT;
    }
    return reason == OfferReason.LATE ? ReplyKind.MISSES_DEADLINE : null;
  }

  private static ReplyKind kindOf(
      List<LoggedReply.Change> changes, double before, double now, boolean wasMissing) {
    if (changes.stream().anyMatch(change -> change.reason() == OfferReason.LEFT)) {
      return ReplyKind.LEAVES;
    } else if (changes.stream().allMatch(change -> change.now() == change.before())) {
      return ReplyKind.HOLDS;
    } else if (before == 0) {
      return wasMissing ? ReplyKind.RETURNS : ReplyKind.ENTERS;
    } else if (now == 0) {
      return ReplyKind.WITHDRAWS;
    }
    return now >= before ? ReplyKind.OFFERS_MORE : ReplyKind.OFFERS_LESS;
  }
}
