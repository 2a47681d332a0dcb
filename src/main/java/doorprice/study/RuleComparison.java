package doorprice.study;

import doorprice.comparison.Gaps;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Payment rules measured against the door price and the central plan, on one scenario's draws. A
 * figure is null if a term of it is missing.
 *
 * @param outcomes the door price first
 */
public record RuleComparison(
    Scenario scenario, Summary.Central central, List<RuleOutcome> outcomes) {

  /** Bills are proved to this relative gap, so closer ones cannot be told apart. */
  private static final double TIE = 1e-6;

  public RuleOutcome doorPrice() {
    return outcomes.get(0);
  }

  /** Infeasible only if every rule is: under take-all, some may have a blend and others none. */
  public SolveStatus status() {
    List<SolveStatus> feasible =
        outcomes.stream()
            .map(RuleOutcome::status)
            .filter(status -> status != SolveStatus.INFEASIBLE)
            .toList();
    return feasible.isEmpty()
        ? SolveStatus.INFEASIBLE
        : Stream.concat(feasible.stream(), Stream.of(SolveStatus.of(central.status())))
            .min(Comparator.naturalOrder())
            .orElseThrow();
  }

  /**
   * The cheapest central plan known. A single owner could make any rule's purchase for its bill
   * less the suppliers' profit, which may beat the plan of a search that was cut short.
   */
  public @Nullable Double centralCost() {
    if (central.proved()) {
      return central.cost();
    }
    return Stream.concat(
            Stream.ofNullable(central.cost()),
            outcomes.stream()
                .map(outcome -> difference(outcome.best().cost(), outcome.best().supplierProfit()))
                .filter(Objects::nonNull))
        .min(Double::compare)
        .orElse(null);
  }

  /** Between the best answers found. The central plan's looser proof could make it negative. */
  public @Nullable Double decentralizationPercent(RuleOutcome outcome) {
    Double percent = Gaps.percentAbove(outcome.best().cost(), centralCost());
    return percent == null ? null : Math.max(0, percent);
  }

  /** What the refinery saves against the door price, between the best prices found. */
  public @Nullable Double saving(RuleOutcome outcome) {
    return difference(doorPrice().best().cost(), outcome.best().cost());
  }

  /** The least that the saving can be, once both bills are proved. */
  public @Nullable Double leastSaving(RuleOutcome outcome) {
    return outcome.equals(doorPrice())
        ? saving(outcome)
        : difference(doorPrice().leastCost(), outcome.best().cost());
  }

  public @Nullable Double mostSaving(RuleOutcome outcome) {
    return outcome.equals(doorPrice())
        ? saving(outcome)
        : difference(doorPrice().best().cost(), outcome.leastCost());
  }

  /** In percent of the door price's bill. */
  public @Nullable Double savingPercent(RuleOutcome outcome) {
    Double above = Gaps.percentAbove(outcome.best().cost(), doorPrice().best().cost());
    return above == null ? null : 0 - above;
  }

  /** The profit that suppliers lose against the door price; negative if they gain. */
  public @Nullable Double supplierLoss(RuleOutcome outcome) {
    return difference(doorPrice().best().supplierProfit(), outcome.best().supplierProfit());
  }

  private static @Nullable Double difference(@Nullable Double from, @Nullable Double less) {
    return from == null || less == null ? null : from - less;
  }

  /** The rules whose bills equal the lowest that was found. */
  public List<RuleOutcome> lowestFound() {
    return outcomes.stream().filter(outcome -> reachesLowest(outcome.best().cost())).toList();
  }

  /** The rules that are not proved dearer than the lowest bill found. */
  public List<RuleOutcome> possiblyLowest() {
    return outcomes.stream().filter(outcome -> reachesLowest(outcome.leastCost())).toList();
  }

  private boolean reachesLowest(@Nullable Double cost) {
    double lowest =
        outcomes.stream()
            .map(outcome -> outcome.best().cost())
            .filter(Objects::nonNull)
            .min(Double::compare)
            .orElse(Double.POSITIVE_INFINITY);
    return cost != null && cost <= lowest + TIE * Math.max(1, Math.abs(lowest));
  }
}
