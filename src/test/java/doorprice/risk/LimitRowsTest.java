package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.market.Line;
import doorprice.market.Supplier;
import doorprice.market.ValueRange;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LimitRowsTest {
  private static final Feedstock PINE = new Feedstock("pine", 0.3, 0.5, 1, 14, 17, 1, 0, 0, 0, 0);
  private static final Limit ASH = new Limit("ash", Limit.Side.MAX, 1, 0.3, VariesBy.SUPPLIER);

  /** Suppliers a, b and c each have a line of the feedstock. */
  private static Requirements of(Feedstock feedstock, Limit... limits) {
    var catalog =
        new Catalog(
            List.of(feedstock),
            Stream.of("a", "b", "c").map(id -> new Supplier(id, id, 1, null)).toList(),
            List.of(new Line(0, 0), new Line(1, 0), new Line(2, 0)));
    return new Requirements(
        catalog,
        new Requirements.Demand(100, 0.3, VariesBy.FEEDSTOCK),
        List.of(limits),
        Remedies.NONE);
  }

  private static Feedstock with(String property, ValueRange range) {
    return PINE.with(LabResults.NONE, Map.of(property, range));
  }

  @Property(seed = "1", tries = 50)
  void aBlendsMoistureIsItsWaterOverItsWetWeight(
      @ForAll @DoubleRange(max = 95) double first,
      @ForAll @DoubleRange(max = 95) double second,
      @ForAll Limit.Side side) {
    var limit = new Limit("moisture", side, 40, 0.3, VariesBy.SUPPLIER);
    double[][] ones = {{1}, {1}, {1}};
    var rows =
        new SampleRows(
            of(with("moisture", new ValueRange(0, null, 95)), ASH, limit),
            new Samples(
                1, ones, ones, Map.of("moisture", new double[][] {{first}, {second}, {0}})));
    double wet = 3 / (1 - first / 100) + 5 / (1 - second / 100);

    assertThat(rows.coefficients(2)[0])
        .isCloseTo(side.sign() * (first - 40) / (1 - first / 100), within(1e-9));
    assertThat(limit.qualityAt(rows.excess(new double[] {3, 5, 0})[2] / 8))
        .isCloseTo(100 * (wet - 8) / wet, within(1e-9));
  }

  @Test
  void anotherLimitLeavesTheDrawsOfAshAloneAndBothItsSidesSeeTheSameOnes() {
    Feedstock feedstock = with("sulfur", new ValueRange(0.3, 0.5, 1));
    Requirements band =
        of(
            feedstock,
            ASH,
            new Limit("sulfur", Limit.Side.MAX, 0.7, 0.1, VariesBy.SUPPLIER),
            new Limit("sulfur", Limit.Side.MIN, 0.4, 0.1, VariesBy.SUPPLIER));
    Samples samples = new Sampler(band, 1).draw(4);
    var rows = new SampleRows(band, samples);

    assertThat(samples.ashPercent())
        .isEqualTo(new Sampler(of(feedstock, ASH), 1).draw(4).ashPercent());
    assertThat(samples.of("sulfur")[0]).doesNotContain(samples.ashPercent()[0]);
    assertThat(rows.coefficients(8)[1] + rows.coefficients(12)[1])
        .isCloseTo(0.4 - 0.7, within(1e-12));
    assertThat(band.chanceOfMeetingASample()).isCloseTo(0.7 * 0.7 * 0.8, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void aLineIsDrawnFromItsOwnLabResultsOrElseFromAllItsFeedstocks(VariesBy variesBy) {
    LabResults results =
        LabResults.of(
            List.of(
                new LabResult(2.0, null, Map.of(), "a"), new LabResult(0.5, null, Map.of(), "c")));
    var ash = new Limit("ash", Limit.Side.MAX, 1, 0.3, variesBy);

    double[][] draws = new Sampler(of(PINE.with(results), ash), 1).draw(50).ashPercent();

    assertThat(draws[0]).containsOnly(2);
    assertThat(draws[1]).containsOnly(2, 0.5);
    assertThat(draws[2]).containsOnly(0.5);
  }

  /** The tangent at a purchase gives a quantile, which a simulation must pass that often. */
  @ParameterizedTest
  @CsvSource({
    "moisture, MAX, 10, 20, 85",
    "moisture, MIN, 10, , 85",
    "moisture, MAX, 39.9, 40, 40.1",
    "chlorine, MIN, 100, 150, 9000"
  })
  void theExactMethodsQuantileHoldsOnEitherSideAndBasis(
      String property, Limit.Side side, double min, Double mode, double max) {
    Requirements requirements =
        of(
            with(property, new ValueRange(min, mode, max)),
            ASH,
            new Limit(property, side, 40, 0.1, VariesBy.SUPPLIER));
    Requirement limit = requirements.limits().get(1);
    double[] tons = {5, 2, 1};
    int trials = 100_000;

    double quantile = new TangentRows(requirements).standing(limit, tons, 0).excess();

    double[] excess =
        new SampleRows(requirements, new Sampler(requirements, 1).draw(trials)).excess(tons);
    long beyond =
        Arrays.stream(excess, 2 * trials, 3 * trials).filter(one -> one > quantile).count();
    assertThat((double) beyond / trials).isCloseTo(TangentRows.aim(0.1), within(0.003));
  }
}
