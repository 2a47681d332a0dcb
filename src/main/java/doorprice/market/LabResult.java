package doorprice.market;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.support.Added;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a lab found in one specimen of a feedstock. Null means not measured.
 *
 * @param ash in percent of dry weight
 * @param heat in MMBtu a dry short ton
 * @param others the other properties that were measured, by name
 * @param supplier the id of the supplier whose specimen it was, if results go by supplier
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record LabResult(
    @Nullable Double ash,
    @Nullable Double heat,
    @Added(1) Map<String, Double> others,
    @Added(1) @Nullable String supplier) {
  public LabResult {
    others =
        others == null || others.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new TreeMap<>(others));
  }

  /** From the values that were measured, by property. */
  public static LabResult of(Map<String, Double> values, @Nullable String supplier) {
    var others = new TreeMap<>(values);
    return new LabResult(
        others.remove(Feedstock.ASH), others.remove(Feedstock.HEAT), others, supplier);
  }

  /**
   * The same result, of another supplier or of none, and with only some of its other properties.
   */
  public LabResult with(@Nullable String otherSupplier, Collection<String> properties) {
    var kept = new TreeMap<>(others);
    kept.keySet().retainAll(properties);
    return new LabResult(ash, heat, kept, otherSupplier);
  }

  /** Ash, heat or another property. */
  public @Nullable Double value(String property) {
    return switch (property) {
      case Feedstock.ASH -> ash;
      case Feedstock.HEAT -> heat;
      default -> others.get(property);
    };
  }
}
