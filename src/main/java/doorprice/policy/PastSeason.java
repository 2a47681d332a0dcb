package doorprice.policy;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a season of a campaign ended for the refinery.
 *
 * @param prices the deal's, by price key; empty if there was no deal
 * @param cost with the backup, which is all of it if there was no deal
 * @param regretPercent null unless there was a deal, and its equilibrium was proved
 */
public record PastSeason(
    boolean agreed,
    int rounds,
    Map<String, Double> prices,
    double cost,
    double tons,
    double backupMmbtu,
    @Nullable Double regretPercent) {}
