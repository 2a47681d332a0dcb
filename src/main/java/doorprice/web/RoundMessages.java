package doorprice.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was said in a round, for its transcript.
 *
 * @param reason the policy's, for its prices; null if it gave none
 * @param causes why the tons changed; empty while that is secret
 * @param listsMissing whether the log lists all who were absent, late or gone
 * @param unchanged how many suppliers offer just the tons that they did before
 * @param sellers how many suppliers the refinery would buy from
 * @param largestSales those of the few that sell most
 */
record RoundMessages(
    @Nullable String reason,
    double postedHours,
    double closedHours,
    List<ReplyGroup> replies,
    List<CauseGroup> causes,
    boolean listsMissing,
    int unchanged,
    int sellers,
    List<Sale> largestSales) {
  record Sale(int supplier, double tons) {}

  /** If suppliers may hold tons back, the causes would show which tons had paid before. */
  RoundMessages keepingCostsSecret(boolean mayHoldBack) {
    return new RoundMessages(
        reason,
        postedHours,
        closedHours,
        ReplyGroup.keepingCostsSecret(replies),
        mayHoldBack ? List.of() : causes,
        listsMissing,
        unchanged,
        sellers,
        largestSales);
  }
}
