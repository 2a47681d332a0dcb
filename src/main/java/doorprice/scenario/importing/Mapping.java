package doorprice.scenario.importing;

import doorprice.scenario.table.DecimalMark;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the tables, where their headers do not say it.
 *
 * @param columns a header by role, as in tons=Yield; an empty header turns the role off
 * @param widePattern how a wide table names its columns, as in {resource}_{price}
 * @param resourceColumns columns that each hold one resource's tons
 * @param resourceName the resource of a table that names none
 * @param price the price of rows that have none
 * @param unit the unit of rows that name none
 * @param pricePerTonne whether prices are for a metric tonne
 * @param increments whether a price's tons come on top of those of lower prices
 */
public record Mapping(
    Map<String, String> columns,
    @Nullable String widePattern,
    List<String> resourceColumns,
    @Nullable String resourceName,
    @Nullable Double price,
    @Nullable String unit,
    boolean pricePerTonne,
    boolean increments,
    @Nullable DecimalMark decimalMark) {}
