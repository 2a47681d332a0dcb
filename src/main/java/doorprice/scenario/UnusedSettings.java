package doorprice.scenario;

import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.risk.RiskMethod;
import doorprice.risk.Samples;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The settings that have no effect in a scenario, so that none is ignored in silence. */
final class UnusedSettings {
  private static final double SLACK_MILES = 2;

  private static final String NO_STRATEGY = "the suppliers are truthful; choose a strategy";

  private UnusedSettings() {}

  /** Each such setting, whether it is given or not, with the reason. */
  static Map<Setting<?>, String> of(Scenario scenario) {
    var unused = new LinkedHashMap<Setting<?>, String>();
    Settings settings = scenario.settings();
    Samples samples = scenario.samples();
    if (settings.losesEnergyToTons()) {
      unused.put(Setting.ENERGY_MMBTU, "refinery.tons overrides it");
    }
    if (samples != null && samples.count() != settings.get(Setting.SAMPLES)) {
      unused.put(
          Setting.SAMPLES,
          ("the " + samples.count() + " samples of samples.csv are used; ")
              + "set quality.samples-file = ignore to draw samples instead");
    }
    if (scenario.market().catalog().suppliers().stream().allMatch(one -> one.site() == null)) {
      unused.put(Setting.REFINERY_LAT, "suppliers.csv gives miles, and no lat and lon");
    } else if (scenario.placedByPosition().isEmpty() && milesAreForAnotherSite(scenario)) {
      unused.put(
          Setting.REFINERY_LAT,
          "it only moves the map's marker, as the miles in suppliers.csv count; remove them there");
    }
    if (scenario.placedByPosition().isEmpty()
        && settings.rivals().stream().allMatch(rival -> rival.site() == null)) {
      unused.put(
          Setting.ROAD_FACTOR,
          "suppliers.csv states every supplier's miles, and the factor is only for miles computed from lat and lon");
    }
    if (settings.get(Setting.RISK_METHOD) != RiskMethod.ALL_SAMPLES) {
      unused.put(Setting.ASH_PENALTY, "fixed penalties are for risk.method = all-samples");
      unused.put(Setting.ENERGY_PENALTY, "fixed penalties are for risk.method = all-samples");
    }
    if (ExactMethod.isChosen(settings)) {
      String reason = "risk.method = exact meets risk.ash and risk.energy themselves";
      unused.put(Setting.SAMPLES, reason);
      unused.put(Setting.ALLOWED_ASH, reason);
      unused.put(Setting.ALLOWED_ENERGY, reason);
    }
    if (settings.isSet(Setting.BACKUP_PRICE)) {
      List.of(
              Setting.ENERGY_PENALTY,
              Setting.ALLOWED_ENERGY,
              Setting.ASH_PENALTY,
              Setting.ALLOWED_ASH)
          .forEach(one -> unused.put(one, "with refinery.backup-price, no sample is violated"));
    }
    if (settings.isSet(Setting.CLEANING_PRICE)) {
      List.of(Setting.ASH_PENALTY, Setting.ALLOWED_ASH)
          .forEach(one -> unused.put(one, "excess ash is removed at refinery.cleaning-price"));
    }
    if (settings.get(Setting.REPLY_DELAY_HOURS) == 0) {
      unused.put(Setting.DEADLINE_HOURS, "market.reply-delay-hours is 0");
    }
    if (settings.get(Setting.HOLD_OUT_CHANCE) == 0) {
      unused.put(Setting.HOLD_OUT_ROUNDS, "market.hold-out-chance is 0");
    }
    if (settings.get(Setting.ASH_DOCKAGE) == 0) {
      unused.put(Setting.ASH_DOCKAGE_ABOVE, "pricing.ash-dockage is 0");
    }
    addOfCompetition(settings, unused);
    if (!settings.hasStrategy()) {
      unused.put(Setting.FOLLOWER_SHARE, NO_STRATEGY);
      unused.put(Setting.NAMED_FOLLOWERS, NO_STRATEGY);
    }
    return unused;
  }

  private static void addOfCompetition(Settings settings, Map<Setting<?>, String> unused) {
    if (!settings.hasRivals()) {
      unused.put(Setting.OUTBID_STEP, "there are no rivals");
    }
    if (!settings.rivalsReact()) {
      unused.put(Setting.MOST_TURNS, "no rival reacts");
    }
    if (!settings.isSet(Setting.TURN)) {
      unused.put(Setting.BUYER, "it only says whose turn a campaign's run was");
    }
  }

  private static List<String> aboutStrategy(Scenario scenario) {
    Settings settings = scenario.settings();
    if (!settings.hasStrategy()) {
      return settings.strategyParameters().keySet().stream()
          .map(name -> Setting.STRATEGY_PARAMETER_PREFIX + name + " has no effect: " + NO_STRATEGY)
          .toList();
    }
    return scenario.followers().count() == 0 && settings.get(Setting.FOLLOWER_SHARE) > 0
        ? List.of("suppliers.strategy has no effect: suppliers.share rounds to no supplier")
        : List.of();
  }

  static List<String> warnings(Scenario scenario) {
    var warnings = new ArrayList<String>();
    of(scenario)
        .forEach(
            (setting, reason) -> {
              // A round waits for an absent supplier until the deadline, which moves only the
              // clock.
              boolean movesClock =
                  setting.equals(Setting.DEADLINE_HOURS) && scenario.settings().timePasses();
              if (scenario.settings().isSet(setting) && !movesClock) {
                warnings.add(setting.key() + " has no effect: " + reason);
              }
            });
    if (scenario.samples() != null && ExactMethod.isChosen(scenario.settings())) {
      // It may still give the docks, or a property's range.
      boolean givesMore =
          scenario.paymentRule().hasDockage() || !scenario.samples().others().isEmpty();
      warnings.add(
          givesMore
              ? "purchases are not chosen on samples.csv: risk.method = exact works from the ranges"
              : "samples.csv has no effect: risk.method = exact works from feedstocks.csv");
    }
    if (scenario.samples() != null && scenario.market().catalog().usesLabResults()) {
      warnings.add(
          "purchases are chosen on samples.csv, and only checked on the lab results in measurements.csv;"
              + " set quality.samples-file = ignore to choose them on the lab results too");
    }
    warnings.addAll(ExactMethod.warnings(scenario));
    warnings.addAll(aboutStrategy(scenario));
    return warnings;
  }

  static List<String> withoutRounds(Settings settings) {
    var warnings = new ArrayList<String>();
    if (settings.suppliersPushBack() || settings.get(Setting.ROUND_COST) > 0) {
      warnings.add(
          "the market.* settings have no effect here: markets push back only in a negotiation");
    }
    if (settings.hasStrategy()) {
      warnings.add(
          "suppliers.strategy has no effect here: suppliers follow it only in a negotiation");
    }
    if (settings.rivalsReact()) {
      warnings.add(
          "the rivals who react are left out here: they take their turns only in a campaign");
    }
    return warnings;
  }

  // No road is shorter than the straight line.
  private static boolean milesAreForAnotherSite(Scenario scenario) {
    Site refinery = scenario.refinery();
    for (Supplier supplier : scenario.market().catalog().suppliers()) {
      Site site = supplier.site();
      if (site != null
          && refinery != null
          && site.milesTo(refinery) > supplier.miles() + SLACK_MILES) {
        return true;
      }
    }
    return false;
  }
}
