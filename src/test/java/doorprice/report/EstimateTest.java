package doorprice.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.report.Estimate.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.TTest;

class EstimateTest {
  private static List<Sample> distinct(double... values) {
    return IntStream.range(0, values.length).mapToObj(i -> new Sample(i, values[i])).toList();
  }

  @Example
  void theIntervalIsStudents() {
    // s = 1.5811 and t(0.975, 4) = 2.7764.
    Estimate estimate = Estimate.of(distinct(1, 2, 3, 4, 5));
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.margin()).isCloseTo(1.9632, within(1e-4));
  }

  @Property(seed = "1")
  void theTestIsTheTTestAndCopiesAddNoEvidence(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int count) {
    double[] values = new Random(seed).doubles(count, -1, 2).toArray();
    Estimate once = Estimate.of(distinct(values));
    assertThat(once.pValue()).isCloseTo(new TTest().tTest(0, values), within(1e-9));

    var copies = new ArrayList<>(distinct(values));
    copies.addAll(distinct(values));
    assertThat(Estimate.of(copies).margin()).isCloseTo(once.margin(), within(1e-9));
  }

  @Example
  void oneDrawGivesNoInterval() {
    Estimate estimate = Estimate.of(List.of(new Sample(7, 2), new Sample(7, 2)));
    assertThat(estimate).isEqualTo(new Estimate(2, null, null, 2, 1, null, null));
  }

  @Example
  void withNoSpreadTheSignTestStandsIn() {
    assertThat(Estimate.of(distinct(0.1, 0.1, 0.1)).pValue()).isEqualTo(0.25);
    assertThat(Estimate.of(distinct(0, 0, 0)).pValue()).isEqualTo(1);
    Estimate five = Estimate.of(distinct(7, 7, 7, 7, 7));
    assertThat(five.test()).isEqualTo(Estimate.Method.SIGN);
    assertThat(five.shownSign()).isZero();
    assertThat(Estimate.of(distinct(7, 7, 7, 7, 7, 7)).shownSign()).isOne();
  }

  @Example
  void copiesOfOneDrawMoveTheMeanButAddNoEvidence() {
    Estimate once = Estimate.of(distinct(10, 1, -1));
    var copies = new ArrayList<>(distinct(10, 1, -1));
    copies.addAll(Collections.nCopies(97, copies.get(0)));

    Estimate often = Estimate.of(copies);
    assertThat(often.mean()).isCloseTo(9.8, within(1e-9));
    assertThat(often.pValue()).isEqualTo(once.pValue());
    assertThat(often.low()).isCloseTo(once.low(), within(1e-9));
    assertThat(often.high()).isGreaterThan(once.high());
  }

  @Example
  void aShareHasWilsonsInterval() {
    Estimate all = Estimate.ofShare(distinct(1, 1, 1, 1, 1, 1, 1, 1, 1, 1));
    assertThat(all.low()).isCloseTo(0.7225, within(1e-4));
    assertThat(all.high()).isEqualTo(1);
  }
}
