package doorprice.report;

import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** An SVG chart. Marks are drawn last, once the axes have seen every value. */
public final class Chart extends Figure {
  private static final double BAR_HALF_WIDTH = 0.34;

  /** A value with its interval, which may have no width, and the text shown on hovering. */
  public record Point(double x, double y, double low, double high, String text) {
    public static Point exact(double x, double y, String text) {
      return new Point(x, y, y, y, text);
    }

    /**
     * Most figures cannot be negative, so the interval stops at zero unless the mean is below it.
     */
    public static @Nullable Point of(double x, @Nullable Estimate y, String text) {
      if (y == null) {
        return null;
      }
      return y.low() == null || y.high() == null
          ? exact(x, y.mean(), text)
          : new Point(x, y.mean(), y.mean() < 0 ? y.low() : Math.max(y.low(), 0), y.high(), text);
    }
  }

  private record Marker(String name, SeriesStyle style, Point point) {}

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Function<ChartFrame, String>> marks = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();
  private final Map<String, String> legend = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  public Chart(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /**
   * The points, and a line through them that is broken where one is null. Categories get no line,
   * as it would show a trend where there is no order.
   */
  public void line(String name, SeriesStyle style, List<@Nullable Point> points) {
    Point last = null;
    for (Point point : points) {
      if (last != null && point != null && xAxis.isNumeric()) {
        segment(style, last.x(), last.y(), point.x(), point.y());
      }
      last = point;
    }
    points.forEach(point -> point(name, style, point));
  }

  /** A marker with its interval, moved aside if it would hide another series' marker. */
  public void point(String name, SeriesStyle style, @Nullable Point point) {
    if (point != null) {
      include(point.x(), point.low());
      include(point.x(), point.high());
      String line = Text.format("<path d=\"M0 6h22\" class=\"line\" %s/>", style.stroke());
      legend.put(name, (xAxis.isNumeric() ? line : "") + style.marker(11, 6));
      markers.add(new Marker(name, style, point));
    }
  }

  /** One of a cloud of markers. It keeps its place, and those below show through it. */
  public void dot(String name, SeriesStyle style, @Nullable Point point) {
    if (point != null) {
      include(point.x(), point.y());
      legend.put(name, faint(style.marker(11, 6)));
      marks.add(
          frame ->
              hover(
                  name + ": " + point.text(),
                  faint(style.marker(frame.x(point.x()), frame.y(point.y())))));
    }
  }

  /** Draws attention to a point. */
  public void ring(String name, @Nullable Point point) {
    if (point != null) {
      String ring = "<circle class=\"ring\" cx=\"%.1f\" cy=\"%.1f\" r=\"%d\"/>";
      legend.put(name, Text.format(ring, 11.0, 6.0, 6));
      marks.add(frame -> Text.format(ring, frame.x(point.x()), frame.y(point.y()), 10));
    }
  }

  /** Adds a line of small print below the chart. */
  public void note(String text) {
    notes.add(text);
  }

  public void segment(SeriesStyle style, double fromX, double fromY, double toX, double toY) {
    include(fromX, fromY);
    include(toX, toY);
    marks.add(
        frame ->
            Text.format(
                "<path d=\"M%.1f %.1fL%.1f %.1f\" class=\"line\" %s/>",
                frame.x(fromX), frame.y(fromY), frame.x(toX), frame.y(toY), style.stroke()));
  }

  /** One piece of a stacked bar, on an axis of categories. */
  public void bar(String name, SeriesStyle style, double x, double from, double to, String text) {
    addBar(name, style, text, x, BAR_HALF_WIDTH, from, to);
  }

  /** One of several bars that stand side by side in a category; {@code place} counts from 0. */
  public void groupedBar(
      String name, SeriesStyle style, int category, int place, int bars, double y, String text) {
    double halfWidth = BAR_HALF_WIDTH / bars;
    double x = category - BAR_HALF_WIDTH + (2 * place + 1) * halfWidth;
    addBar(name, style, text, x, halfWidth, 0, y);
  }

  private void addBar(
      String name, SeriesStyle style, String text, double x, double half, double from, double to) {
    include(x, from);
    include(x, to);
    legend.put(name, swatch(style));
    // The edge of a bar with no height would cut a gap in the axis.
    String paint = (from == to ? "" : "class=\"edged\" ") + "fill=\"" + style.colour() + "\"";
    marks.add(frame -> hover(name + ": " + text, rectangle(frame, x, half, from, to, paint)));
  }

  /** Whether an axis of these categories can show every label whole. */
  public static boolean hasRoomFor(List<String> labels) {
    return ChartFrame.hasRoomFor(labels);
  }

  /** Quartiles and median, with whiskers to the least and the greatest value. */
  public void box(String name, SeriesStyle style, double x, double halfWidth, List<Double> values) {
    if (values.isEmpty()) {
      return;
    }
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    var percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double least = sorted[0];
    double lower = percentile.evaluate(sorted, 25);
    double median = percentile.evaluate(sorted, 50);
    double upper = percentile.evaluate(sorted, 75);
    double greatest = sorted[sorted.length - 1];
    include(x, least);
    include(x, greatest);
    legend.put(name, swatch(style));
    String text = Text.format("%s: median %.3f, from %.3f to %.3f", name, median, least, greatest);
    String tint = style.stroke() + " fill-opacity=\".3\" fill=\"" + style.colour() + "\"";
    String bold = style.stroke() + " stroke-width=\"2.5\"";
    marks.add(
        frame ->
            hover(
                text,
                whisker(style, frame.x(x), frame.y(least), frame.y(greatest))
                    + rectangle(frame, x, halfWidth, lower, upper, "class=\"hollow\"")
                    + rectangle(frame, x, halfWidth, lower, upper, tint)
                    + rectangle(frame, x, halfWidth, median, median, bold)));
  }

  @Override
  boolean hasData() {
    return !marks.isEmpty() || !markers.isEmpty();
  }

  @Override
  String html() {
    var frame = new ChartFrame(xAxis, yAxis);
    var svg = new StringBuilder(frame.svg());
    marks.forEach(mark -> svg.append(mark.apply(frame)).append('\n'));
    var places = new MarkerPlaces(frame, legend.size(), markers.size());
    markers.forEach(marker -> svg.append(svg(marker, frame, places)).append('\n'));
    var below = new StringBuilder();
    if (!legend.keySet().stream().allMatch(title::equals)) {
      below.append("<ul class=\"legend\">");
      legend.forEach((name, key) -> below.append(legendEntry(key, name)));
      below.append("</ul>");
    }
    if (places.anyMoved()) {
      below.append(HtmlPage.element("small", "Markers that would overlap stand side by side."));
    }
    notes.forEach(note -> below.append(HtmlPage.element("small", note)));
    return html(title, frame.viewBox(), svg, below);
  }

  private static String svg(Marker marker, ChartFrame frame, MarkerPlaces places) {
    Point point = marker.point();
    double y = frame.y(point.y());
    double x = places.take(marker.name(), frame.x(point.x()), y);
    double low = frame.y(point.low());
    double high = frame.y(point.high());
    String whisker = low - high < 6 ? "" : whisker(marker.style(), x, low, high);
    return hover(marker.name() + ": " + point.text(), whisker + marker.style().marker(x, y));
  }

  private static String faint(String marker) {
    return "<g fill-opacity=\".2\">" + marker + "</g>";
  }

  private void include(double x, double y) {
    xAxis.include(x);
    yAxis.include(y);
  }

  private static String rectangle(
      ChartFrame frame, double x, double halfWidth, double from, double to, String paint) {
    double half = Math.min(40, frame.x(x + halfWidth) - frame.x(x));
    return Text.format(
        "<path d=\"M%.1f %.1fH%.1fV%.1fH%.1fz\" %s/>",
        frame.x(x) - half, frame.y(from), frame.x(x) + half, frame.y(to), frame.x(x) - half, paint);
  }

  private static String whisker(SeriesStyle style, double x, double low, double high) {
    return Text.format(
        "<path d=\"M%.1f %.1fh8m-4 0V%.1fm-4 0h8\" fill=\"none\" stroke=\"%s\"/>",
        x - 4, low, high, style.colour());
  }

  private static String swatch(SeriesStyle style) {
    return "<rect x=\"9\" width=\"12\" height=\"12\" rx=\"2\" fill=\"" + style.colour() + "\"/>";
  }
}
