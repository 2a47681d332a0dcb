package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.market.Supplier;
import doorprice.scenario.PaymentRule;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceBandsTest {
  private static DistanceBands of(Stream<Double> miles, int bands) {
    return DistanceBands.of(miles.map(one -> new Supplier("s", "s", one, null)).toList(), bands);
  }

  @ParameterizedTest
  @CsvSource({
    "12 31 47 58 66 83 104 131 162, 50/100",
    "50 100 150, 50/100",
    "7, none",
    "50 50 50 50, none",
    "0 0 0 0 0 30, 20",
    "5 90 90 90 90 90, 50",
    "1.2 1.3 1.4, 1.2/1.3",
    "50.001 50.002, none"
  })
  void edgesAreRoundAndOnlyWhereDistancesDiffer(String miles, String zones) {
    assertThat(of(Stream.of(miles.split(" ")).map(Double::valueOf), 3).asZones()).isEqualTo(zones);
  }

  @Property(seed = "1", tries = 300)
  void noBandIsEmptyAndTheEdgesAreARule(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 3000) Integer> tenths,
      @ForAll @IntRange(min = 2, max = 3) int count) {
    DistanceBands bands = of(tenths.stream().map(one -> one / 10.0), count);

    int edges = bands.edges().size();
    assertThat(tenths.stream().map(one -> bands.indexOf(one / 10.0)).distinct().sorted())
        .containsExactlyElementsOf(IntStream.rangeClosed(0, edges).boxed().toList());
    assertThat(new PaymentRule(0, bands.asZones()).ringEdges()).hasSize(edges);
    assertThat(edges > 0).isEqualTo(tenths.stream().distinct().count() > 1);
  }
}
