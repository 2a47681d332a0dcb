package doorprice.importing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The account of an import. Each cell of tons in a wide table counts as a row, and tons are summed
 * over rows, so a curve counts once for each of its prices.
 *
 * @param tons by feedstock, what the scenario has at its highest prices
 * @param properties by feedstock, where its ash, heat and costs come from
 */
public record ImportReport(
    int format,
    String scenario,
    List<Source> files,
    List<String> scenarios,
    List<String> years,
    Count read,
    Count kept,
    List<LeftOut> leftOut,
    List<String> unknownPlaces,
    Falling falling,
    int suppliers,
    int feedstocks,
    Map<String, Double> tons,
    Map<String, String> properties,
    double energyMmbtu,
    double ashLimitPercent,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LabReport labResults,
    List<String> warnings)
    implements ImportAccount {

  /**
   * How one file was read.
   *
   * @param layout long, wide, or lab for lab results
   * @param columns the header of each role
   * @param unused the headers of the other columns
   */
  public record Source(
      String file, String layout, long rows, Map<String, String> columns, List<String> unused) {}

  /** Rows, and their dry short tons. */
  public record Count(long rows, double tons) {}

  /** Rows left out for one reason. Those in another unit have no tons. */
  public record LeftOut(String reason, long rows, double tons) {}

  /** Curves that fell as the price rose, the points that were raised, and by how much in all. */
  public record Falling(int curves, long points, double tons) {}
}
