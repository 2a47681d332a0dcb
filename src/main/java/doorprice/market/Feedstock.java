package doorprice.market;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.support.Added;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A kind of biomass. Ash is triangular, in percent of dry weight; heat is uniform, in MMBtu a ton;
 * costs are in dollars a ton.
 *
 * @param labResults where they measure a property, their values replace its range
 * @param otherProperties by name, the ranges of the properties that have a limit, apart from ash
 */
public record Feedstock(
    String name,
    double ashMin,
    double ashMode,
    double ashMax,
    double heatMin,
    double heatMax,
    double efficiency,
    double processingCost,
    double storageCost,
    double haulFixed,
    double haulPerMile,
    @Added(1) @JsonInclude(JsonInclude.Include.NON_EMPTY) LabResults labResults,
    @Added(2) @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, ValueRange> otherProperties) {
  /** In percent of dry weight. */
  public static final String ASH = "ash";

  /** In MMBtu a dry ton. */
  public static final String HEAT = "heat";

  /** In percent of wet weight. Any other property is an amount in a dry ton, in any one unit. */
  public static final String MOISTURE = "moisture";

  /** Those that every feedstock has. Tables list them first, and then the others by name. */
  public static final List<String> BASIC_PROPERTIES = List.of(ASH, HEAT);

  public Feedstock {
    // JSON and the earlier constructor leave the field out when there are none.
    labResults = Objects.requireNonNullElse(labResults, LabResults.NONE);
    otherProperties =
        Collections.unmodifiableMap(
            new TreeMap<>(Objects.requireNonNullElse(otherProperties, Map.of())));
  }

  /** The same feedstock with these lab results in place of its own. */
  public Feedstock with(LabResults results) {
    return with(results, otherProperties);
  }

  /** The same feedstock with these lab results and other properties in place of its own. */
  public Feedstock with(LabResults results, Map<String, ValueRange> others) {
    return new Feedstock(
        name,
        ashMin,
        ashMode,
        ashMax,
        heatMin,
        heatMax,
        efficiency,
        processingCost,
        storageCost,
        haulFixed,
        haulPerMile,
        results,
        others);
  }

  /** What the refinery pays for each ton on top of the door price. */
  public double handlingCost() {
    return processingCost + storageCost;
  }

  /** What a supplier pays to bring one ton this far. */
  public double haulage(double miles) {
    return haulFixed + haulPerMile * miles;
  }

  /** The range of ash, of heat or of another property; null if it has none. */
  public @Nullable ValueRange range(String property) {
    return switch (property) {
      case ASH -> new ValueRange(ashMin, ashMode, ashMax);
      case HEAT -> new ValueRange(heatMin, null, heatMax);
      default -> otherProperties.get(property);
    };
  }

  /** The mean of a property's lab results, or else of its range; NaN if it has neither. */
  public double mean(String property) {
    LabResults.Values measured = labResults.values(property);
    ValueRange range = range(property);
    return measured.isEmpty() && range != null ? range.mean() : measured.mean();
  }

  public double meanAshPercent() {
    return mean(ASH);
  }

  /** The most ash that can be drawn. */
  public double worstAshPercent() {
    LabResults.Values measured = labResults.ash();
    return measured.isEmpty() ? ashMax : measured.get(measured.count() - 1);
  }

  /** The mean heat of a ton, before conversion. */
  public double meanHeatMmbtu() {
    return mean(HEAT);
  }

  /** The least heat that can be drawn. */
  public double worstHeatMmbtu() {
    return labResults.heat().isEmpty() ? heatMin : labResults.heat().get(0);
  }

  /** The mean energy that the refinery gets from a ton, after conversion. */
  public double meanUsableMmbtu() {
    return efficiency * meanHeatMmbtu();
  }
}
