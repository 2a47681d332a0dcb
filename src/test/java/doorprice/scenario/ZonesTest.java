package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZonesTest {
  @TempDir Path temp;

  private Sandbox withSuppliers(String zones, String suppliers) {
    return Sandbox.in(temp.resolve("in"))
        .edit("scenario.conf", text -> text + "pricing.zones = " + zones + "\n")
        .put("suppliers.csv", suppliers.replace('|', '\n'));
  }

  private static List<String> keys(Scenario scenario) {
    return scenario.market().catalog().pricing().keyNames();
  }

  @Test
  void aSupplierOnAnEdgeIsInTheNearerRing() {
    Scenario scenario = withSuppliers("40/80.5", "supplier,miles|35013,80.5|04003,40").read();

    assertThat(keys(scenario)).containsExactly("pine@1", "pine@2", "bark@1");
    assertThat(scenario.warnings())
        .anyMatch(warning -> warning.contains("leaves ring 3 with no supplier"));
  }

  @Test
  void ringsFollowTheRefinery() {
    Scenario scenario =
        Sandbox.in(temp).read().with(Map.of("pricing.zones", "50", "pricing.freight-share", "1"));
    Map<String, String> atCochise = Map.of("refinery.lat", "31.88", "refinery.lon", "-109.75");

    assertThat(keys(scenario)).contains("bark@2");
    assertThat(keys(scenario.with(atCochise))).contains("bark@1");
    assertThat(scenario.with(atCochise).market().catalog().pricing().freight(0))
        .isCloseTo(20.53, within(0.01));
  }

  @Test
  void namedZonesStayWithTheirSuppliersWhenWritten() {
    Scenario scenario =
        withSuppliers("none", "Zone,supplier,miles|\"=East, far\",35013,90|West,04003,10").read();
    Scenarios.write(scenario, temp.resolve("out"));

    Scenario copy = Scenarios.read(temp.resolve("out"), Map.of("pricing.zones", "column"));

    assertThat(keys(copy)).containsExactly("pine@=East, far", "pine@West", "bark@West");
    assertThat(copy).isEqualTo(scenario.with(Map.of("pricing.zones", "column")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "supplier,miles|35013,9|04003,1; suppliers.csv:1: pricing.zones = column needs a column named zone",
        "supplier,miles,zone|35013,9,a|04003,1,; suppliers.csv:3: supplier '04003' has no zone",
        "supplier,miles,zone,Zone|35013,9,a,b|04003,1,a,b; suppliers.csv:1: two columns are named zone"
      })
  void aColumnsFaultsCountOnlyWhenItIsUsed(String suppliers, String fault) {
    assertThat(withSuppliers("column", suppliers).faults())
        .singleElement()
        .asString()
        .startsWith(fault);
    assertThat(keys(withSuppliers("none", suppliers).read())).containsExactly("pine", "bark");
  }

  @ParameterizedTest
  @CsvSource({"North, north", "01, 1", "Pee Dee, PeeDee"})
  void zonesThatDifferOnlyInSpellingGetAWarning(String first, String second) {
    Sandbox sandbox =
        withSuppliers("column", "supplier,miles,zone|35013,9," + first + "|04003,1," + second);

    assertThat(sandbox.read().warnings())
        .anyMatch(
            warning ->
                warning.contains("suppliers.csv:3: zones '" + first + "' and '" + second + "'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"80/40", "40/40", "\"40,80\"", "[40, 80]", "-5", "40/", "rings", "NaN", "40km"})
  void aValueThatNamesNoZonesIsRefusedWithItsLine(String zones) {
    assertThat(withSuppliers(zones, "supplier,miles|35013,9|04003,1").faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:7: pricing.zones = ")
        .contains("40/80");
  }

  @Test
  void edgesHaveOneSpelling() {
    assertThat(
            withSuppliers("\" 040.0 / 80\"", "supplier,miles|35013,9|04003,1")
                .read()
                .paymentRule()
                .zones())
        .isEqualTo("40/80");
  }

  @Test
  void aKeyThatIsAlsoAFeedstockIsRefused() {
    Sandbox sandbox = withSuppliers("50", "supplier,miles|35013,9|04003,1");
    Sandbox.TABLES.forEach(table -> sandbox.edit(table, text -> text.replace("bark", "pine@1")));

    assertThat(sandbox.faults())
        .singleElement()
        .asString()
        .contains("'pine@1' would name two different prices");
  }
}
