package doorprice.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows to keep. An empty list keeps all.
 *
 * @param years each a year, or RESOURCE=YEAR for that resource alone; likewise the scenarios
 * @param near the refinery's site, as LAT,LON or a county's FIPS code
 * @param skipUnknown whether any share of the tons may be left out for an unknown place or unit
 */
public record Selection(
    List<String> states,
    List<String> years,
    List<String> scenarios,
    List<String> resources,
    @Nullable String near,
    @Nullable Double radiusMiles,
    boolean skipUnknown) {}
