package doorprice.importing;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Site;
import doorprice.scenario.MarketBuilder;
import doorprice.scenario.PaperFeedstock;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scenario.conf of an import: a demand and an ash limit at which its market works. */
record StartingSettings(List<Path> files, @Nullable Site refinery, Map<String, String> overrides) {
  private static final int HIGHEST_ASH_LIMIT_TENTHS = 1_000;

  /** The paper's ash limit if it is sure to be met, and else the lowest that is. */
  Settings of(MarketBuilder builder) {
    double usual =
        BigDecimal.valueOf(Math.min(Math.max(builder.usualDemandMmbtu(), 1e-6), 1e13))
            .round(new MathContext(3, RoundingMode.DOWN))
            .doubleValue();
    Settings given = with(usual, 1);
    double demand =
        given
            .find(Setting.TONS)
            .map(tons -> tons * builder.mmbtuPerTon())
            .orElse(given.get(Setting.ENERGY_MMBTU));
    int lowest = (int) (10 * PaperFeedstock.ASH_LIMIT_PERCENT);
    for (int tenths = lowest; tenths <= HIGHEST_ASH_LIMIT_TENTHS; tenths++) {
      if (builder.certainMmbtu(tenths / 10.0) >= demand) {
        return with(demand, tenths / 10.0);
      }
    }
    return with(demand, PaperFeedstock.ASH_LIMIT_PERCENT);
  }

  Settings with(double demandMmbtu, double ashLimitPercent) {
    var values = new HashMap<String, String>();
    List<String> names = files.stream().limit(3).map(file -> "" + file.getFileName()).toList();
    String more = files.size() > names.size() ? " and others." : ".";
    values.put(Setting.NOTE.key(), "Imported from " + String.join(", ", names) + more);
    values.put(Setting.ENERGY_MMBTU.key(), digits(demandMmbtu));
    values.put(Setting.ASH_LIMIT_PERCENT.key(), digits(ashLimitPercent));
    if (refinery != null) {
      values.put(Setting.REFINERY_LAT.key(), digits(refinery.lat()));
      values.put(Setting.REFINERY_LON.key(), digits(refinery.lon()));
    }
    values.putAll(overrides);
    return Settings.of(values);
  }
}
