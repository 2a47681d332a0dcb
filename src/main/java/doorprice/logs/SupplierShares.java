package doorprice.logs;

import doorprice.columns.SaleColumns;
import doorprice.market.Supplier;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundState;
import doorprice.replay.Tolerance;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each supplier sold and earned in a round, the largest seller first. */
final class SupplierShares {
  private record Sales(
      RoundState round,
      Supplier supplier,
      List<LineState> lines,
      double allTons,
      double allProfit) {
    double sold() {
      return LineState.sum(lines, LineState::soldTons);
    }

    double profit() {
      return LineState.sum(lines, LineState::profit);
    }
  }

  private static final Table<Sales> SALES =
      Table.<Sales>empty()
          .column("round", row -> row.round.number())
          .column("supplier", row -> row.supplier.id())
          .column("name", row -> row.supplier.name())
          .column(SaleColumns.summed(SaleColumns.OFFERED_TONS, Sales::lines))
          .column(SaleColumns.summed(SaleColumns.SOLD_TONS, Sales::lines))
          .column(
              "share_percent",
              "share",
              Unit.SHARE,
              row -> Tolerance.percent(row.sold(), row.allTons))
          .column(SaleColumns.summed(SaleColumns.REVENUE, Sales::lines))
          .column(SaleColumns.summed(SaleColumns.PROFIT, Sales::lines))
          .column(
              "profit_share_percent",
              "of all profit",
              Unit.SHARE,
              row -> Tolerance.percent(row.profit(), row.allProfit))
          .data("feasible", row -> row.round.purchase().feasible());

  private SupplierShares() {}

  /** Shares are of all suppliers' sales of the filter's feedstocks, whichever agents it names. */
  static void answer(RecordedRun run, Filter filter, Answer answer) {
    Consumer<Sales> rows = answer.table(SALES);
    filter.forEachRound(run, answer, read -> sales(read.round(), filter, answer).forEach(rows));
  }

  private static Stream<Sales> sales(RoundState round, Filter filter, Answer answer) {
    List<LineState> all =
        round.lines().stream()
            .filter(line -> filter.hasFeedstock(line.feedstock().name()))
            .toList();
    double tons = LineState.sum(all, LineState::soldTons);
    double profit = LineState.sum(all, LineState::profit);
    if (filter.isOneRound()) {
      answer.say(
          Text.format(
              "In round %d%s suppliers sell %s for %s, and keep %s.",
              round.number(),
              round.purchase().feasible() ? "" : ", which is short,",
              Text.tons(tons),
              Text.dollars(LineState.sum(all, LineState::revenue)),
              Text.dollars(profit)));
    }
    Map<Supplier, List<LineState>> bySupplier =
        all.stream()
            .filter(filter::accepts)
            .collect(
                Collectors.groupingBy(
                    LineState::supplier, LinkedHashMap::new, Collectors.toList()));
    return bySupplier.entrySet().stream()
        .map(group -> new Sales(round, group.getKey(), group.getValue(), tons, profit))
        .sorted(Comparator.comparingDouble(row -> -row.sold()));
  }
}
