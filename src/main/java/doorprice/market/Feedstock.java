package doorprice.market;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.support.Added;
import java.util.Objects;

/**
 * A kind of biomass. Ash is triangular, in percent of dry weight; heat is uniform, in MMBtu a ton;
 * costs are in dollars a ton.
 *
 * @param labResults where they measure ash or heat, their values replace that range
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
    @Added(1) @JsonInclude(JsonInclude.Include.NON_EMPTY) LabResults labResults) {

  public Feedstock {
    // JSON and the earlier constructor leave the field out when there are none.
    labResults = Objects.requireNonNullElse(labResults, LabResults.NONE);
  }

  /** The same feedstock with these lab results in place of its own. */
  public Feedstock with(LabResults results) {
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
        results);
  }

  /** What the refinery pays for each ton on top of the door price. */
  public double handlingCost() {
    return processingCost + storageCost;
  }

  /** What a supplier pays to bring one ton this far. */
  public double haulage(double miles) {
    return haulFixed + haulPerMile * miles;
  }

  public double meanAshPercent() {
    LabResults.Values measured = labResults.ash();
    return measured.isEmpty() ? (ashMin + ashMode + ashMax) / 3 : measured.mean();
  }

  /** The most ash that can be drawn. */
  public double worstAshPercent() {
    LabResults.Values measured = labResults.ash();
    return measured.isEmpty() ? ashMax : measured.get(measured.count() - 1);
  }

  /** The mean heat of a ton, before conversion. */
  public double meanHeatMmbtu() {
    LabResults.Values measured = labResults.heat();
    return measured.isEmpty() ? (heatMin + heatMax) / 2 : measured.mean();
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
