package doorprice.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import doorprice.comparison.SeasonCost;
import doorprice.journal.Summary;
import doorprice.scenario.CampaignPlace;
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
 * @param byHand whether a person is still playing the refinery
 * @param turns those that were begun, and the final purchases; empty unless rivals react
 * @param results the seasons of result.json, once rivals who react have finished; otherwise empty
 */
record CampaignView(
    ProgressView.State state,
    boolean playedHere,
    boolean byHand,
    int count,
    List<Season> seasons,
    List<SeasonCost> fixed,
    boolean fixedProved,
    List<SeasonCost> normalYear,
    List<Turn> turns,
    JsonNode results,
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

  /** A turn or a final purchase. Its figures are null until it has ended. */
  record Turn(
      String run,
      @JsonUnwrapped CampaignPlace place,
      @Nullable Double cost,
      @Nullable Double costPerMmbtu,
      @Nullable Double regretPercent,
      Summary.@Nullable Bidding bidding) {}

  /** The ids of all its runs. */
  List<String> runs() {
    return turns.isEmpty()
        ? seasons.stream().map(Season::run).toList()
        : turns.stream().map(Turn::run).toList();
  }
}
