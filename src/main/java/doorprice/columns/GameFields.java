package doorprice.columns;

import static doorprice.columns.Field.flag;
import static doorprice.columns.Field.integer;
import static doorprice.columns.Field.number;
import static doorprice.columns.Field.text;

import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that describe a game. */
public final class GameFields {
  public static final Field<GameFacts> GAME =
      integer("game", "the game's number in its study; 1 for a run", GameFacts::number);
  public static final Field<GameFacts> SCENARIO =
      text("scenario", "the scenario's name", GameFacts::scenario);
  public static final Field<GameFacts> POLICY =
      text("policy", "the refinery's policy", GameFacts::policy);
  public static final Field<GameFacts> STRATEGY =
      text("strategy", "the suppliers' strategy", GameFacts::strategy);

  private static final List<Field<GameFacts>> LABELS =
      List.of(
          GAME,
          SCENARIO,
          POLICY,
          STRATEGY,
          integer(
              "replication",
              "the replication, from 1; all its games have the same draws",
              GameFacts::replication),
          integer("seed", "the game's own seed", GameFacts::seed),
          text(
              "status",
              "agreed or no-agreement; in a study also policy-failed, strategy-failed or unplayed; in a run also stopped or unfinished",
              GameFacts::status));

  /** How a game ended. */
  public static final List<Field<GameFacts>> RESULTS =
      List.of(
          text("stop_reason", "why the rounds stopped, or the game failed", GameFacts::stopReason),
          text(
              "payment_rule",
              "who pays the haulage and who gets which price, in words",
              game -> PaymentRule.of(game.settings()).describe()),
          integer("rounds", "how many rounds were played", GameFacts::rounds),
          integer(
              "deal_round",
              "the deal's round; in a run that has not ended, the best so far",
              GameFacts::dealRound),
          number("cost", "the refinery's cost in the deal, in dollars", deal(Summary.Deal::cost)),
          number(
              "rounds_cost",
              "what the rounds cost, in dollars; not part of the deal's cost",
              deal(Summary.Deal::roundsCost)),
          number("tons", "the tons of the deal", deal(Summary.Deal::tons)),
          number(
              "supplier_profit",
              "all suppliers' profit in the deal, in dollars",
              deal(Summary.Deal::supplierProfit)),
          flag(
              "risk_passed",
              "whether the deal passed the risk check on fresh samples",
              deal(deal -> deal.risk().passed())),
          number(
              "central_cost",
              "the central plan's cost, in dollars",
              summary(summary -> summary.central().cost())),
          number(
              "equilibrium_cost",
              "the equilibrium's cost, in dollars; if it is not proved, the cost at the cheapest prices found",
              summary(summary -> summary.equilibrium().cost())),
          number(
              "equilibrium_bound",
              "no prices cost the refinery less than this, in dollars",
              summary(summary -> summary.equilibrium().bound())),
          number(
              "regret_percent",
              "how much more the deal costs than the equilibrium, in percent, if the equilibrium is proved",
              summary(GameFields::regret)),
          text(
              "note",
              "the scenario's own label, which says if its data are synthetic or reconstructed",
              game -> game.settings().get(Setting.NOTE)));

  private GameFields() {}

  /** What tells games apart: the fixed labels, and then the settings that a sweep varied. */
  public static List<Field<GameFacts>> labels(List<Field<GameFacts>> varied) {
    return Stream.concat(LABELS.stream(), varied.stream()).toList();
  }

  // The first release stored 0 % of an equilibrium that costs nothing.
  private static @Nullable Double regret(Summary summary) {
    return Gaps.allowsNoPercentage(summary.equilibrium().cost()) ? null : summary.regretPercent();
  }

  private static Function<GameFacts, @Nullable Object> summary(
      Function<Summary, @Nullable Object> cell) {
    return game -> game.summary() == null ? null : cell.apply(game.summary());
  }

  private static Function<GameFacts, @Nullable Object> deal(Function<Summary.Deal, Object> cell) {
    return summary(summary -> summary.deal() == null ? null : cell.apply(summary.deal()));
  }
}
