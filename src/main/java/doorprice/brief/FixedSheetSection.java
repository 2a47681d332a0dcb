package doorprice.brief;

import doorprice.campaign.WayOfBuying;
import doorprice.comparison.Yardsticks;
import doorprice.report.StopCause;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.Seasons;
import doorprice.support.Text;
import java.util.List;
import java.util.Objects;

/** The one sheet to post through good and bad harvests, beside that of the normal year. */
record FixedSheetSection(Seasons seasons, Yardsticks sheets) {
  private static final int MOST_PRICES_SHOWN = 24;

  Table<String> prices() {
    return WayOfBuying.prices(sheets, Unit.PRICE);
  }

  List<Part> parts() {
    var fixed = new WayOfBuying("fixed", "the best fixed sheet", sheets.fixed().seasons());
    var normal =
        new WayOfBuying("normal_year", "the normal year's sheet", sheets.normalYear().seasons());
    String proof =
        StopCause.of(sheets.fixed().status())
            .map(
                cause ->
                    Text.format(
                        "It is not proved, but none costs less than %s in the mean season: %s.",
                        Text.dollars(
                            Objects.requireNonNull(sheets.fixed().bound()) / seasons.count()),
                        cause))
            .orElse("It is proved optimal.");
    boolean few = prices().rows().size() <= MOST_PRICES_SHOWN;
    return List.of(
        new Part(
            "The best fixed sheet",
            List.of(
                Text.format(
                    "This one sheet costs least over %s, with yields %s.",
                    Text.count(seasons.count(), "season"), seasons.origin()),
                proof,
                few ? "" : "Its prices are in fixed-sheet.csv."),
            few ? prices() : Table.empty()),
        new Part(
            "Both sheets, over those seasons",
            List.of(
                Text.format("Posting %s costs %s.", normal.name(), normal.against(fixed)),
                "Every cost includes the backup."),
            WayOfBuying.table(List.of(fixed, normal))));
  }
}
