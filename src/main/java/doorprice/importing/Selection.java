package doorprice.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows to keep. An empty list keeps all.
 *
 * @param years each a year, or RESOURCE=YEAR for that resource alone; likewise the scenarios
 * @param near the refinery's site, as LAT,LON or a county's FIPS code
 */
public record Selection(
    List<String> states,
    List<String> years,
    List<String> scenarios,
    List<String> resources,
    @Nullable String near,
    @Nullable Double radiusMiles) {}
