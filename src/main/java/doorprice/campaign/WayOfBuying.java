package doorprice.campaign;

import doorprice.comparison.Gaps;
import doorprice.comparison.SeasonCost;
import doorprice.comparison.Yardsticks;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one way of setting prices costs in each season.
 *
 * @param key for programs
 */
public record WayOfBuying(String key, String name, List<SeasonCost> seasons) {
  double meanCost() {
    return seasons.stream().mapToDouble(SeasonCost::cost).average().orElseThrow();
  }

  /** Its dearest. */
  SeasonCost worst() {
    return Collections.max(seasons, Comparator.comparingDouble(SeasonCost::cost));
  }

  /**
   * As in "$1,200 less than the best fixed prices in the mean season, and $80 more in the worst".
   */
  public String against(WayOfBuying other) {
    return Text.format(
        "%s than %s in the mean season, and %s in the worst",
        difference(meanCost() - other.meanCost()),
        other.name,
        difference(worst().cost() - other.worst().cost()));
  }

  private static String difference(double dollars) {
    return Math.abs(dollars) < 0.5
        ? "no more"
        : Text.dollars(Math.abs(dollars)) + (dollars < 0 ? " less" : " more");
  }

  /** The two lists side by side, with a row for each price key. */
  public static Table<String> prices(Yardsticks lists, Unit unit) {
    return Table.of(lists.fixed().prices().keySet())
        .column("key", "Price of", Unit.PLAIN, key -> key)
        .column("fixed", "Best fixed", unit, lists.fixed().prices()::get)
        .column("normal_year", "Normal year's", unit, lists.normalYear().prices()::get);
  }

  /** Percentages are of the first. */
  public static Table<WayOfBuying> table(List<WayOfBuying> ways) {
    WayOfBuying base = ways.get(0);
    return Table.of(ways)
        .data("way", WayOfBuying::key)
        .column("name", "Way of buying", Unit.PLAIN, WayOfBuying::name)
        .column("mean_cost", "Mean season", Unit.DOLLARS, WayOfBuying::meanCost)
        .column(
            "percent_above_" + base.key,
            "Above " + base.key,
            Unit.PERCENT,
            way -> Gaps.percentAbove(way.meanCost(), base.meanCost()))
        .column(
            "mean_backup_mmbtu",
            "Backup, MMBtu",
            Unit.WHOLE,
            way ->
                way.seasons.stream().mapToDouble(SeasonCost::backupMmbtu).average().orElseThrow())
        .column("worst_cost", "Worst season", Unit.DOLLARS, way -> way.worst().cost())
        .column("worst_backup_mmbtu", "Its backup", Unit.WHOLE, way -> way.worst().backupMmbtu());
  }
}
