package doorprice.web;

import doorprice.comparison.SeasonCost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a campaign has come.
 *
 * @param count of its seasons, when it is finished
 * @param seasons those that were begun
 * @param fixed the cost of each season; like {@code normalYear}, empty until it is solved
 * @param fixedProved whether no other list of prices costs less
 * @param playedHere whether this server began it
 */
record CampaignView(
    ProgressView.State state,
    boolean playedHere,
    int count,
    List<Season> seasons,
    List<SeasonCost> fixed,
    boolean fixedProved,
    List<SeasonCost> normalYear,
    List<String> warnings) {

  /**
   * One season. Its costs are null until it has ended.
   *
   * @param run its id
   * @param harvest its tons over those of a normal year
   */
  record Season(
      String run,
      double harvest,
      @Nullable SeasonCost negotiated,
      @Nullable SeasonCost foresight) {}
}
