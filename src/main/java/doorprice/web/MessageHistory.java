package doorprice.web;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.replay.LoggedReply;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replies;
import doorprice.replay.ReplyKind;
import doorprice.replay.RoundState;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the refinery and its suppliers have said to each other, round by round. */
final class MessageHistory {
  private final Catalog catalog;
  private final boolean timesReplies;
  private final Replies onTime;
  private final Map<String, Integer> supplierByAgent = new HashMap<>();
  private final List<LoggedReply> late = new ArrayList<>();
  private final List<List<ReplyView>> byRound = new ArrayList<>();
  private final List<List<ReplyView>> bySupplier;
  private @Nullable RoundState before;
  private @Nullable String reason;
  // The next prices go out as a round closes.
  private double postedHours;

  MessageHistory(RecordedRun run, Scenario scenario, boolean timesReplies) {
    catalog = scenario.market().catalog();
    this.timesReplies = timesReplies;
    onTime = new Replies(run, scenario, line -> true);
    for (Supplier supplier : catalog.suppliers()) {
      supplierByAgent.put(Agents.supplier(supplier.id()), supplierByAgent.size());
    }
    bySupplier =
        Stream.<List<ReplyView>>generate(ArrayList::new).limit(catalog.suppliers().size()).toList();
  }

  /** Takes each event of the log in turn. */
  void add(Event event) {
    if (event instanceof Event.PricesPosted posted) {
      reason = posted.reason();
    } else if (event instanceof Event.LateReply reply) {
      Integer supplier = supplierByAgent.get(reply.agent());
      if (supplier == null) {
        throw new BadInputException(reply.agent() + " is not in the run's scenario");
      }
      late.add(
          new LoggedReply(
              supplier,
              ReplyKind.ARRIVES_LATE,
              reply.hours(),
              reply.answers(),
              reply.tons(),
              List.of()));
    }
  }

  /** Takes each round in turn. */
  RoundMessages close(RoundState round) {
    List<LoggedReply> replies =
        Stream.concat(late.stream(), onTime.between(before, round).stream().map(this::timed))
            .sorted(Comparator.comparingDouble(LoggedReply::hours))
            .toList();
    List<RoundMessages.Sale> sales = salesOf(round);
    var messages =
        new RoundMessages(
            reason,
            postedHours,
            round.purchase().hours(),
            ReplyGroup.of(replies, this::view),
            CauseGroup.of(replies),
            round.purchase().missing() != null,
            unchanged(round, replies),
            sales.size(),
            sales.stream().limit(ReplyGroup.NAMED).toList());
    List<ReplyView> views = replies.stream().map(this::view).toList();
    byRound.add(views);
    views.forEach(reply -> bySupplier.get(reply.supplier()).add(reply));
    late.clear();
    before = round;
    postedHours = round.purchase().hours();
    return messages;
  }

  /** Of a round that has been closed, or for the one after the last, the late replies so far. */
  List<ReplyView> replies(int round) {
    return round <= byRound.size()
        ? byRound.get(round - 1)
        : late.stream().map(this::view).toList();
  }

  List<ReplyView> repliesOf(int supplier) {
    Stream<LoggedReply> newest = late.stream().filter(reply -> reply.supplier() == supplier);
    return Stream.concat(bySupplier.get(supplier).stream(), newest.map(this::view)).toList();
  }

  List<ReplyGroup> afterLastRound() {
    return ReplyGroup.of(late, this::view);
  }

  // A supplier leaves as the prices go out. The log times that only if it had an offer to take
  // back.
  private LoggedReply timed(LoggedReply reply) {
    return reply.kind() == ReplyKind.LEAVES
        ? new LoggedReply(
            reply.supplier(), reply.kind(), postedHours, reply.answers(), 0, reply.changes())
        : reply;
  }

  private int unchanged(RoundState round, List<LoggedReply> replies) {
    var suppliers = new BitSet();
    for (int line = 0; line < round.lines().size(); line++) {
      if (round.lines().get(line).offeredTons() > 0) {
        suppliers.set(catalog.lines().get(line).supplier());
      }
    }
    replies.stream()
        .filter(reply -> reply.kind() != ReplyKind.HOLDS && reply.kind() != ReplyKind.ARRIVES_LATE)
        .forEach(reply -> suppliers.clear(reply.supplier()));
    return suppliers.cardinality();
  }

  private List<RoundMessages.Sale> salesOf(RoundState round) {
    double[] sold = new double[catalog.suppliers().size()];
    for (int line = 0; line < round.lines().size(); line++) {
      sold[catalog.lines().get(line).supplier()] += round.lines().get(line).soldTons();
    }
    return IntStream.range(0, sold.length)
        .filter(supplier -> sold[supplier] > 0)
        .mapToObj(supplier -> new RoundMessages.Sale(supplier, sold[supplier]))
        .sorted(Comparator.comparingDouble(sale -> -sale.tons()))
        .toList();
  }

  private ReplyView view(LoggedReply reply) {
    return ReplyView.of(reply, byRound.size() + 1, timesReplies ? (Double) postedHours : null);
  }
}
