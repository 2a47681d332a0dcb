package doorprice.scenario.unit;

import doorprice.scenario.unit.StatedUnit.Basis;
import org.jspecify.annotations.Nullable;

/**
 * How numbers in a stated unit become numbers in doorprice's own.
 *
 * @param dryPower the power of the dry share, 1 - moisture, that it multiplies by
 * @param heatPower the power of the heat that it multiplies by
 * @param currency the currency whose rate it multiplies by; empty for dollars
 * @param problem why there is no conversion; null if there is one
 */
public record Conversion(
    double factor, int dryPower, int heatPower, String currency, @Nullable Problem problem) {
  /** Why a unit cannot be converted. */
  public enum Problem {
    UNKNOWN("is not clear"),
    WHICH_TON("is not clear: it may be short tons or metric tonnes"),

    OTHER_KIND("cannot be converted");

    private final String words;

    Problem(String words) {
      this.words = words;
    }

    /** To follow "the unit of X". */
    public String words() {
      return words;
    }
  }

  /** A unit that says nothing is doorprice's own. */
  public static Conversion of(StatedUnit unit, Measurand measurand) {
    return unit.conversions().computeIfAbsent(measurand, first -> workedOut(unit, measurand));
  }

  private static Conversion workedOut(StatedUnit unit, Measurand measurand) {
    Problem problem = problem(unit, measurand);
    if (problem != null) {
      return new Conversion(Double.NaN, 0, 0, "", problem);
    }
    double mass = size(unit, Dimension.MASS);
    double energy = size(unit, Dimension.ENERGY);
    double money = size(unit, Dimension.MONEY);
    double distance = size(unit, Dimension.DISTANCE);
    int byHeat = unit.has(Dimension.ENERGY) && measurand != Measurand.HEAT ? 1 : 0;
    boolean withWater = unit.basis() == Basis.WET || unit.basis() == Basis.AIR_DRIED;
    int wet = withWater && byHeat == 0 ? 1 : 0;
    double times = unit.multiple();
    return switch (measurand) {
      case AMOUNT -> new Conversion(times * mass * energy, wet, -byHeat, "", null);
      case PRICE, PRICE_PER_MILE ->
          new Conversion(
              times * money / (mass * energy * distance), -wet, byHeat, unit.currency(), null);
      case DISTANCE -> new Conversion(times * distance, 0, 0, "", null);
      case HEAT -> new Conversion(times * energy / mass, -wet, 0, "", null);
      case ENERGY -> new Conversion(times * energy, 0, 0, "", null);
      case PERCENT -> new Conversion(times * size(unit, Dimension.SHARE), -wet, 0, "", null);
    };
  }

  /** Whether the numbers are in doorprice's unit already. */
  public boolean changesNothing() {
    return isFactorAlone() && factor == 1;
  }

  /** Whether it needs no moisture, heat or exchange rate. */
  public boolean isFactorAlone() {
    return problem == null && dryPower == 0 && heatPower == 0 && currency.isEmpty();
  }

  /** The converted value; NaN if a figure that it needs is NaN. */
  public double apply(double value, double moisturePercent, double heat, double dollarsPerUnit) {
    double converted = value * factor * (currency.isEmpty() ? 1 : dollarsPerUnit);
    return converted * power(1 - moisturePercent / 100, dryPower) * power(heat, heatPower);
  }

  private static double power(double base, int exponent) {
    return exponent == 0 ? 1 : exponent > 0 ? base : 1 / base;
  }

  private static @Nullable Problem problem(StatedUnit unit, Measurand measurand) {
    if (!unit.understood() && !unit.has(Dimension.OTHER)) {
      return Problem.UNKNOWN;
    }
    boolean both = unit.has(Dimension.MASS) && unit.has(Dimension.ENERGY);
    UnitSize energy = unit.size(Dimension.ENERGY);
    UnitSize mass = unit.size(Dimension.MASS);
    boolean fits =
        switch (measurand) {
          case AMOUNT -> !both && !unit.isPerAmount();
          // A price "in pounds" is more likely in sterling than for a pound.
          case PRICE -> !both && (mass == null || mass.below() || !mass.word().equals("pound"));
          case HEAT ->
              energy == null ? !unit.has(Dimension.MASS) || unit.isPerAmount() : !energy.below();
          default -> true;
        };
    if (!fits
        || unit.basis() == Basis.ASH_FREE
        || !measurand.dimensions().containsAll(unit.dimensions())) {
      return Problem.OTHER_KIND;
    }
    boolean open = mass == null ? measurand == Measurand.HEAT && unit.isMetric() : mass.open();
    return open ? Problem.WHICH_TON : null;
  }

  private static double size(StatedUnit unit, Dimension dimension) {
    UnitSize size = unit.size(dimension);
    return size == null ? 1 : size.value();
  }
}
