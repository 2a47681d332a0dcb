package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Supplier;
import doorprice.support.Seeds;
import java.util.List;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final long SEED = 7;
  private static final int COUNT = 5000;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.77, 4.1})
  void drawsWhatCommonsMathDraws(double mode) {
    Samples samples = draw(new Feedstock("pine", 0.3, mode, 4.1, 14.2, 17.9, 1, 0, 0, 0, 0));

    var ash = new TriangularDistribution(Seeds.stream(SEED, "ASH", "pine", "s"), 0.3, mode, 4.1);
    var heat = new UniformRealDistribution(Seeds.stream(SEED, "ENERGY", "pine"), 14.2, 17.9);
    assertThat(samples.ashPercent()[0]).isEqualTo(ash.sample(COUNT));
    assertThat(samples.heatMmbtu()[0]).isEqualTo(heat.sample(COUNT));
  }

  @Test
  void aQualityThatDoesNotVaryIsExact() {
    Samples samples = draw(new Feedstock("pine", 0.3, 0.3, 0.3, 14.2, 14.2, 1, 0, 0, 0, 0));

    assertThat(samples.ashPercent()[0]).containsOnly(0.3);
    assertThat(samples.heatMmbtu()[0]).containsOnly(14.2);
  }

  private static Samples draw(Feedstock feedstock) {
    var catalog =
        new Catalog(
            List.of(feedstock), List.of(new Supplier("s", "s", 1, null)), List.of(new Line(0, 0)));
    var requirements =
        new Requirements(
            catalog,
            new Requirements.Demand(1, 0.3, VariesBy.FEEDSTOCK),
            List.of(new Limit("ash", Limit.Side.MAX, 1, 0.3, VariesBy.SUPPLIER)),
            Remedies.NONE);
    return new Sampler(requirements, SEED).draw(COUNT);
  }
}
