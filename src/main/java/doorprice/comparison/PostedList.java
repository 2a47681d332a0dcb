package doorprice.comparison;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One list of prices, posted in every season of a campaign.
 *
 * @param status of the search that found it
 * @param cost the total over the seasons
 * @param bound proved: no list costs less over the seasons; null if this one was found for another
 *     market
 */
public record PostedList(
    String status,
    double cost,
    @Nullable Double bound,
    Map<String, Double> prices,
    List<SeasonCost> seasons) {}
