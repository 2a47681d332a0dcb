package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.market.Feedstock;
import doorprice.support.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SumQuantileTest {
  private static QualityDistribution ashAround(double mode) {
    var feedstock = new Feedstock("f", 0.6 * mode, mode, 1.4 * mode, 15, 18, 0.75, 0, 0, 0, 0);
    return QualityDistribution.of(Requirement.ASH, feedstock);
  }

  // A tangent above the quantile would rule out safe purchases.
  @Test
  void farInTheTailNoTangentRisesAboveTheQuantile() {
    QualityDistribution[] ash = {ashAround(0.5), ashAround(1.3)};
    List<double[]> blends =
        IntStream.range(0, 200).mapToObj(i -> new double[] {1, 0.2 + i / 1000.0}).toList();
    List<double[]> tangents =
        blends.stream().map(blend -> SumQuantile.gradient(ash, blend, 5e-5)).toList();

    for (int i = 0; i < blends.size(); i++) {
      double[] blend = blends.get(i);
      double highest =
          tangents.stream().mapToDouble(one -> Vectors.dot(one, blend)).max().orElseThrow();
      assertThat(highest).isLessThan(Vectors.dot(tangents.get(i), blend) + 1e-7);
    }
  }
}
