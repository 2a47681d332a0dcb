package doorprice.policy;

import doorprice.market.Market;
import doorprice.market.Pricing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's heuristic: every price climbs one rung a round. */
final class Ladder implements InformedPolicy {
  /** Two moves are both explained if that takes no more characters than this. */
  private static final int ROOM_FOR_TWO = 140;

  static final String LAST_RUNG = " is on its last rung";

  private final List<List<Rung>> rungs = new ArrayList<>();

  @Override
  public Move next(Negotiation negotiation, Market market) {
    Pricing pricing = market.catalog().pricing();
    for (int key = rungs.size(); key < pricing.keys().size(); key++) {
      rungs.add(Rung.allOf(market, key));
    }
    int round = negotiation.round();
    if (rungs.stream().allMatch(ladder -> ladder.size() < round)) {
      return Move.stop("every " + (pricing.hasZones() ? "price" : "feedstock") + LAST_RUNG);
    }
    List<Rung> reached =
        rungs.stream().map(ladder -> ladder.get(Math.min(round, ladder.size()) - 1)).toList();
    double[] prices = reached.stream().mapToDouble(Rung::price).toArray();
    return post(new NextPrices(negotiation, prices), reached);
  }

  /** Explains a rung that changes an offer, if any does, and of those the one bought most. */
  private static Move post(NextPrices next, List<Rung> reached) {
    List<Integer> moved = next.moved().boxed().toList();
    if (moved.size() == 2) {
      String both =
          moved.stream()
              .map(key -> next.moveOf(key) + ", " + reached.get(key).describe())
              .collect(Collectors.joining("; "));
      if (both.length() <= ROOM_FOR_TWO) {
        return next.postWithReason(both);
      }
    }
    int named =
        Collections.min(
            moved,
            Comparator.comparing((Integer key) -> reached.get(key).kind())
                .thenComparingDouble(key -> -next.boughtTons(key)));
    return next.post(named, reached.get(named).describe());
  }
}
