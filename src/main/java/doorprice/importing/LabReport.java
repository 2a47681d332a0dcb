package doorprice.importing;

import java.util.List;
import java.util.Map;

/**
 * The account of the lab results that an import wrote.
 *
 * @param kept the rows by feedstock
 * @param leftOut the rows by the reason why they were left out
 * @param blanks how many of the rows kept have only one of ash and heat
 * @param properties those other than ash and heat, by name
 */
public record LabReport(
    int format,
    String file,
    List<ImportReport.Source> files,
    Map<String, Integer> kept,
    Map<String, Integer> leftOut,
    int blanks,
    Map<String, Property> properties,
    List<String> warnings)
    implements ImportAccount {

  /**
   * One more property that was measured.
   *
   * @param unit empty if the file states none
   */
  public record Property(String unit, int results) {}
}
