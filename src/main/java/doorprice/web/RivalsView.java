package doorprice.web;

import doorprice.market.Hold;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.Site;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The buyers of a run among rivals.
 *
 * @param buyer whose run it is
 * @param buyers all of them, in an order that is the same throughout a campaign
 * @param holds the other buyers', when the run began
 * @param floors by price key
 */
record RivalsView(String buyer, List<Buyer> buyers, List<Held> holds, double[] floors) {
  record Buyer(String name, @Nullable Site site) {}

  /** The supplier and the feedstock are given by their positions. */
  record Held(int supplier, int feedstock, String buyer, double tons) {}

  /** Null if it has no rivals. */
  static @Nullable RivalsView of(ServedRun folder, Scenario scenario) {
    Settings own = scenario.settings();
    if (!own.hasRivals()) {
      return null;
    }
    // Only a campaign's own settings say where its other buyers are.
    Settings whole = own;
    if (folder.season() != null) {
      ServedRun.requireNoLinksOutOf(folder.parent());
      whole = Scenarios.readSettings(folder.parent());
    }
    var buyers = new LinkedHashMap<String, Buyer>();
    Site refinery =
        whole.isSet(Setting.REFINERY_LAT) && !whole.isSet(Setting.TURN)
            ? new Site(whole.get(Setting.REFINERY_LAT), whole.get(Setting.REFINERY_LON))
            : null;
    buyers.put(CampaignPlace.REFINERY, new Buyer(CampaignPlace.REFINERY, refinery));
    whole
        .rivals()
        .forEach(rival -> buyers.put(rival.name(), new Buyer(rival.name(), rival.site())));
    String buyer = own.place().buyer();
    buyers.put(buyer, new Buyer(buyer, scenario.refinery()));
    Market market = scenario.market();
    var holds = new ArrayList<Held>();
    for (int place = 0; place < market.curves().size(); place++) {
      Line line = market.catalog().lines().get(place);
      for (Hold hold : market.curves().get(place).holds().all()) {
        holds.add(new Held(line.supplier(), line.feedstock(), hold.buyer(), hold.tons()));
        buyers.putIfAbsent(hold.buyer(), new Buyer(hold.buyer(), null));
      }
    }
    Pricing pricing = market.catalog().pricing();
    return new RivalsView(
        buyer,
        List.copyOf(buyers.values()),
        holds,
        IntStream.range(0, pricing.keys().size()).mapToDouble(pricing::floor).toArray());
  }
}
