package doorprice.market;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What a lab found in one specimen of a feedstock. Null means not measured.
 *
 * @param ash in percent of dry weight
 * @param heat in MMBtu a dry short ton
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LabResult(@Nullable Double ash, @Nullable Double heat) {}
