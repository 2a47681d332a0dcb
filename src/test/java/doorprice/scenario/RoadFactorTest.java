package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.market.Supplier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The road factor multiplies the miles that come from positions, once. */
class RoadFactorTest {
  private static final String KEY = "haulage.road-factor";

  @TempDir Path temp;

  private Scenario oneStatedOnePlaced() {
    return Sandbox.in(temp.resolve("in"))
        .put("suppliers.csv", "supplier,miles,lat,lon\n04003,70,32,-107\n35013,,33,-107\n")
        .edit("scenario.conf", text -> text + "refinery { lat = 32, lon = -107 }\n")
        .read();
  }

  private static List<Double> miles(Scenario scenario) {
    return scenario.market().catalog().suppliers().stream().map(Supplier::miles).toList();
  }

  @Test
  void itLengthensComputedMilesWithTheirHaulageAndRing() {
    Scenario straight = oneStatedOnePlaced().with(Map.of("pricing.zones", "80"));
    Scenario byRoad = straight.with(Map.of(KEY, "1.3"));
    double road = 1.3 * miles(straight).get(1);

    assertThat(miles(byRoad)).containsExactly(70.0, road);
    assertThat(byRoad.market().curves().get(2).haulage()).isEqualTo(20.53 + 0.046 * road);
    assertThat(byRoad.market().catalog().pricing().zoneOf(1))
        .isNotEqualTo(straight.market().catalog().pricing().zoneOf(1));
  }

  @Test
  void aStoredScenarioAppliesItOnceAndCanOverrideIt() {
    Scenario straight = oneStatedOnePlaced();
    Scenario byRoad = straight.with(Map.of(KEY, "1.3"));
    Path out = temp.resolve("out");
    Scenarios.write(byRoad, out);

    assertThat(Scenarios.read(out, Map.of())).isEqualTo(byRoad);
    assertThat(Scenarios.read(out, Map.of(KEY, "2"))).isEqualTo(byRoad.with(Map.of(KEY, "2")));
    assertThat(Scenarios.read(out, Map.of(KEY, ""))).isEqualTo(straight);
    Scenarios.write(straight, out);
    assertThat(out.resolve("scenario.conf")).content().doesNotContain("road");
  }

  @Test
  void itWarnsWhereEveryDistanceIsStated() {
    Map<String, String> set = Map.of(KEY, "1.3");

    assertThat(Scenarios.open("tiny", set).warnings())
        .anyMatch(one -> one.startsWith(KEY + " has no effect"));
    assertThat(oneStatedOnePlaced().with(set).warnings()).noneMatch(one -> one.contains(KEY));
  }
}
