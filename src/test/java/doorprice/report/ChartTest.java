package doorprice.report;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.report.Chart.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
  private static final List<String> POLICIES =
      List.of("ladder", "fixed-step", "percent-raise", "shadow-price", "explorer", "equilibrium");
  private static final Pattern TEXT =
      Pattern.compile("<text class=\"(.*?)\" x=\"(.*?)\" y=\"(.*?)\">(.*?)</text>");
  private static final Pattern MARKER = Pattern.compile("d=\"M([\\d.]+) ([\\d.]+)m");

  private record Label(String text, Rectangle2D box) {}

  private static String chart(Axis across, double fromX, double toX, double fromY, double toY) {
    var chart = new Chart("Deal", across, Axis.linear("Dollars a year"));
    chart.segment(SeriesStyle.solid(0), fromX, fromY, toX, toY);
    return chart.html();
  }

  /** The boxes are those of DejaVu Sans, a wide font, on average. */
  private static List<Label> labels(String html, int typeSize, String hiddenGroup) {
    String shown = html.replaceAll("<g class=\"" + hiddenGroup + "\">.*?</g>", "");
    return TEXT.matcher(shown).results().map(text -> label(text, typeSize)).toList();
  }

  private static Label label(MatchResult text, int typeSize) {
    double width = 0.55 * typeSize * text.group(4).length();
    double anchor = text.group(1).contains("end") ? 1 : text.group(1).contains("middle") ? 0.5 : 0;
    double x = Double.parseDouble(text.group(2)) - anchor * width;
    double y = Double.parseDouble(text.group(3)) - 0.93 * typeSize;
    return new Label(text.group(4), new Rectangle2D.Double(x, y, width, 1.16 * typeSize));
  }

  @ParameterizedTest
  @CsvSource({"15, narrow", "20, wide"})
  void noTitleOrLabelTouchesAnother(int typeSize, String hiddenGroup) {
    List<String> many = IntStream.range(0, 40).mapToObj(i -> "a-long-setting-value-" + i).toList();
    Stream.of(
            chart(Axis.categories("negotiation.policy", POLICIES), 0, 5, 0, 80_000),
            chart(Axis.categories("strategy.name", many), 0, 39, 0, 1),
            chart(Axis.linear("refinery.energy-mmbtu"), 100_000, 400_000, 30_088_515, 30_088_615),
            chart(Axis.linear("risk.ash"), 0.000_001, 0.000_002, -912_000.5, -912_002),
            chart(Axis.log("penalty.ash (log scale)", 1e-5), 1e-5, 1e3, 0, 1e15))
        .map(html -> labels(html, typeSize, hiddenGroup))
        .forEach(
            labels -> {
              assertThat(labels).hasSizeGreaterThan(6);
              for (Label label : labels) {
                assertThat(labels)
                    .filteredOn(other -> other.box.intersects(label.box))
                    .containsExactly(label);
                assertThat(label.box.getCenterX()).as(label.text).isBetween(0.0, 540.0);
              }
            });
  }

  @ParameterizedTest
  @CsvSource({"15, narrow", "20, wide"})
  void categoriesTakeMoreRowsBeforeAnyIsLeftOut(int typeSize, String hiddenGroup) {
    String html = chart(Axis.categories("negotiation.policy", POLICIES), 0, 5, 0, 80_000);

    assertThat(labels(html, typeSize, hiddenGroup)).extracting(Label::text).containsAll(POLICIES);
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 0"})
  void equalSeriesHideNoMarkerAndOnlyNumbersAreJoined(boolean numeric, int lines) {
    Axis across = numeric ? Axis.linear("x") : Axis.categories("x", List.of("a", "b"));
    var chart = new Chart("Costs", across, Axis.linear("Dollars a year"));
    for (int series = 0; series < 3; series++) {
      chart.line(
          "cost " + series,
          SeriesStyle.solid(series),
          List.of(Point.exact(0, 100, ""), Point.exact(1, 200 + 0.1 * series, "")));
    }

    String plot = chart.html().substring(0, chart.html().indexOf("</svg>"));
    List<Point2D.Double> markers =
        MARKER
            .matcher(plot)
            .results()
            .map(
                at ->
                    new Point2D.Double(
                        Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
            .toList();
    assertThat(markers)
        .hasSize(6)
        .allSatisfy(
            one -> assertThat(markers).filteredOn(other -> other.distance(one) < 9).hasSize(1));
    assertThat(Pattern.compile("class=\"line\"").matcher(plot).results()).hasSize(lines);
  }
}
