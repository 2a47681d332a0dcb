package doorprice.scenario.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.support.Fuzz;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The factors are from the units' definitions: a short ton is 907.18474 kg, and a Btu 1,055.056 J.
 */
class ConversionTest {
  private static Conversion ofHeader(String header, Measurand measurand) {
    StatedUnit unit = StatedUnit.inHeader(header);
    return Conversion.of(unit.besideAmountsIn(StatedUnit.NONE), measurand);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "production|AMOUNT|1",
        "Production (dry short tons/yr)|AMOUNT|1",
        "tons_MN|AMOUNT|1",
        "green_waste_tons|AMOUNT|1",
        "bale_tons|AMOUNT|1",
        "cotton|AMOUNT|1",
        "tons (Mg)|AMOUNT|1.1023113",
        "DryMetricTons|AMOUNT|1.1023113",
        "tons_metric|AMOUNT|1.1023113",
        "Mg yr-1|AMOUNT|1.1023113",
        "drytonnes|AMOUNT|1.1023113",
        "amount [kg]|AMOUNT|0.0011023113",
        "long tons|AMOUNT|1.12",
        "tons ('000)|AMOUNT|1000",
        "supply (1,000 odt)|AMOUNT|1000",
        "supply_kt|AMOUNT|1102.3113",
        "supply (10^6 Mg)|AMOUNT|1102311.3",
        "wet tons|AMOUNT|0.6",
        "tons at 40% moisture|AMOUNT|0.6",
        "Potential (PJ)|AMOUNT|59238.57",
        "GWh|AMOUNT|213.25885",
        "price (2016 $/dt at roadside)|PRICE|1",
        "Biomass Price (farmgate)|PRICE|1",
        "price ($/Mg)|PRICE|0.90718474",
        "price_usd_per_tonne|PRICE|0.90718474",
        "PricePerMg|PRICE|0.90718474",
        "price ($ Mg⁻¹)|PRICE|0.90718474",
        "price (cents/lb)|PRICE|20",
        "price ($/100 kg)|PRICE|9.0718474",
        "price ($/green ton)|PRICE|1.6666667",
        "price ($/MMBtu)|PRICE|16",
        "Cost (€/GJ)|PRICE|33.761787",
        "Cost (M€/GWh)|PRICE|9378.2742",
        "price (C$/odt)|PRICE|1.8143695",
        "price (MX$/tonne)|PRICE|1.8143695",
        "price ($A)|PRICE|2",
        "price (k$)|PRICE|1000",
        "Ash (w-% d)|PERCENT|1",
        "price (EUR/t)|PRICE|1.8143695",
        "haul_per_mile ($/t/km)|PRICE_PER_MILE|1.4599723",
        "distance_km|DISTANCE|0.62137119",
        "miles (m)|DISTANCE|0.00062137119",
        "CV MJ/kg db|HEAT|0.85984523",
        "heat (GJ/t)|HEAT|0.85984523",
        "HHV (Btu/lb)|HEAT|0.002",
        "btu_ton|HEAT|0.000001",
        "Ash (wt% ar)|PERCENT|1.6666667",
        "ash (g/kg)|PERCENT|0.1",
        "ash_fraction|PERCENT|100"
      })
  void aHeaderGivesItsFactor(String header, Measurand measurand, double factor) {
    // 40 % moisture, 16 MMBtu a ton, and 2 dollars for a unit of any other currency.
    assertThat(ofHeader(header, measurand).apply(1, 40, 16, 2))
        .isCloseTo(factor, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amount (t)|AMOUNT|WHICH_TON",
        "Production (Mt)|AMOUNT|WHICH_TON",
        "amount (M tons)|AMOUNT|UNKNOWN",
        "amount (sacks)|AMOUNT|UNKNOWN",
        "total_acres|AMOUNT|UNKNOWN",
        "tons per acre|AMOUNT|OTHER_KIND",
        "tons/day|AMOUNT|OTHER_KIND",
        "amount (t d-1)|AMOUNT|OTHER_KIND",
        "amount (kilo tons)|AMOUNT|WHICH_TON",
        "amount (wet dry tons)|AMOUNT|UNKNOWN",
        "price (pounds per ton)|PRICE|UNKNOWN",
        "price ($/ton in Chile)|PRICE|UNKNOWN",
        "price_birr_per_tonne|PRICE|UNKNOWN",
        "daily tons|AMOUNT|OTHER_KIND",
        "amount (Mtonnes)|AMOUNT|WHICH_TON",
        "volume (m³)|AMOUNT|OTHER_KIND",
        "amount ($/ton)|AMOUNT|OTHER_KIND",
        "price per sack|PRICE|UNKNOWN",
        "price (birr/t)|PRICE|UNKNOWN",
        "price ($/bale)|PRICE|OTHER_KIND",
        "price ($/Mbtu)|PRICE|OTHER_KIND",
        "distance (hours)|DISTANCE|OTHER_KIND",
        "heat (GJ)|HEAT|WHICH_TON",
        "heat (MJ/kg daf)|HEAT|OTHER_KIND"
      })
  void whatCouldBeMisreadHasNoFactor(
      String header, Measurand measurand, Conversion.Problem problem) {
    assertThat(ofHeader(header, measurand).problem()).isEqualTo(problem);
  }

  @Test
  void twoStatementsCompleteEachOtherOrAreRefused() {
    StatedUnit thousands = StatedUnit.inHeader("amount (thousands)");
    StatedUnit tonnes = StatedUnit.of("tonnes");

    assertThat(Conversion.of(tonnes.over(thousands), Measurand.AMOUNT).factor())
        .isCloseTo(1102.3113, within(1e-4));
    assertThat(StatedUnit.of("thousand tons").over(thousands).multiple()).isEqualTo(1000);
    assertThat(StatedUnit.of("short tons").over(tonnes).understood()).isFalse();
    assertThat(StatedUnit.of("wet").over(StatedUnit.of("dry tons")).understood()).isFalse();
  }

  @Property(seed = "1", tries = 1_000)
  void anyTextGivesAFactorOrAProblem(@ForAll("units") String text, @ForAll Measurand measurand) {
    Fuzz.givesAValueOrAClearError(
        () -> {
          ContentUnit.in(text);
          for (StatedUnit unit :
              List.of(
                  StatedUnit.inHeader(text),
                  StatedUnit.of(text),
                  StatedUnit.inResourceName(text))) {
            Conversion conversion =
                Conversion.of(
                    unit.among(List.of(unit)).besideAmountsIn(StatedUnit.OWN_TON), measurand);
            if (conversion.problem() == null) {
              assertThat(conversion.factor()).isPositive().isFinite();
            }
          }
        });
  }

  @Property(seed = "2", tries = 500)
  void aUnitWithAnUnknownWordNeverConverts(
      @ForAll("units") String before, @ForAll("units") String after, @ForAll Measurand measurand) {
    String words = (before + " zorp " + after).replaceAll("[()\\[\\]]", " ");
    assertThat(Conversion.of(StatedUnit.of(words), measurand).problem()).isNotNull();
    assertThat(ofHeader("amount (" + words + ")", measurand).problem()).isNotNull();
  }

  @Provide
  Arbitrary<String> units() {
    return Fuzz.texts(
        "(~)~[~/~ per ~ unit~ ~_~$~€~MX~t~ton~odt~dt~Mg~kilo~0~1000~10^~9~³~1e~x~m~k~billion~GJ~%~wet~dry~ad~d~net~ash free~-1~price~as is");
  }
}
