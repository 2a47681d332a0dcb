package doorprice.scenario;

import doorprice.scenario.table.Quantity;
import java.util.Optional;

/** A setting {@code feedstocks.NAME.COLUMN}, which overrides a cell of feedstocks.csv. */
record CellSetting(String feedstock, String column) {
  static final String PREFIX = "feedstocks.";

  /** It is no column of the file: it scales the feedstock's tons. */
  static final String FACTOR = "factor";

  /** Empty if the key has another form. A feedstock's name may hold dots. */
  static Optional<CellSetting> of(String key) {
    int lastDot = key.lastIndexOf('.');
    return key.startsWith(PREFIX) && lastDot > PREFIX.length()
        ? Optional.of(
            new CellSetting(key.substring(PREFIX.length(), lastDot), key.substring(lastDot + 1)))
        : Optional.empty();
  }

  Setting<Double> setting() {
    Quantity quantity = FeedstockRow.quantityOf(column);
    return Setting.unlisted(
        PREFIX + feedstock + "." + column,
        Double.class,
        column.equals(FACTOR) ? Setting.SUPPLY_FACTOR.max() : quantity.max());
  }
}
