package doorprice.replay;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what each supplier replied in a round, by comparing its offers with those before. */
public final class Replies {
  /** One line in a round, and in the round before if there is one. */
  private record Move(int feedstock, @Nullable LineState earlier, LineState line) {
    double before() {
      return earlier == null ? 0 : earlier.offeredTons();
    }

    double added() {
      return line.offeredTons() - before();
    }

    boolean isNews() {
      return added() != 0
          || (line.offer() != null
              && line.offer().round() == line.purchase().round()
              && loggedReason(line) != null);
    }
  }

  private final Catalog catalog;
  private final int[] firstLines;
  private final MissingSuppliers missing;
  private final Predicate<LineState> counts;

  /** Only the lines that pass the test are compared. */
  public Replies(RecordedRun run, Scenario scenario, Predicate<LineState> counts) {
    catalog = scenario.market().catalog();
    firstLines = catalog.firstLines();
    missing = new MissingSuppliers(run, scenario.settings());
    this.counts = counts;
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
    var news = new ArrayList<Move>(0);
    boolean counted = firstLines[supplier] == firstLines[supplier + 1];
    double before = 0;
    double now = 0;
    for (int index = firstLines[supplier]; index < firstLines[supplier + 1]; index++) {
      LineState line = round.lines().get(index);
      if (counts.test(line)) {
        LineState lineBefore = earlier == null ? null : earlier.lines().get(index);
        var move = new Move(catalog.lines().get(index).feedstock(), lineBefore, line);
        if (move.isNews()) {
          news.add(move);
        }
        counted = true;
        before += move.before();
        now += line.offeredTons();
      }
    }
    ReplyKind away = missingIn(round, supplier);
    if (!counted || (away == null && news.isEmpty())) {
      return Optional.empty();
    }
    ReplyKind wasAway = earlier == null ? null : missingIn(earlier, supplier);
    if (wasAway == ReplyKind.LEAVES) {
      return Optional.empty();
    }
    ReplyKind kind = away != null ? away : kindOf(news, before, now, wasAway != null);
    Event.OfferChanged offer = news.isEmpty() ? null : news.get(0).line.offer();
    double hours = offer == null ? round.purchase().hours() : offer.hours();
    return Optional.of(
        new LoggedReply(supplier, kind, hours, round.number(), now, changes(kind, news)));
  }

  private @Nullable ReplyKind missingIn(RoundState round, int supplier) {
    return missing.kindOf(
        catalog.suppliers().get(supplier).id(),
        round.lines().subList(firstLines[supplier], firstLines[supplier + 1]),
        round);
  }

  private static @Nullable OfferReason loggedReason(LineState line) {
    return line.offer() == null || line.offer().reason() == null
        ? null
        : Explainer.offerReason(line);
  }

  private static ReplyKind kindOf(List<Move> news, double before, double now, boolean wasAway) {
    if (news.stream().allMatch(move -> move.added() == 0)) {
      return ReplyKind.HOLDS;
    } else if (before == 0) {
      return wasAway ? ReplyKind.RETURNS : ReplyKind.ENTERS;
    } else if (now == 0) {
      return ReplyKind.WITHDRAWS;
    }
    return now >= before ? ReplyKind.OFFERS_MORE : ReplyKind.OFFERS_LESS;
  }

  private static List<LoggedReply.Change> changes(ReplyKind kind, List<Move> news) {
    ChangeCause ofPrice =
        effectOfPrice(
            kind,
            news.stream()
                .filter(move -> otherCause(kind, move).isEmpty())
                .mapToDouble(Move::added)
                .sum());
    return news.stream()
        .map(
            move ->
                new LoggedReply.Change(
                    move.feedstock,
                    move.line.doorPrice(),
                    move.before(),
                    move.line.offeredTons(),
                    loggedReason(move.line),
                    otherCause(kind, move).orElse(ofPrice)))
        .toList();
  }

  private static ChangeCause effectOfPrice(ReplyKind kind, double addedTons) {
    if (addedTons >= 0) {
      return kind == ReplyKind.ENTERS ? ChangeCause.BROUGHT_IN : ChangeCause.DREW_MORE;
    }
    return kind == ReplyKind.WITHDRAWS ? ChangeCause.LOST : ChangeCause.DREW_LESS;
  }

  /** Empty if the price changed the tons. */
  private static Optional<ChangeCause> otherCause(ReplyKind kind, Move move) {
    return switch (kind) {
      case ABSENT, MISSES_DEADLINE -> Optional.of(ChangeCause.NO_REPLY);
      case LEAVES -> Optional.of(ChangeCause.LEFT);
      case RETURNS -> Optional.of(ChangeCause.BACK);
      default -> ownChoice(move);
    };
  }

  private static Optional<ChangeCause> ownChoice(Move move) {
    LineState earlier = move.earlier;
    if (earlier == null) {
      return Optional.empty();
    } else if (move.added() > 0 && loggedReason(earlier) == OfferReason.HOLDING_OUT) {
      return Optional.of(ChangeCause.HOLD_OUT_ENDED);
    }
    double bestAdded = move.line.bestTons() - earlier.bestTons();
    boolean followsPrice = move.added() > 0 ? bestAdded >= move.added() : bestAdded <= move.added();
    return followsPrice || !move.line.followsStrategy()
        ? Optional.empty()
        : Optional.of(ChangeCause.STRATEGY);
  }
}
