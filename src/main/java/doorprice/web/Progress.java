package doorprice.web;

import doorprice.journal.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come, and its rounds after those that the page has. Results are null until they
 * are known, and leave out their lists of purchases.
 *
 * @param state reading (ask again at once), running, finished, stopped or cut-off
 * @param shareRead of the log's bytes
 * @param live null unless this server's actors are still playing rounds
 */
record Progress(
    String state,
    double shareRead,
    LiveRun.@Nullable Status live,
    List<Ledger.Digest> rounds,
    @Nullable String stopReason,
    @Nullable Deal deal,
    @Nullable Benchmark central,
    @Nullable Benchmark equilibrium,
    Summary.@Nullable Comparison comparison,
    List<String> warnings) {

  record Deal(int round, double cost, double supplierProfit, Summary.Risk risk) {}

  /** The central plan or the equilibrium; {@code prices} are by feedstock, or empty. */
  record Benchmark(
      String status, @Nullable Double cost, @Nullable Double bound, double[] prices, String note) {}
}
