package doorprice.replay;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundRangeTest {
  @Property(seed = "1", tries = 500)
  void anyTextIsARangeOrAClearError(@ForAll("ranges") String text) {
    Fuzz.givesAValueOrAClearError(
        () -> {
          RoundRange range = RoundRange.parse(text);
          assertThat(range.first()).isBetween(0, range.last());
        });
  }

  @Provide
  Arbitrary<String> ranges() {
    return Fuzz.texts("0~1~7~99999~-~..~,~ ~٣~all");
  }
}
