package doorprice.logs;

import doorprice.market.Supplier;
import doorprice.replay.LineGroup;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundState;
import doorprice.replay.Tolerance;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each supplier sold and earned in a round, the largest seller first. */
final class SupplierShares {
  private record Sales(
      RoundState round, Supplier supplier, LineGroup lines, double allTons, double allProfit) {
    double sold() {
      return lines.sum(LineState::soldTons);
    }

    double profit() {
      return lines.sum(LineState::profit);
    }
  }

  private static final Table<Sales> SALES =
      Table.<Sales>empty()
          .column("round", row -> row.round.number())
          .column("supplier", row -> row.supplier.id())
          .column("name", row -> row.supplier.name())
          .column(
              "offered_tons", "offered, t", Unit.TONS, row -> row.lines.sum(LineState::offeredTons))
          .column("sold_tons", "sold, t", Unit.TONS, Sales::sold)
          .column(
              "share_percent",
              "share",
              Unit.SHARE,
              row -> Tolerance.percent(row.sold(), row.allTons))
          .column("revenue", Unit.DOLLARS, row -> row.lines.sum(LineState::revenue))
          .column("profit", Unit.DOLLARS, Sales::profit)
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
    Predicate<LineState> wanted = line -> filter.hasFeedstock(line.feedstock().name());
    var all = new LineGroup(round.lines().stream().filter(wanted).toList());
    double tons = all.sum(LineState::soldTons);
    double profit = all.sum(LineState::profit);
    if (filter.isOneRound()) {
      answer.say(
          Text.format(
              "In round %d%s suppliers sell %s for %s, and keep %s.",
              round.number(),
              round.purchase().feasible() ? "" : ", which is short,",
              Text.tons(tons),
              Text.dollars(all.sum(LineState::revenue)),
              Text.dollars(profit)));
    }
    return LineGroup.by(round, filter::accepts, LineState::supplier).entrySet().stream()
        .map(group -> new Sales(round, group.getKey(), group.getValue(), tons, profit))
        .sorted(Comparator.comparingDouble(row -> -row.sold()));
  }
}
