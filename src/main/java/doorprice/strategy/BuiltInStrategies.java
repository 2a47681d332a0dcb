package doorprice.strategy;

import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.BuiltIn;
import doorprice.support.GivenParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The strategies that ship with doorprice. Each asks a margin in dollars a ton: it offers what
 * would earn most if the price were that much lower.
 */
public final class BuiltInStrategies {
  private static final double MOST = 1e9;
  private static final List<StrategySource> ALL =
      List.of(
          StrategySource.TRUTHFUL,
          StrategySource.of("markup", () -> turn -> asking(dollars(turn, "margin", 3), turn)),
          StrategySource.of("conceder", () -> BuiltInStrategies::concede),
          StrategySource.of("adaptive", Adaptive::new));

  private BuiltInStrategies() {}

  public static List<String> names() {
    return ALL.stream().map(StrategySource::name).toList();
  }

  public static Optional<StrategySource> find(String name) {
    return ALL.stream().filter(source -> source.name().equals(name)).findFirst();
  }

  /** The strategy that a scenario names. Scenarios are untrusted, so it must be a built-in one. */
  public static StrategySource of(Scenario scenario) {
    return named(scenario.settings().get(Setting.STRATEGY));
  }

  /** As {@link #find}, but an unknown name is bad input. */
  public static StrategySource named(String name) {
    return find(name).orElseThrow(() -> BuiltIn.refusal("strategy", name, names()));
  }

  private static Map<String, Double> asking(double margin, Turn turn) {
    return turn.offer(line -> line.tonsAt(line.price() - margin));
  }

  private static Map<String, Double> concede(Turn turn) {
    double rounds =
        GivenParameters.requirePositive("strategy.rounds", turn.parameter("rounds", 20));
    return asking(dollars(turn, "margin", 10) * Math.max(0, 1 - (turn.round() - 1) / rounds), turn);
  }

  private static double dollars(Turn turn, String name, double fallback) {
    double value = turn.parameter(name, fallback);
    if (!(value >= 0 && value <= MOST)) {
      throw new BadInputException(
          "strategy." + name + " = " + value + ": give dollars a ton, from 0 to 1e9");
    }
    return value;
  }

  /** A line's margin rises a step if it sold its whole offer, and falls a step if it sold none. */
  private static final class Adaptive implements SupplierStrategy {
    // Whole steps, so that a margin that goes up and down again is exactly what it was.
    private final Map<String, Integer> steps = new HashMap<>();

    @Override
    public Map<String, Double> offer(Turn turn) {
      double step = dollars(turn, "step", 0.5);
      return turn.offer(line -> line.tonsAt(line.price() - step * stepsOf(line)));
    }

    @Override
    public boolean remembers() {
      return true;
    }

    private int stepsOf(OwnLine line) {
      int change = line.last().soldAll() ? 1 : line.last().soldNothing() ? -1 : 0;
      int now = Math.max(0, steps.getOrDefault(line.feedstock(), 0) + change);
      steps.put(line.feedstock(), now);
      return now;
    }
  }
}
