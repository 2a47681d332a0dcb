package doorprice.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was said in a round, for its transcript.
 *
 * @param reason the policy's, for its prices; null if it gave none
 * @param unchanged how many suppliers offer just the tons that they did before
 * @param sellers how many suppliers the refinery would buy from
 * @param largestSales those of the few that sell most
 */
record RoundMessages(
    @Nullable String reason,
    double postedHours,
    double closedHours,
    List<ReplyGroup> replies,
    int unchanged,
    int sellers,
    List<Sale> largestSales) {
  record Sale(int supplier, double tons) {}

  RoundMessages keepingCostsSecret() {
    return new RoundMessages(
        reason,
        postedHours,
        closedHours,
        ReplyGroup.keepingCostsSecret(replies),
        unchanged,
        sellers,
        largestSales);
  }
}
