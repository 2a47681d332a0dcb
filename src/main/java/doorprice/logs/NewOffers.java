package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.replay.ChangeCause;
import doorprice.replay.LoggedReply;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replies;
import doorprice.replay.ReplyKind;
import doorprice.replay.RoundReader;
import doorprice.report.Answer;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The suppliers whose offers grew in a round, by cause, and those that had no part in it. */
final class NewOffers {
  private static final int MOST_NAMED = 5;

  /** The extra tons are by feedstock, and negative for one that it offers less of. */
  record Rise(String supplier, String name, Map<String, Double> extraTons) {
    private double total() {
      return extraTons.values().stream().mapToDouble(tons -> tons).sum();
    }

    private String describe(String more) {
      String what =
          extraTons.size() == 1
              ? extraTons.keySet().iterator().next()
              : Text.count(extraTons.size(), "feedstock");
      return name + " (" + Text.tons(total()) + more + " of " + what + ")";
    }
  }

  private final Catalog catalog;
  private final List<LoggedReply> replies;

  /** Only the filter's lines count. */
  NewOffers(RecordedRun run, RoundReader.Transition move, Filter filter) {
    catalog = run.scenario().market().catalog();
    replies =
        new Replies(run, run.scenario(), filter::accepts)
            .between(move.before(), move.round()).stream()
                .filter(
                    reply ->
                        filter.agents().isEmpty()
                            || filter.agents().contains(Agents.supplier(supplierOf(reply).id())))
                .toList();
  }

  void tell(Answer answer) {
    if (rises(ChangeCause.BROUGHT_IN).isEmpty()) {
      answer.say("Brought in: nobody.");
    }
    tell(ChangeCause.BROUGHT_IN, "brought_in", "Brought in", answer);
    tell(ChangeCause.DREW_MORE, "offering_more", "Offering more", answer);
    tell(ChangeCause.BACK, "back", "Back after missing a round", answer);
    tell(ChangeCause.HOLD_OUT_ENDED, "hold_out_ended", "No longer holding out", answer);
    tell(ChangeCause.STRATEGY, "more_by_strategy", "Offering more by strategy", answer);
    tell(ReplyKind.MISSES_DEADLINE, "late", "Missed the deadline", answer);
    tell(ReplyKind.ABSENT, "absent", "Did not answer", answer);
    tell(ReplyKind.LEAVES, "left", "Left the market", answer);
  }

  private void tell(ChangeCause cause, String fact, String label, Answer answer) {
    List<Rise> rises = rises(cause);
    String more = cause == ChangeCause.BROUGHT_IN || cause == ChangeCause.BACK ? "" : " more";
    say(label, rises.stream().map(rise -> rise.describe(more)).toList(), answer);
    answer.fact(fact, rises);
  }

  private void tell(ReplyKind kind, String fact, String label, Answer answer) {
    List<Supplier> suppliers =
        replies.stream().filter(reply -> reply.kind() == kind).map(this::supplierOf).toList();
    say(label, suppliers.stream().map(Supplier::name).toList(), answer);
    answer.fact(fact, suppliers.stream().map(Supplier::id).toList());
  }

  /** The largest first. */
  private List<Rise> rises(ChangeCause cause) {
    return replies.stream()
        .filter(reply -> reply.tonsAddedBy(cause) > 0)
        .map(reply -> riseOf(reply, cause))
        .sorted(Comparator.comparingDouble(Rise::total).reversed())
        .toList();
  }

  private Rise riseOf(LoggedReply reply, ChangeCause cause) {
    var extraTons = new LinkedHashMap<String, Double>();
    for (LoggedReply.Change change : reply.changesBy(cause)) {
      extraTons.put(
          catalog.feedstocks().get(change.feedstock()).name(), change.now() - change.before());
    }
    return new Rise(supplierOf(reply).id(), supplierOf(reply).name(), extraTons);
  }

  private Supplier supplierOf(LoggedReply reply) {
    return catalog.suppliers().get(reply.supplier());
  }

  private static void say(String label, List<String> items, Answer answer) {
    int unnamed = items.size() - MOST_NAMED;
    if (!items.isEmpty()) {
      answer.say(
          Text.format(
              "%s: %s%s.",
              label,
              items.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
              unnamed > 0 ? " and " + Text.count(unnamed, "other") : ""));
    }
  }
}
