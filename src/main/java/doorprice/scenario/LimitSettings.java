package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.risk.Limit;
import doorprice.risk.VariesBy;
import doorprice.scenario.table.Cells;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The settings under {@code limits.NAME}, which exist once a scenario names the property. */
record LimitSettings(
    Setting<Double> max, Setting<Double> min, Setting<Double> risk, Setting<VariesBy> variesBy) {
  static final String PREFIX = "limits.";

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]{0,59}");

  static LimitSettings of(String property) {
    String group = PREFIX + property + ".";
    double most = PropertyColumns.quantityOf(property).max();
    return new LimitSettings(
        Setting.unlisted(group + "max", Double.class, most),
        Setting.unlisted(group + "min", Double.class, most),
        Setting.unlisted(group + "risk", Double.class, 1),
        Setting.unlisted(group + "varies-by", VariesBy.class, 0));
  }

  List<Setting<?>> all() {
    return List.of(max, min, risk, variesBy);
  }

  Setting<Double> value(Limit.Side side) {
    return side == Limit.Side.MAX ? max : min;
  }

  /** Why a property cannot have this name beside the others. Headers match it loosely. */
  static Optional<String> whyNot(String name, Collection<String> others) {
    String key = Cells.key(name);
    if (!NAME.matcher(name).matches() || key.isEmpty()) {
      return Optional.of("start a property's name with a letter, and use letters, digits, _ and -");
    }
    if (key.matches("ash(min|mode|max)?")) {
      return Optional.of(
          "for ash, set refinery.ash-limit-percent, risk.ash and quality.ash-varies-by");
    }
    if (key.matches("heat(min|mode|max)?|energy")) {
      return Optional.of(
          "for energy, set refinery.energy-mmbtu, risk.energy and quality.heat-varies-by");
    }
    if (key.equals(Feedstock.MOISTURE) && !name.equals(key)) {
      return Optional.of("write " + PREFIX + key);
    }
    if (name.matches("(?i).*[_-](min|mode|max)")) {
      return Optional.of("name the property alone, as in limits.chlorine.max");
    }
    if (List.of(ScenarioWriter.BASIS_COLUMN, CellSetting.FACTOR).contains(key)
        || Arrays.stream(Schema.values())
            .filter(table -> table.compareTo(Schema.YIELDS) < 0)
            .flatMap(table -> table.columns().stream())
            .anyMatch(column -> Cells.key(column).equals(key))) {
      return Optional.of("the column " + name + " has another use, and is no property of a blend");
    }
    return others.stream()
        .filter(other -> withoutEnd(other).equals(withoutEnd(name)))
        .findFirst()
        .map(other -> "it would read the same column as " + PREFIX + other + "; use one name");
  }

  private static String withoutEnd(String name) {
    return Cells.key(name).replaceFirst("(min|mode|max)$", "");
  }
}
