package doorprice.importing;

import doorprice.scenario.table.DecimalMark;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the tables, where their headers do not say it.
 *
 * @param sheets the sheets of workbooks, and the files of zip archives, to read
 * @param columns a header by role, as in tons=Yield; an empty header turns the role off
 * @param widePattern how a wide table names its columns, as in {resource}_{price}
 * @param resourceColumns columns that each hold one resource's tons
 * @param resourceName the resource of a table that names none
 * @param price the price of rows that have none
 * @param miles the distance of suppliers that have no place
 * @param feedstocks the feedstock that lab results are for, by their name in the file
 */
public record Mapping(
    List<String> sheets,
    Map<String, String> columns,
    @Nullable String widePattern,
    List<String> resourceColumns,
    @Nullable String resourceName,
    @Nullable Double price,
    @Nullable Double miles,
    Tons tons,
    Map<String, String> feedstocks,
    @Nullable DecimalMark decimalMark) {

  /** Whether the tons at a price include those of lower prices. */
  public enum Tons {
    /** Cumulative, unless the file looks otherwise. */
    UNSAID,
    CUMULATIVE,
    INCREMENTS
  }
}
