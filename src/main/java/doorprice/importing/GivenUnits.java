package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.InputFaults;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import doorprice.support.BadInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user says about units, and the figures that some conversions need. */
public final class GivenUnits {
  private static final double MOST_MOISTURE = 99;

  private final Map<Measurand, StatedUnit> units = new EnumMap<>(Measurand.class);
  private final FigureByResource moisture;
  private final FigureByResource heat;
  private final double exchangeRate;
  private String currency = "";

  /** Each moisture and heat is VALUE or RESOURCE=VALUE. */
  public GivenUnits(
      @Nullable String unit,
      @Nullable String priceUnit,
      @Nullable String heatUnit,
      List<String> moistures,
      List<String> heats,
      @Nullable Double exchangeRate) {
    read(unit, Measurand.AMOUNT, "tons, tonnes, thousand-tons, green-tons or GJ");
    read(priceUnit, Measurand.PRICE, "$/ton, $/tonne, '$/green ton' or EUR/GJ");
    read(heatUnit, Measurand.HEAT, "MMBtu/ton, MJ/kg or Btu/lb");
    moisture = new FigureByResource("--moisture", moistures, GivenUnits::moisturePercent);
    heat = new FigureByResource("--heat", heats, GivenUnits::heatMmbtu);
    if (exchangeRate != null && !(exchangeRate > 0 && exchangeRate < 1e6)) {
      throw new BadInputException(
          "--exchange-rate takes the dollars that one unit of the file's currency is worth, above 0");
    }
    this.exchangeRate = exchangeRate == null ? Double.NaN : exchangeRate;
  }

  /** The option that gives the unit of amounts, prices or heats. */
  static String option(Measurand measurand) {
    return switch (measurand) {
      case AMOUNT -> "--unit";
      case PRICE -> "--price-unit";
      default -> "--heat-unit";
    };
  }

  StatedUnit unitOf(Measurand measurand) {
    return units.getOrDefault(measurand, StatedUnit.NONE);
  }

  FigureByResource moisture() {
    return moisture;
  }

  FigureByResource heat() {
    return heat;
  }

  /** NaN if none was given, or if the rate has gone to another currency. */
  double dollarsFor(String wanted) {
    currency = currency.isEmpty() ? wanted : currency;
    return currency.equals(wanted) ? exchangeRate : Double.NaN;
  }

  /** The first currency that needed a rate. */
  String currency() {
    return currency;
  }

  /** A figure that nothing needed means that the user reads the file otherwise than we do. */
  void reportUnused(InputFaults faults, Suggestions suggestions) {
    moisture.reportUnmatched(faults);
    heat.reportUnmatched(faults);
    if (moisture.givenButNeverAsked()) {
      faults.fault(
          "--moisture",
          0,
          "nothing is stated to be green or wet; say what is, with --unit green-tons or --price-unit '$/green ton'");
      if (!units.containsKey(Measurand.AMOUNT)) {
        suggestions.add("--unit", "green-tons");
      }
    }
    if (!Double.isNaN(exchangeRate) && currency.isEmpty()) {
      faults.fault(
          "--exchange-rate",
          0,
          "no price is in another currency; name it, as in --price-unit EUR/tonne");
    }
  }

  private void read(@Nullable String words, Measurand measurand, String examples) {
    if (words == null) {
      return;
    }
    StatedUnit unit = StatedUnit.of(words).besideAmountsIn(StatedUnit.NONE);
    if (!unit.isUnit() || Conversion.of(unit, measurand).problem() != null) {
      throw new BadInputException(
          option(measurand)
              + " "
              + quote(words)
              + " is not known, or not clear; write such as "
              + examples);
    }
    units.put(measurand, unit);
  }

  private static double moisturePercent(String text) {
    double percent = number(text.replaceFirst("\\h*%$", ""));
    boolean fraction = percent > 0 && percent < 1 && !text.endsWith("%");
    if (!(percent >= 0 && percent <= MOST_MOISTURE) || fraction) {
      throw new BadInputException(
          "--moisture "
              + quote(text)
              + ": give the water in percent of the green weight, as 50 for a half");
    }
    return percent;
  }

  private static double heatMmbtu(String text) {
    String words = text.replaceFirst("^[\\d.]*", "");
    StatedUnit unit = StatedUnit.of(words).besideAmountsIn(StatedUnit.NONE);
    double written = number(text.substring(0, text.length() - words.length()));
    double mmbtu =
        Conversion.of(unit, Measurand.HEAT).apply(written, Double.NaN, Double.NaN, Double.NaN);
    if (!OwnQuality.isLikelyHeat(mmbtu)) {
      throw new BadInputException(
          "--heat "
              + quote(text)
              + ": give MMBtu a dry short ton (wood has about 16), or add the unit, as in 18.6MJ/kg");
    }
    return mmbtu;
  }

  private static double number(String text) {
    return text.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(text) : Double.NaN;
  }
}
