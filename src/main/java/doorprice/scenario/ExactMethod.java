package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.ValueRange;
import doorprice.risk.Limit;
import doorprice.risk.RiskMethod;
import doorprice.risk.TangentRows;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where {@code risk.method = exact} is refused. A message advises it only where it is not. */
public final class ExactMethod {
  /** Below this the check's default samples could not confirm that a risk is met. */
  private static final double LEAST_RISK = 1e-4;

  private ExactMethod() {}

  /** Whether the scenario would be accepted with {@code risk.method = exact}. */
  public static boolean isAllowed(Scenario scenario) {
    return suits(scenario.market().catalog()) && whyNotTheseRisks(scenario.settings()).isEmpty();
  }

  /**
   * On lab results, a mix of purchases that each meet a risk can miss it. Tangents would then cut
   * off safe purchases, so neither "optimal" nor "infeasible" could be trusted.
   */
  public static boolean suits(Catalog catalog) {
    return !catalog.usesLabResults();
  }

  /** Refuses the method on lab results, if it is chosen. */
  static void checkFeedstocks(Catalog catalog, Settings settings) {
    if (isChosen(settings) && !suits(catalog)) {
      settings.refuse(
          Setting.RISK_METHOD,
          "exact cannot be used with the lab results in measurements.csv, because on them it cannot"
              + " find the cheapest purchase that meets a risk. Use risk.method = all-samples, and"
              + " raise risk.samples until the risk check passes."
              + (settings.allowPenaltySearch()
                  ? " If that is too strict, use penalty-search, which lets some samples fail."
                  : "")
              + " To use exact on the ranges in feedstocks.csv, remove measurements.csv");
    }
  }

  /** Refuses risks that the method cannot meet, if it is chosen. */
  public static void checkRisks(Settings settings) {
    Optional<String> why = isChosen(settings) ? whyNotTheseRisks(settings) : Optional.empty();
    if (why.isPresent()) {
      throw new BadInputException(why.get());
    }
  }

  /** Where the method, if it is chosen, cannot assume that the safe purchases are a convex set. */
  static List<String> warnings(Scenario scenario) {
    Settings settings = scenario.settings();
    if (!isChosen(settings)) {
      return List.of();
    }
    // Limits may share a risk.
    var warnings = new LinkedHashSet<String>();
    for (Limit limit : settings.limits()) {
      if (limit.risk() > 0.5) {
        continue;
      }
      String key = settings.riskSetting(limit).key();
      double risk = Math.min(limit.risk(), TangentRows.MOST_LIMIT_RISK);
      if (risk < limit.risk()) {
        warnings.add(
            (key + " = " + limit.risk() + " is met at " + risk)
                + ", the most for which risk.method = exact can bound the cost");
      }
      List<String> skewed =
          scenario.market().catalog().feedstocks().stream()
              .filter(one -> isSkewed(one.range(limit.property()), limit.side(), risk))
              .map(Feedstock::name)
              .toList();
      if (!skewed.isEmpty()) {
        warnings.add(
            Text.format(
                "the %s of %s %s its mode less often than %s, so risk.method = exact may miss a slightly cheaper purchase, or one that is only just feasible",
                limit.property(),
                String.join(", ", skewed),
                limit.side() == Limit.Side.MAX ? "exceeds" : "falls below",
                key));
      }
    }
    return List.copyOf(warnings);
  }

  // Short of the mode the density rises, and then a little of another feedstock eases the quantile.
  private static boolean isSkewed(@Nullable ValueRange range, Limit.Side side, double risk) {
    if (range == null || range.mode() == null) {
      return false;
    }
    double tail = side == Limit.Side.MAX ? range.max() - range.mode() : range.mode() - range.min();
    return tail < risk * (range.max() - range.min());
  }

  public static boolean isChosen(Settings settings) {
    return settings.get(Setting.RISK_METHOD) == RiskMethod.EXACT;
  }

  private static Optional<String> whyNotTheseRisks(Settings settings) {
    Stream<Setting<Double>> ofLimits = settings.limits().stream().map(settings::riskSetting);
    for (Setting<Double> setting :
        Stream.concat(ofLimits, Stream.of(Setting.ENERGY_RISK)).toList()) {
      double risk = settings.get(setting);
      String needs = setting.key() + " = " + risk + ": risk.method = exact needs a risk of ";
      if (risk > 0.5) {
        return Optional.of(
            needs
                + "at most 0.5, because above that the safe purchases are not a convex set. Ask for"
                + " 0.5, which is safer than you need"
                + (settings.allowPenaltySearch() ? ", or use risk.method = penalty-search" : ""));
      }
      if (risk < LEAST_RISK) {
        return Optional.of(needs + "at least 0.0001");
      }
    }
    return Optional.empty();
  }
}
