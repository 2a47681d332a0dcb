package doorprice.importing;

import java.util.List;
import java.util.Map;

/**
 * The account of the lab results that an import wrote.
 *
 * @param kept the rows by feedstock
 * @param leftOut the rows by the reason why they were left out
 * @param blanks how many of the rows kept lack ash or heat
 */
public record LabReport(
    int format,
    String file,
    List<ImportReport.Source> files,
    Map<String, Integer> kept,
    Map<String, Integer> leftOut,
    int blanks,
    List<String> warnings)
    implements ImportAccount {}
