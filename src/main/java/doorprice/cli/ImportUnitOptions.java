package doorprice.cli;

import doorprice.importing.GivenUnits;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of import that say what a file's numbers are in. */
final class ImportUnitOptions {
  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "Of amounts, where the file leaves it open: tons, tonnes, thousand-tons, green-tons, GJ and so on.")
  private @Nullable String unit;

  @Option(
      names = "--price-unit",
      paramLabel = "UNIT",
      description =
          "Of prices, where the file leaves it open: '$/tonne', '$/green ton', EUR/GJ and so on.")
  private @Nullable String priceUnit;

  @Option(names = "--price-per-tonne", description = "The same as --price-unit '$/tonne'.")
  private boolean pricePerTonne;

  @Option(
      names = "--heat-unit",
      paramLabel = "UNIT",
      description =
          "Of heat, where the file leaves it open: MJ/kg, Btu/lb or MMBtu/ton, and gross or net.")
  private @Nullable String heatUnit;

  @Option(
      names = "--moisture",
      paramLabel = "PERCENT",
      description =
          "The water in green or air-dried weight, to convert it to dry; RESOURCE=PERCENT gives it for one resource. Repeatable.")
  private List<String> moistures = new ArrayList<>();

  @Option(
      names = "--heat",
      paramLabel = "MMBTU",
      description =
          "The heat of a dry ton, to convert energy to tons; also as 18.6MJ/kg, or RESOURCE=MMBTU for one resource. Repeatable.")
  private List<String> heats = new ArrayList<>();

  @Option(
      names = "--exchange-rate",
      paramLabel = "DOLLARS",
      description = "What one unit of the file's currency is worth.")
  private @Nullable Double exchangeRate;

  GivenUnits given() {
    if (pricePerTonne && priceUnit != null) {
      throw new BadInputException("give --price-unit or --price-per-tonne, not both");
    }
    return new GivenUnits(
        unit, pricePerTonne ? "$/tonne" : priceUnit, heatUnit, moistures, heats, exchangeRate);
  }
}
