package doorprice.report;

import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** An SVG chart. Marks are drawn last, once the axes have seen every value. */
public final class Chart {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 310;
  private static final int LEFT = 86;
  private static final int RIGHT = WIDTH - 20;
  private static final int TOP = 10;
  private static final int BOTTOM = HEIGHT - 48;
  private static final double LETTER_WIDTH = 6.6;
  private static final int MAX_LETTERS = 18;
  private static final double BAR_HALF_WIDTH = 0.34;

  /** A value with its interval, which may have no width, and the text shown on hovering. */
  public record Point(double x, double y, double low, double high, String text) {
    public static Point exact(double x, double y, String text) {
      return new Point(x, y, y, y, text);
    }

    /**
     * Most figures cannot be negative, so the interval stops at zero unless the mean is below it.
     */
    public static @Nullable Point of(double x, @Nullable Mean y, String text) {
      if (y == null) {
        return null;
      }
      return y.low() == null || y.high() == null
          ? exact(x, y.mean(), text)
          : new Point(x, y.mean(), y.mean() < 0 ? y.low() : Math.max(y.low(), 0), y.high(), text);
    }
  }

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Supplier<String>> marks = new ArrayList<>();
  private final Map<String, String> legend = new LinkedHashMap<>();

  public Chart(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** A line through the points, broken where one is null. */
  public void line(String name, SeriesStyle style, List<@Nullable Point> points) {
    Point last = null;
    for (Point point : points) {
      if (last != null && point != null) {
        segment(style, last.x(), last.y(), point.x(), point.y());
      }
      last = point;
    }
    points.forEach(point -> point(name, style, point));
  }

  public void point(String name, SeriesStyle style, @Nullable Point point) {
    if (point == null) {
      return;
    }
    include(point.x(), point.low());
    include(point.x(), point.high());
    legend.put(
        name,
        Text.format("<path d=\"M0 6h22\" class=\"line\" %s/>", style.stroke())
            + style.marker(11, 6));
    marks.add(
        () -> {
          double x = x(point.x());
          String whisker =
              y(point.low()) - y(point.high()) < 6
                  ? ""
                  : whisker(style, x, y(point.low()), y(point.high()));
          return hover(name + ": " + point.text(), whisker + style.marker(x, y(point.y())));
        });
  }

  public void segment(SeriesStyle style, double fromX, double fromY, double toX, double toY) {
    include(fromX, fromY);
    include(toX, toY);
    marks.add(
        () ->
            Text.format(
                "<path d=\"M%.1f %.1fL%.1f %.1f\" class=\"line\" %s/>",
                x(fromX), y(fromY), x(toX), y(toY), style.stroke()));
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
    // The white edge of a bar with no height would cut a gap in the axis.
    String paint = (from == to ? "" : "stroke=\"#fff\" ") + "fill=\"" + style.colour() + "\"";
    marks.add(() -> hover(name + ": " + text, rectangle(x, half, from, to, paint)));
  }

  /** Whether an axis of these categories can show every label whole. */
  public static boolean hasRoomFor(List<String> labels) {
    int longest = labels.stream().mapToInt(String::length).max().orElse(1);
    return longest <= MAX_LETTERS && labelSpacing(longest, labels.size()) == 1;
  }

  /** Of this many ticks, every how many there is room to label. */
  private static int labelSpacing(int letters, int ticks) {
    return (int) Math.ceil((letters + 1) * LETTER_WIDTH * ticks / (RIGHT - LEFT));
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
    marks.add(
        () ->
            hover(
                text,
                whisker(style, x(x), y(least), y(greatest))
                    + rectangle(x, halfWidth, lower, upper, "fill=\"#fff\"")
                    + rectangle(x, halfWidth, lower, upper, tint)
                    + rectangle(
                        x, halfWidth, median, median, style.stroke() + " stroke-width=\"2.5\"")));
  }

  boolean hasData() {
    return !marks.isEmpty();
  }

  String html() {
    var html = new StringBuilder("<figure>").append(HtmlPage.element("figcaption", title));
    html.append(
        Text.format(
            "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
            WIDTH, HEIGHT, Text.html(title)));
    html.append(axes());
    marks.forEach(mark -> html.append(mark.get()).append('\n'));
    html.append("</svg>");
    if (!legend.keySet().stream().allMatch(title::equals)) {
      html.append("<ul class=\"legend\">");
      legend.forEach(
          (name, key) ->
              html.append("<li><svg viewBox=\"0 0 22 12\" aria-hidden=\"true\">")
                  .append(key + "</svg>" + Text.html(name) + "</li>"));
      html.append("</ul>");
    }
    return html.append("</figure>\n").toString();
  }

  private String axes() {
    var svg = new StringBuilder();
    for (Axis.Tick tick : yAxis.ticks()) {
      double y = y(tick.value());
      svg.append(Text.format("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y, RIGHT));
      svg.append(text("end", LEFT - 8, y + 4, tick.label()));
    }
    svg.append(Text.format("<path class=\"base\" d=\"M%d %dH%d\"/>", LEFT, BOTTOM, RIGHT));
    List<Axis.Tick> ticks = xAxis.ticks();
    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    int letters = Math.min(longest, MAX_LETTERS);
    int every = labelSpacing(letters, ticks.size());
    // A category cannot be guessed from its neighbours, so labels take two rows before any is left
    // out.
    boolean twoRows = xAxis.hasCategories() && every == 2;
    for (int i = 0; i < ticks.size(); i += twoRows ? 1 : every) {
      double x = x(ticks.get(i).value());
      String label = ticks.get(i).label();
      svg.append(Text.format("<path class=\"base\" d=\"M%.1f %dv4\"/>", x, BOTTOM));
      label = label.length() > letters ? label.substring(0, letters - 1) + "\u2026" : label;
      svg.append(text("middle", x, BOTTOM + (twoRows ? 15 + 12 * (i % 2) : 18), label));
    }
    return svg.append(text("middle axis", (LEFT + RIGHT) / 2.0, HEIGHT - 8, xAxis.title()))
        .append("<g transform=\"rotate(-90)\">")
        .append(text("middle axis", -(TOP + BOTTOM) / 2.0, 12, yAxis.title()))
        .append("</g>\n")
        .toString();
  }

  private void include(double x, double y) {
    xAxis.include(x);
    yAxis.include(y);
  }

  private double x(double value) {
    return LEFT + xAxis.share(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - yAxis.share(value) * (BOTTOM - TOP);
  }

  private String rectangle(double x, double halfWidth, double from, double to, String paint) {
    double half = Math.min(40, x(x + halfWidth) - x(x));
    return Text.format(
        "<path d=\"M%.1f %.1fH%.1fV%.1fH%.1fz\" %s/>",
        x(x) - half, y(from), x(x) + half, y(to), x(x) - half, paint);
  }

  private static String whisker(SeriesStyle style, double x, double low, double high) {
    return Text.format(
        "<path d=\"M%.1f %.1fh8m-4 0V%.1fm-4 0h8\" fill=\"none\" stroke=\"%s\"/>",
        x - 4, low, high, style.colour());
  }

  private static String swatch(SeriesStyle style) {
    return "<rect x=\"9\" width=\"12\" height=\"12\" rx=\"2\" fill=\"" + style.colour() + "\"/>";
  }

  private static String text(String style, double x, double y, String text) {
    return HtmlPage.element(
        Text.format("text class=\"%s\" x=\"%.1f\" y=\"%.1f\"", style, x, y), text);
  }

  private static String hover(String text, String svg) {
    return "<g>" + HtmlPage.element("title", text) + svg + "</g>";
  }
}
