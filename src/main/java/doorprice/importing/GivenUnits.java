package doorprice.importing;

import static doorprice.importing.Questions.badOption;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the user says about units, and the figures that some conversions need. */
public final class GivenUnits {
  /** More water than this must be that of green biomass. */
  private static final double MOST_AIR_DRIED = 30;

  private final Map<Measurand, StatedUnit> units = new EnumMap<>(Measurand.class);
  private final FigureByResource moisture;
  private final FigureByResource heat;
  private final double exchangeRate;
  private String currency = "";
  private @Nullable Boolean moistureIsAirDried;

  /** Each moisture and heat is VALUE or RESOURCE=VALUE. */
  public GivenUnits(
      @Nullable String unit,
      @Nullable String priceUnit,
      @Nullable String heatUnit,
      List<String> moistures,
      List<String> heats,
      @Nullable Double exchangeRate) {
    read(unit, Measurand.AMOUNT);
    read(priceUnit, Measurand.PRICE);
    read(heatUnit, Measurand.HEAT);
    moisture = new FigureByResource("--moisture", moistures, GivenUnits::moisturePercent);
    heat = new FigureByResource("--heat", heats, GivenUnits::heatMmbtu);
    if (exchangeRate != null && !(exchangeRate > 0 && exchangeRate < 1e6)) {
      throw badOption("--exchange-rate", exchangeRate, "give the dollars that one is worth");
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

  static String examples(Measurand measurand) {
    return switch (measurand) {
      case AMOUNT -> "tons, tonnes, thousand-tons, green-tons or GJ";
      case PRICE -> "'$/ton', '$/tonne', '$/green ton' or EUR/GJ";
      default -> "MMBtu/ton, MJ/kg or Btu/lb";
    };
  }

  StatedUnit unitOf(@Nullable Measurand measurand) {
    return units.getOrDefault(measurand, StatedUnit.NONE);
  }

  /**
   * The moisture for a weight that is air-dried, or else green; NaN if none was given.
   *
   * @param needed false if the row has its own, so that this one stays free for the other kind
   */
  double moisture(Label resource, boolean airDried, boolean needed) {
    double percent = moisture.of(resource);
    if (needed && !(airDried && percent > MOST_AIR_DRIED)) {
      moistureIsAirDried = Objects.requireNonNullElse(moistureIsAirDried, airDried);
    }
    return Objects.equals(moistureIsAirDried, airDried) ? percent : Double.NaN;
  }

  FigureByResource heat() {
    return heat;
  }

  /** What one unit of its currency is worth. The one rate goes to the first that needs it. */
  double dollarsFor(RowFigure figure) throws Unclear {
    String wanted = figure.conversion().currency();
    currency = currency.isEmpty() ? wanted : currency;
    if (!wanted.isEmpty() && !wanted.equals(currency)) {
      throw figure.unclear(
          "is in " + wanted + " and others are in " + currency + "; import one currency at a time");
    }
    if (!wanted.isEmpty() && Double.isNaN(exchangeRate)) {
      String question =
          "is in " + wanted + "; give the US dollars that one is worth with --exchange-rate";
      throw figure.unclear(question, "--exchange-rate", Questions.BLANK);
    }
    return exchangeRate;
  }

  /** A figure that nothing needed means that the user reads the file otherwise than we do. */
  void reportUnused(InputFaults faults) {
    moisture.reportUnmatched(faults);
    heat.reportUnmatched(faults);
    if (moisture.givenButNeverAsked()) {
      String way = "say what is, with --unit green-tons or --price-unit '$/green ton'";
      faults.fault("--moisture", 0, "nothing is stated to be green or wet; " + way);
    }
    if (!Double.isNaN(exchangeRate) && currency.isEmpty()) {
      String way = "name it, as in --price-unit EUR/tonne";
      faults.fault("--exchange-rate", 0, "no price is in another currency; " + way);
    }
  }

  private void read(@Nullable String words, Measurand measurand) {
    if (words == null) {
      return;
    }
    StatedUnit unit = alone(words);
    boolean kind = measurand == Measurand.HEAT && unit.heatKind() != StatedUnit.HeatKind.UNSTATED;
    if (!(unit.isUnit() || kind) || Conversion.of(unit, measurand).problem() != null) {
      throw badOption(option(measurand), words, "write a unit such as " + examples(measurand));
    }
    units.put(measurand, unit);
  }

  private static double moisturePercent(String text) {
    double percent = number(text.replaceFirst("\\h*%$", ""));
    boolean fraction = percent > 0 && percent < 1 && !text.endsWith("%");
    if (!(percent >= 0 && percent <= 99) || fraction) {
      throw badOption(
          "--moisture", text, "give the water in percent of the weight, as 50 for a half");
    }
    return percent;
  }

  private static double heatMmbtu(String text) {
    String words = text.replaceFirst("^[\\d.]*", "");
    double written = number(text.substring(0, text.length() - words.length()));
    Conversion conversion = Conversion.of(alone(words), Measurand.HEAT);
    double mmbtu = written * conversion.factor();
    if (!conversion.isFactorAlone() || !OwnQuality.isLikelyHeat(mmbtu)) {
      throw badOption("--heat", text, "give MMBtu a dry ton, or add the unit, as in 18.6MJ/kg");
    }
    return mmbtu;
  }

  private static StatedUnit alone(String words) {
    return StatedUnit.of(words).among(List.of()).besideAmountsIn(StatedUnit.NONE);
  }

  private static double number(String text) {
    return text.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(text) : Double.NaN;
  }
}
