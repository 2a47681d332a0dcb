package doorprice.study;

import doorprice.market.Supplier;
import doorprice.scenario.Dockage;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The payment rules to compare. The door price is always the first, and none comes twice. */
public final class RuleCandidates {
  private static final int MAX_RULES = 60;

  /** With fewer, three rings would be much the same as a price for each supplier. */
  private static final int LEAST_SUPPLIERS_FOR_THREE_RINGS = 6;

  /**
   * Dollars a ton between a feedstock's cleanest and ashiest supplier: of the order of haulage's.
   */
  private static final double WIDEST_DOCK_GAP = 5;

  /** Dollars a point, so that a slight difference in ash stays a slight one in price. */
  private static final double HIGHEST_RATE = 20;

  private RuleCandidates() {}

  /** One rule of each kind that the scenario allows, and its own. */
  public static List<PaymentRule> defaultsFor(Scenario scenario) {
    List<Supplier> suppliers = scenario.market().catalog().suppliers();
    int rings = suppliers.size() < LEAST_SUPPLIERS_FOR_THREE_RINGS ? 2 : 3;
    var rules = new LinkedHashSet<>(List.of(PaymentRule.DOOR_PRICE));
    rules.add(new PaymentRule(0.5, "none", 0, 0));
    rules.add(new PaymentRule(1, "none", 0, 0));
    rules.add(new PaymentRule(0, DistanceBands.of(suppliers, rings).asZones(), 0, 0));
    if (scenario.hasZoneColumn()) {
      rules.add(new PaymentRule(0, "column", 0, 0));
    }
    rules.add(new PaymentRule(0, "supplier", 0, 0));
    rules.add(scenario.paymentRule());
    dockageFor(scenario).ifPresent(rules::add);
    return List.copyOf(rules);
  }

  /** A door price with docks that differ among a feedstock's suppliers, if their ash does. */
  private static Optional<PaymentRule> dockageFor(Scenario scenario) {
    Dockage dockage = Dockage.of(scenario);
    List<DoubleSummaryStatistics> ranges = dockage.differingFeedstocks();
    if (ranges.isEmpty()) {
      return Optional.empty();
    }
    PaymentRule own = scenario.paymentRule();
    double least = ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).min().orElseThrow();
    double widest =
        ranges.stream().mapToDouble(one -> one.getMax() - one.getMin()).max().orElseThrow();
    double rate =
        own.hasDockage()
            ? own.ashDockage()
            : BigDecimal.valueOf(Math.min(HIGHEST_RATE, WIDEST_DOCK_GAP / widest))
                .round(new MathContext(1))
                .doubleValue();
    double base =
        own.hasDockage() && dockage.differsAbove(own.ashDockageAbove())
            ? own.ashDockageAbove()
            : Math.floor(10 * least) / 10;
    return Optional.of(new PaymentRule(0, "none", rate, base));
  }

  /** Every combination of the values as typed. An empty list stands for the scenario's value. */
  public static List<PaymentRule> combinations(
      Scenario scenario, List<String> freightShares, List<String> zones) {
    PaymentRule own = scenario.paymentRule();
    List<PaymentRule> byShare =
        read(scenario, "--freight-shares", Setting.FREIGHT_SHARE, freightShares);
    List<PaymentRule> byZones = read(scenario, "--zones", Setting.ZONES, zones);
    var rules = new LinkedHashSet<>(List.of(PaymentRule.DOOR_PRICE));
    for (PaymentRule zoned : byZones.isEmpty() ? List.of(own) : byZones) {
      for (PaymentRule shared : byShare.isEmpty() ? List.of(own) : byShare) {
        rules.add(
            new PaymentRule(
                shared.freightShare(), zoned.zones(), own.ashDockage(), own.ashDockageAbove()));
      }
    }
    if (rules.size() > MAX_RULES) {
      throw new BadInputException(
          "that is " + rules.size() + " rules, and the limit is " + MAX_RULES + "; give fewer");
    }
    return List.copyOf(rules);
  }

  private static List<PaymentRule> read(
      Scenario scenario, String option, Setting<?> setting, List<String> lists) {
    return lists.stream()
        .flatMap(list -> List.of(list.split(",", -1)).stream())
        .map(value -> read(scenario, option, setting, value.strip()))
        .toList();
  }

  private static PaymentRule read(
      Scenario scenario, String option, Setting<?> setting, String value) {
    if (value.isEmpty()) {
      throw new BadInputException(option + ": a value is empty");
    }
    try {
      return scenario.with(Map.of(setting.key(), value)).paymentRule();
    } catch (BadInputException bad) {
      throw new BadInputException(
          bad.faults().stream()
              .map(fault -> option + ": " + fault.replaceFirst("^--set:? ", ""))
              .toList());
    }
  }
}
