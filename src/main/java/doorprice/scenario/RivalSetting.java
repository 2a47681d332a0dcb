package doorprice.scenario;

import doorprice.scenario.table.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A setting {@code rivals.NAME.REST}.
 *
 * @param meant the setting that it stands for in that rival's own scenario; for a price, itself
 */
record RivalSetting(String rival, String rest, Setting<?> meant) {
  static final String GROUP = "rivals";
  static final String PREFIX = GROUP + ".";
  static final String PRICES = "prices.";
  static final String PARAMETERS = "parameters.";
  static final String KEYS =
      "a rival has lat and lon, and either prices.FEEDSTOCK or else energy-mmbtu, ash-limit-percent, backup-price,"
          + " cleaning-price, policy, parameters.*, pricing.* and limits.*";

  private static final List<Setting<?>> OF_PLANT =
      List.of(
          Setting.REFINERY_LAT,
          Setting.REFINERY_LON,
          Setting.ENERGY_MMBTU,
          Setting.ASH_LIMIT_PERCENT,
          Setting.BACKUP_PRICE,
          Setting.CLEANING_PRICE,
          Setting.POLICY);

  // A name is part of folders' names.
  private static final Pattern NAME = Pattern.compile("[A-Za-z\\d][\\w-]{0,59}");

  /** Empty if the key is no such setting. */
  static Optional<RivalSetting> of(String key) {
    String[] parts = key.split("\\.", 3);
    return parts.length == 3 && parts[0].equals(GROUP)
        ? meant(parts[2]).map(meant -> new RivalSetting(parts[1], parts[2], meant))
        : Optional.empty();
  }

  private static Optional<Setting<?>> meant(String rest) {
    if (rest.startsWith(PRICES)) {
      return Optional.of(Setting.unlisted(rest, Double.class, Quantity.DOLLARS.max()));
    } else if (rest.startsWith(PARAMETERS) && rest.length() > PARAMETERS.length()) {
      return Optional.of(
          Setting.unlisted(
              Setting.POLICY_PARAMETER_PREFIX + rest.substring(PARAMETERS.length()),
              String.class,
              0));
    }
    List<Setting<?>> sameKey =
        rest.startsWith(LimitSettings.PREFIX)
            ? LimitSettings.of(rest.split("\\.", -1)[1]).all()
            : rest.startsWith("pricing.") ? Setting.all() : List.of();
    return Stream.concat(
            sameKey.stream().filter(setting -> setting.key().equals(rest)),
            OF_PLANT.stream().filter(setting -> setting.key().endsWith("." + rest)))
        .findFirst();
  }

  /** Why a rival cannot have this name. */
  static Optional<String> whyNot(String name) {
    if (name.equalsIgnoreCase(CampaignPlace.REFINERY)) {
      return Optional.of("that is the first buyer's name; give the rival another");
    }
    return NAME.matcher(name).matches()
        ? Optional.empty()
        : Optional.of("name a rival with up to 60 plain letters, digits, _ and -");
  }

  Setting<?> setting() {
    return meant.as(PREFIX + rival + "." + rest);
  }

  boolean isPrice() {
    return rest.startsWith(PRICES);
  }

  boolean isPosition() {
    return meant.equals(Setting.REFINERY_LAT) || meant.equals(Setting.REFINERY_LON);
  }
}
