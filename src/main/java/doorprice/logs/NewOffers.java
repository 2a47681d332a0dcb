package doorprice.logs;

import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.replay.LoggedReply;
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

/**
 * The suppliers whose offers grew in a round, with the largest rise first.
 *
 * @param broughtIn those that answered the round before, and offered nothing
 * @param offeringMore those that offered less in it
 */
record NewOffers(List<Rise> broughtIn, List<Rise> offeringMore) {
  private static final int MOST_NAMED = 5;

  /** The extra tons are by feedstock, and negative for one that it offers less of. */
  record Rise(String supplier, String name, Map<String, Double> extraTons) {
    private static Rise of(Catalog catalog, LoggedReply reply) {
      var extraTons = new LinkedHashMap<String, Double>();
      for (LoggedReply.Change change : reply.changes()) {
        if (change.now() != change.before()) {
          extraTons.put(
              catalog.feedstocks().get(change.feedstock()).name(), change.now() - change.before());
        }
      }
      Supplier supplier = catalog.suppliers().get(reply.supplier());
      return new Rise(supplier.id(), supplier.name(), extraTons);
    }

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

  /** Only the filter's lines count. */
  static NewOffers in(Catalog catalog, RoundReader.Transition move, Filter filter) {
    List<LoggedReply> replies =
        new Replies(catalog, filter::accepts).between(move.before(), move.round());
    return new NewOffers(
        rises(catalog, replies, ReplyKind.ENTERS), rises(catalog, replies, ReplyKind.OFFERS_MORE));
  }

  private static List<Rise> rises(Catalog catalog, List<LoggedReply> replies, ReplyKind kind) {
    return replies.stream()
        .filter(reply -> reply.kind() == kind)
        .map(reply -> Rise.of(catalog, reply))
        .sorted(Comparator.comparingDouble(Rise::total).reversed())
        .toList();
  }

  void tell(Answer answer) {
    answer.say("Brought in: " + (broughtIn.isEmpty() ? "nobody" : list(broughtIn, "")) + ".");
    if (!offeringMore.isEmpty()) {
      answer.say("Offering more: " + list(offeringMore, " more") + ".");
    }
    answer.fact("brought_in", broughtIn);
    answer.fact("offering_more", offeringMore);
  }

  private static String list(List<Rise> rises, String more) {
    int unnamed = rises.size() - MOST_NAMED;
    return rises.stream()
            .limit(MOST_NAMED)
            .map(rise -> rise.describe(more))
            .collect(Collectors.joining(", "))
        + (unnamed > 0 ? " and " + Text.count(unnamed, "other") : "");
  }
}
