package doorprice.analysis;

import static doorprice.analysis.Column.data;
import static doorprice.analysis.Column.shown;

import doorprice.journal.Agents;
import doorprice.market.Supplier;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each supplier sold and earned in a round, the largest seller first. */
public final class SupplierShares {
  private static final List<Column> COLUMNS =
      List.of(
          shown("round", "round", Unit.PLAIN),
          shown("supplier", "supplier", Unit.PLAIN),
          shown("name", "name", Unit.PLAIN),
          shown("offered_tons", "offered, t", Unit.WHOLE),
          shown("sold_tons", "sold, t", Unit.WHOLE),
          shown("share_percent", "share", Unit.PERCENT),
          shown("revenue", "revenue", Unit.DOLLARS),
          shown("profit", "profit", Unit.DOLLARS),
          shown("profit_share_percent", "of all profit", Unit.PERCENT),
          data("feasible"));

  private record Sales(double offeredTons, double soldTons, double revenue, double profit) {
    Sales plus(Sales other) {
      return new Sales(
          offeredTons + other.offeredTons,
          soldTons + other.soldTons,
          revenue + other.revenue,
          profit + other.profit);
    }
  }

  private SupplierShares() {}

  /** Shares are of all suppliers' sales of the filter's feedstocks, whichever agents it names. */
  public static void answer(RecordedRun run, Filter filter, Answer answer) {
    answer.columns(COLUMNS);
    Replay.rounds(run, filter, answer, round -> rows(run.lines(), filter, round, answer));
  }

  private static void rows(Lines lines, Filter filter, RoundState round, Answer answer) {
    var bySupplier = new LinkedHashMap<Supplier, Sales>();
    for (int line = 0; line < lines.count(); line++) {
      if (filter.hasFeedstock(lines.feedstock(line).name())) {
        double price = lines.doorPrice(line, round.prices());
        double tons = round.soldTons()[line];
        var sales =
            new Sales(round.offeredTons(line), tons, price * tons, lines.profit(line, price, tons));
        bySupplier.merge(lines.supplier(line), sales, Sales::plus);
      }
    }
    Sales all = bySupplier.values().stream().reduce(new Sales(0, 0, 0, 0), Sales::plus);
    if (filter.isOneRound()) {
      answer.say(
          Text.format(
              "In round %d%s suppliers sell %s for %s, and keep %s.",
              round.number(),
              round.feasible() ? "" : ", which is short,",
              Sentences.tons(all.soldTons()),
              Text.dollars(all.revenue()),
              Text.dollars(all.profit())));
    }
    bySupplier.entrySet().stream()
        .filter(entry -> filter.hasAgent(Agents.supplier(entry.getKey().id())))
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().soldTons()))
        .forEach(entry -> row(round, entry.getKey(), entry.getValue(), all, answer));
  }

  private static void row(
      RoundState round, Supplier supplier, Sales own, Sales all, Answer answer) {
    answer.row(
        round.number(),
        supplier.id(),
        supplier.name(),
        own.offeredTons(),
        own.soldTons(),
        percent(own.soldTons(), all.soldTons()),
        own.revenue(),
        own.profit(),
        percent(own.profit(), all.profit()),
        round.feasible());
  }

  private static @Nullable Double percent(double part, double whole) {
    return Tolerance.same(whole, 0) ? null : 100 * part / whole;
  }
}
