package doorprice.logs;

import doorprice.market.Supplier;
import doorprice.replay.LineState;
import doorprice.replay.RoundState;
import doorprice.report.Answer;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The suppliers whose offers grew in a round, with the largest rise first.
 *
 * @param broughtIn those that offered nothing in the round before
 * @param offeringMore the others
 */
record NewOffers(List<Rise> broughtIn, List<Rise> offeringMore) {
  private static final int MOST_NAMED = 5;

  /** The extra tons are by feedstock. */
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

  /** Only the filter's lines count. Before the first round there is none, and nobody offers. */
  static NewOffers in(RoundState round, @Nullable RoundState before, Filter filter) {
    var rises = new LinkedHashMap<Supplier, Map<String, Double>>();
    var offeredBefore = new HashSet<Supplier>();
    for (int index = 0; index < round.lines().size(); index++) {
      LineState line = round.lines().get(index);
      if (filter.accepts(line)) {
        double earlier = before == null ? 0 : before.lines().get(index).offeredTons();
        if (earlier > 0) {
          offeredBefore.add(line.supplier());
        }
        if (line.offeredTons() > earlier) {
          rises
              .computeIfAbsent(line.supplier(), supplier -> new LinkedHashMap<>())
              .put(line.feedstock().name(), line.offeredTons() - earlier);
        }
      }
    }
    var broughtIn = new ArrayList<Rise>();
    var offeringMore = new ArrayList<Rise>();
    rises.forEach(
        (supplier, tons) ->
            (offeredBefore.contains(supplier) ? offeringMore : broughtIn)
                .add(new Rise(supplier.id(), supplier.name(), tons)));
    return new NewOffers(largestFirst(broughtIn), largestFirst(offeringMore));
  }

  private static List<Rise> largestFirst(List<Rise> rises) {
    return rises.stream().sorted(Comparator.comparingDouble(Rise::total).reversed()).toList();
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
