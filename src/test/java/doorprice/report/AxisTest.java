package doorprice.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class AxisTest {
  @Property(seed = "1", tries = 300)
  void everyValueIsOnTheAxisAndTicksAreFewAndDistinct(
      @ForAll @Size(min = 1, max = 4) List<@DoubleRange(min = -10, max = 10) Double> values,
      @ForAll @IntRange(min = -6, max = 12) int power,
      @ForAll boolean log) {
    Axis axis = log ? Axis.log("", 0.001) : Axis.linear("");
    double scale = Math.pow(10, power);
    values.forEach(value -> axis.include(value * scale));
    values.forEach(value -> assertThat(axis.share(value * scale)).isBetween(-1e-5, 1 + 1e-5));
    assertThat(axis.ticks().stream().map(Axis.Tick::label))
        .doesNotHaveDuplicates()
        .hasSizeBetween(2, 11);
  }

  @Example
  void millionsAreShortened() {
    Axis axis = Axis.linear("");
    axis.include(29.4e6);
    axis.include(31.2e6);
    assertThat(axis.ticks().stream().map(Axis.Tick::label))
        .containsExactly("29M", "29.5M", "30M", "30.5M", "31M", "31.5M");
  }
}
