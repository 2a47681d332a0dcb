package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.market.Bracket;
import doorprice.market.LabResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A scenario's own tables in other units. */
class StatedUnitsTest {
  @TempDir Path folder;

  private static final String ROWS = "35013,pine,50,3413";

  private Sandbox withSupply(String rows) {
    return Sandbox.in(folder)
        .put("supply.csv", rows.replace('~', '\n'))
        .put(
            "scenario.conf",
            "format = 1, quality.samples-file = ignore, refinery { energy-mmbtu = 3000, ash-limit-percent = 1 }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supplier,feedstock,price ($/Mg),tons (Mg)~35013,pine,55,1000",
        "supplier,feedstock,price_per_tonne,tonnes~35013,pine,55,1000",
        "supplier,feedstock,price ($/t),tons (thousand tonnes)~35013,pine,55,1",
        "supplier,feedstock,price,tons~,,$/Mg,Mg~35013,pine,55,1000",
        "supplier,feedstock,price,per what,tons,measured in~35013,pine,55,USD/tonne,1000000,kg",
        "supplier,feedstock,price,tons~35013,pine,55 $/Mg,1000 Mg"
      })
  void aUnitIsConvertedWhereverItIsStated(String supply) {
    Scenario scenario = withSupply(supply).read();
    Bracket bracket = scenario.market().curves().get(0).brackets().get(0);

    assertThat(bracket.farmgateCost()).isCloseTo(49.895161, within(1e-6));
    assertThat(bracket.tons()).isCloseTo(1102.311311, within(1e-6));
    assertThat(scenario.warnings()).filteredOn(text -> text.contains("was converted")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supplier,feedstock,price ($/t),tons (t)~35013,pine,55,1000",
        "supplier,feedstock,price ($/dry ton),tons (dt per year)~35013,pine,55,1000",
        "supplier,feedstock,price,price ($/Mg),tons,tons (wet)~35013,pine,55,60,1000,2000",
        "supplier,feedstock,price,tons,from,area,area_unit~35013,pine,55,1000,MT,12,ha"
      })
  void ourOwnUnitAndExtraColumnsChangeNothing(String supply) {
    Scenario scenario = withSupply(supply).read();

    assertThat(scenario.market().curves().get(0).brackets()).containsExactly(new Bracket(55, 1000));
    assertThat(scenario.warnings()).noneMatch(text -> text.contains("converted"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price ($/MMBtu),tons~35013,pine,3,9|1: price is given as|without a heat",
        "price,tons (green)~35013,pine,3,9|1: tons is given as|without a moisture",
        "price,tons,currency~35013,pine,3,9,EUR|2: price is given as|without an exchange rate",
        "price,tons,unit~35013,pine,3,9,dt~04003,pine,3,9,acres|3: tons is given as|cannot be converted",
        "price,tons,unit~35013,pine,3,9,sacks|2: tons is given as|is not clear",
        "price,tons (Mg),unit~35013,pine,3,9,short tons|2: tons is given as|is not clear"
      })
  void whatCannotBeConvertedIsRefused(String supply, String place, String cause) {
    assertThat(withSupply("supplier,feedstock," + supply).faults())
        .singleElement()
        .asString()
        .startsWith("supply.csv:" + place)
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "miles (km)~35013,100",
        "km~35013,100",
        "distance_km,lat,lon~35013,100,32,-106",
        "miles,unit~35013,100,km"
      })
  void kilometresBecomeMiles(String suppliers) {
    Sandbox sandbox =
        withSupply("supplier,feedstock,price,tons~" + ROWS)
            .put("suppliers.csv", "supplier," + suppliers.replace('~', '\n'));

    assertThat(sandbox.read().market().catalog().supplierOf(0).miles())
        .isCloseTo(62.137119, within(1e-6));
  }

  @Test
  void heatInBtuAPoundMayHaveAThousandsSeparator() {
    Sandbox sandbox =
        Sandbox.in(folder)
            .put("measurements.csv", "feedstock,ash (g/kg),heat (Btu/lb)\npine,6,\"8,500\"\n");

    LabResult result =
        sandbox.read().market().catalog().feedstocks().get(0).labResults().rows().get(0);
    assertThat(result.ash()).isCloseTo(0.6, within(1e-12));
    assertThat(result.heat()).isCloseTo(17, within(1e-12));
  }

  @Test
  void aUnitInATitleIsPointedOut() {
    Scenario scenario =
        withSupply("Supply in thousand tonnes~supplier,feedstock,price,tons~" + ROWS).read();

    assertThat(scenario.market().maxTons()).containsExactly(3413);
    assertThat(scenario.warnings())
        .anyMatch(text -> text.contains(":1: this line mentions 'thousand tonnes'"));
  }
}
