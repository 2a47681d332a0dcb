package doorprice.campaign;

import doorprice.comparison.PlayedRun;
import doorprice.journal.Summary;
import doorprice.report.Table;
import doorprice.report.Unit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row for each negotiation of a campaign. A final purchase is none. */
final class TurnRows {
  private TurnRows() {}

  static Table<PlayedRun> forPeople(List<PlayedRun> played) {
    return Table.of(played.stream().filter(run -> !run.place().closesSeason()).toList())
        .column("season", "Season", Unit.WHOLE, PlayedRun::season)
        .column(
            "turn", "Turn", Unit.WHOLE, run -> Objects.requireNonNullElse(run.place().turn(), 1))
        .column("buyer", "Buyer", Unit.PLAIN, run -> run.place().buyer())
        .data("policy", run -> run.summary().policy())
        .data("status", run -> run.summary().status())
        .column("rounds", "Rounds", Unit.WHOLE, run -> run.summary().rounds())
        .column("cost", "Cost", Unit.DOLLARS, run -> run.bought().cost())
        .column("regret_percent", "Regret", Unit.PERCENT, PlayedRun::regretPercent)
        .column("netback", "Netback", Unit.PRICE, TurnRows::netback)
        .column("outbid_tons", "Outbid, t", Unit.TONS, TurnRows::outbidTons);
  }

  static Table<PlayedRun> forPrograms(List<PlayedRun> played) {
    record Proved(String status, @Nullable Double cost, @Nullable Double bound) {}
    return forPeople(played)
        .data("outbid", TurnRows::outbid)
        .data("run", run -> run.summary().run())
        .data("prices", run -> run.bought().prices())
        .data("purchases", run -> run.bought().purchases())
        .data(
            "equilibrium",
            run -> {
              Summary.Equilibrium best = run.summary().equilibrium();
              return new Proved(best.status(), best.cost(), best.bound());
            });
  }

  /** The mean over the tons that the deal holds; null if it holds none. */
  private static @Nullable Double netback(PlayedRun run) {
    Summary.Bidding bidding = run.summary().bidding();
    return bidding == null ? null : bidding.netback();
  }

  static double outbidTons(PlayedRun run) {
    return outbid(run).values().stream().mapToDouble(tons -> tons).sum();
  }

  private static Map<String, Double> outbid(PlayedRun run) {
    Summary.Bidding bidding = run.summary().bidding();
    return bidding == null ? Map.of() : bidding.outbidTons();
  }
}
