package doorprice.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HeatMapTest {

  private static HeatMap.Cell cell(double value) {
    return new HeatMap.Cell(
        new Estimate(value, null, null, 1, 1, null, null), "<" + value, "<note>", false);
  }

  @Test
  void signsGetOppositeColoursAndAllTextIsEscaped() {
    var map =
        new HeatMap(
            "<title>", HeatMap.Scale.SIGNED, Unit.DOLLARS, "<corner>", List.of("<a>", "b", "c"));
    map.row("<row>", List.of(cell(-4), cell(0), cell(4)));

    assertThat(map.html())
        .containsSubsequence("#f0a23c\">&lt;-4.0", "#ffffff\">&lt;0.0", "#56b4e9\">&lt;4.0")
        .doesNotContain("<title>", "<corner>", "<a>", "<row>", "<note>");
  }
}
