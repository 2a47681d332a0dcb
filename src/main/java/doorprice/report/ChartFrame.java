package doorprice.report;

import doorprice.support.Text;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chart's axes, with their labels and titles, and the plot that they leave room for. SVG does not
 * lay out text, so the room is worked out here, for each size of type that report.css uses.
 */
final class ChartFrame {
  /** A narrow screen shrinks a chart, so report.css shows larger type there. */
  private enum Screen {
    WIDE(15),
    NARROW(20);

    private final int typeSize;

    Screen(int typeSize) {
      this.typeSize = typeSize;
    }

    /** An estimate that holds for the widest of the usual system fonts. */
    double widthOf(String text) {
      return typeSize * text.codePoints().mapToDouble(ChartFrame::widthInEms).sum();
    }

    int baselineOfRow(int row) {
      return BOTTOM + 10 + typeSize + row * (typeSize + 4);
    }
  }

  private static final int WIDTH = 540;
  private static final int TOP = 40;
  private static final int BOTTOM = TOP + 240;
  private static final int LEAST_MARGIN = 16;
  private static final int MOST_MARGIN = 180;
  private static final int USUAL_PLOT_WIDTH = 430;
  private static final int GAP = 8;
  private static final int MAX_LETTERS = 18;
  private static final int MAX_ROWS = 3;

  private final Axis xAxis;
  private final Axis yAxis;
  private final List<String> xLabels;
  private final double left;
  private final double right;

  /** The axes must have seen every value. */
  ChartFrame(Axis xAxis, Axis yAxis) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    xLabels = xAxis.ticks().stream().map(tick -> shortened(tick.label())).toList();
    double yLabelWidth =
        yAxis.ticks().stream()
            .mapToDouble(tick -> Screen.NARROW.widthOf(tick.label()))
            .max()
            .orElse(0);
    double inset = xAxis.hasCategories() ? USUAL_PLOT_WIDTH / 2.0 / xLabels.size() : 0;
    double first = Screen.NARROW.widthOf(xLabels.get(0)) / 2 - inset;
    double last = Screen.NARROW.widthOf(xLabels.get(xLabels.size() - 1)) / 2 - inset;
    left = margin(Math.max(yLabelWidth + GAP, first));
    right = WIDTH - margin(last);
  }

  /** Whether a wide screen can show all these categories whole, in one row. */
  static boolean hasRoomFor(List<String> labels) {
    return labels.stream().allMatch(label -> label.equals(shortened(label)))
        && labelSpacing(labels, (double) USUAL_PLOT_WIDTH / labels.size(), Screen.WIDE) == 1;
  }

  double x(double value) {
    return left + xAxis.share(value) * (right - left);
  }

  double y(double value) {
    return BOTTOM - yAxis.share(value) * (BOTTOM - TOP);
  }

  /** Without categories, the whole plot's. */
  double categoryWidth() {
    return xAxis.hasCategories() ? tickDistance() : right - left;
  }

  /** Whether a marker at x is clear of the labels, and within the picture. */
  boolean hasRoomAt(double x) {
    return x > left - 1 && x < WIDTH - GAP;
  }

  String viewBox() {
    return Text.format("0 0 %d %d", WIDTH, xTitleBaseline(Screen.NARROW) + GAP);
  }

  String svg() {
    // Above the plot, the title is clear of the labels however long either is.
    var svg = new StringBuilder(text("axis", 0, 18, yAxis.title()));
    for (Axis.Tick tick : yAxis.ticks()) {
      double y = y(tick.value());
      svg.append(Text.format("<path class=\"grid\" d=\"M%.1f %.1fH%.1f\"/>", left, y, right));
      svg.append(text("end", left - GAP, y + 5, tick.label()));
    }
    svg.append(Text.format("<path class=\"base\" d=\"M%.1f %dH%.1f\"/>", left, BOTTOM, right));
    for (Screen screen : Screen.values()) {
      svg.append("<g class=\"" + Text.word(screen) + "\">" + xLabelsAndTitle(screen) + "</g>\n");
    }
    return svg.toString();
  }

  private String xLabelsAndTitle(Screen screen) {
    var svg = new StringBuilder();
    List<Axis.Tick> ticks = xAxis.ticks();
    int rows = rows(screen);
    int every = (labelSpacing(screen) + rows - 1) / rows;
    while (!fit(xLabels, every * rows, tickDistance(), screen)) {
      every++;
    }
    for (int i = 0; i < ticks.size(); i += every) {
      double x = x(ticks.get(i).value());
      svg.append(Text.format("<path class=\"base\" d=\"M%.1f %dv4\"/>", x, BOTTOM));
      svg.append(text("middle", x, screen.baselineOfRow(i / every % rows), xLabels.get(i)));
    }
    return svg + text("middle axis", (left + right) / 2, xTitleBaseline(screen), xAxis.title());
  }

  /** A category cannot be guessed from its neighbours, so it takes a lower row if it must. */
  private int rows(Screen screen) {
    return xAxis.hasCategories() ? Math.min(MAX_ROWS, labelSpacing(screen)) : 1;
  }

  private int xTitleBaseline(Screen screen) {
    return screen.baselineOfRow(rows(screen)) + 4;
  }

  private double tickDistance() {
    return (right - left) / (xAxis.hasCategories() ? xLabels.size() : xLabels.size() - 1);
  }

  private int labelSpacing(Screen screen) {
    return labelSpacing(xLabels, tickDistance(), screen);
  }

  /** How many ticks apart the labels of one row must be. */
  private static int labelSpacing(List<String> labels, double tickDistance, Screen screen) {
    int apart = 1;
    while (!fit(labels, apart, tickDistance, screen)) {
      apart++;
    }
    return apart;
  }

  private static boolean fit(List<String> labels, int apart, double tickDistance, Screen screen) {
    return IntStream.range(apart, labels.size())
        .mapToDouble(i -> screen.widthOf(labels.get(i - apart)) + screen.widthOf(labels.get(i)))
        .allMatch(both -> both / 2 + GAP <= apart * tickDistance);
  }

  private static double margin(double needed) {
    return Math.min(MOST_MARGIN, Math.max(LEAST_MARGIN, Math.ceil(needed)));
  }

  private static String shortened(String label) {
    return label.length() > MAX_LETTERS ? label.substring(0, MAX_LETTERS - 1) + "\u2026" : label;
  }

  private static double widthInEms(int letter) {
    if (" ,.:-ijlft".indexOf(letter) >= 0) {
      return 0.38;
    }
    if (letter > 0x24F || "mwMW%@".indexOf(letter) >= 0) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.76 : 0.64;
  }

  private static String text(String style, double x, double y, String text) {
    return HtmlPage.element(
        Text.format("text class=\"%s\" x=\"%.1f\" y=\"%.1f\"", style, x, y), text);
  }
}
