package doorprice.scenario.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;

class CensusShapesTest {
  @Test
  void southCarolinasCountiesTileTheState() {
    CensusShapes.Shapes shapes =
        CensusShapes.around(Scenarios.readBundled("south-carolina").market().catalog().suppliers());

    assertThat(shapes.counties()).hasSize(46).doesNotContainNull();
    assertThat(shapes.states()).hasSize(1);
    assertThat(shapes.counties().stream().mapToDouble(CensusShapesTest::area).sum())
        .isCloseTo(area(shapes.states().get(0)), withinPercentage(0.1));
  }

  @Test
  void anIdThatOnlyLooksLikeACountysGetsNoShape() {
    var inOregon = new Supplier("45001", "Mill", 10, new Site(44, -121));
    var inFrance = new Supplier("45003", "Moulin", 10, new Site(47, 2));

    CensusShapes.Shapes shapes = CensusShapes.around(List.of(inOregon, inFrance));

    assertThat(shapes.counties()).hasSize(2).containsOnlyNulls();
    assertThat(shapes.states()).hasSize(1);
  }

  private static double area(List<double[][]> rings) {
    double twice = 0;
    for (double[][] ring : rings) {
      for (int at = 1; at < ring.length; at++) {
        twice += ring[at - 1][0] * ring[at][1] - ring[at][0] * ring[at - 1][1];
      }
    }
    return Math.abs(twice) / 2;
  }
}
