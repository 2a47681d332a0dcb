package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Warns of lab results that are too few to draw from, or that look like another unit. */
public final class LabWarnings {
  /**
   * A new delivery is worse than all of n results with a chance of 1 in n + 1, and no draw shows
   * it. Below this count, that chance is above 3 %.
   */
  private static final int ENOUGH_RESULTS = 30;

  /** Dry wood has about 17 MMBtu a ton, which is about 20 MJ/kg. */
  private static final double HIGHEST_USUAL_MEAN_HEAT = 18.5;

  private LabWarnings() {}

  /**
   * The warnings about a feedstock's results for these properties, without the name of the file.
   */
  public static List<String> of(Feedstock feedstock, List<String> properties) {
    var warnings = new ArrayList<String>();
    LabResults.Values ash = feedstock.labResults().ash();
    LabResults.Values heat = feedstock.labResults().heat();
    tooFew(feedstock.name(), feedstock.labResults(), properties)
        .or(() -> tooFewOfASupplier(feedstock, properties))
        .ifPresent(warnings::add);
    if (ash.mean() > 0 && ash.mean() < UnitWarnings.LOWEST_USUAL_ASH_PERCENT) {
      warnings.add(
          Text.format("%s's mean ash %.4f", feedstock.name(), ash.mean())
              + UnitWarnings.ASH_AS_FRACTION);
    }
    if (heat.mean() > Math.max(HIGHEST_USUAL_MEAN_HEAT, feedstock.heatMax())) {
      warnings.add(
          Text.format(
              "%s's mean heat %.2f is above its heat_max in feedstocks.csv; if the column is in MJ/kg, and not MMBtu a dry ton, name it 'heat (MJ/kg)'",
              feedstock.name(), heat.mean()));
    }
    return warnings;
  }

  private static Optional<String> tooFewOfASupplier(Feedstock feedstock, List<String> properties) {
    LabResults all = feedstock.labResults();
    return all.rows().stream()
        .map(LabResult::supplier)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .flatMap(
            id -> tooFew(id + "'s " + feedstock.name(), all.ofSupplier(id), properties).stream())
        .findFirst();
  }

  private static Optional<String> tooFew(
      String whose, LabResults results, List<String> properties) {
    var few = new ArrayList<String>();
    int fewest = ENOUGH_RESULTS;
    for (String property : properties) {
      int count = results.values(property).count();
      if (count > 0 && count < ENOUGH_RESULTS) {
        few.add(count + " for " + property);
        fewest = Math.min(fewest, count);
      }
    }
    return few.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "%s has too few lab results (%s). About 1 delivery in %d will be worse than all of them, which the risk check cannot see; give at least %d rows",
                whose, String.join(", ", few), fewest + 1, ENOUGH_RESULTS));
  }
}
