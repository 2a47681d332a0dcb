package doorprice.report;

import doorprice.support.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One side of a chart. It grows to hold the values that it is shown, and picks round ticks. */
public final class Axis {
  record Tick(double value, String label) {}

  private final String title;
  private final List<String> categories;
  private final double logFloor;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double ceiling = Double.POSITIVE_INFINITY;
  private double leastStep;
  private boolean numeric = true;

  private Axis(String title, List<String> categories, double logFloor) {
    this.title = title;
    this.categories = categories;
    this.logFloor = logFloor;
  }

  public static Axis linear(String title) {
    return new Axis(title, List.of(), 0);
  }

  public static Axis fromZero(String title) {
    Axis axis = linear(title);
    axis.include(0);
    return axis;
  }

  /** With ticks at whole numbers only. */
  public static Axis counting(String title) {
    Axis axis = linear(title);
    axis.leastStep = 1;
    return axis;
  }

  /** From 0 to 100, whatever rounding does to a sum of shares. */
  public static Axis percent(String title) {
    Axis axis = fromZero(title);
    axis.ceiling = 100;
    axis.include(100);
    return axis;
  }

  /** Anything below the floor, zero too, is drawn at the floor. */
  public static Axis log(String title, double floor) {
    return new Axis(title, List.of(), floor);
  }

  /** The values are the labels' indices. */
  public static Axis categories(String title, List<String> labels) {
    Axis axis = steps(title, labels);
    axis.numeric = false;
    return axis;
  }

  /** The same, for labels that are evenly spaced numbers. */
  public static Axis steps(String title, List<String> labels) {
    return new Axis(title, labels, 0);
  }

  boolean isNumeric() {
    return numeric;
  }

  String title() {
    return title;
  }

  boolean hasCategories() {
    return !categories.isEmpty();
  }

  public void include(double value) {
    min = Math.min(min, scaled(value));
    max = Math.max(max, scaled(value));
  }

  /** From 0 at the start of the axis to 1 at its end. */
  double share(double value) {
    if (!categories.isEmpty()) {
      return (value + 0.5) / categories.size();
    }
    double step = step();
    return (scaled(value) / step - first(step)) / (last(step) - first(step));
  }

  List<Tick> ticks() {
    if (!categories.isEmpty()) {
      return IntStream.range(0, categories.size())
          .mapToObj(i -> new Tick(i, categories.get(i)))
          .toList();
    }
    var ticks = new ArrayList<Tick>();
    double step = step();
    for (long i = first(step); i <= last(step); i++) {
      double value = logFloor > 0 ? Math.pow(10, i * step) : i * step;
      boolean clamps = logFloor > 0 && logFloor < 1 && value < logFloor * 1.001;
      ticks.add(new Tick(value, (clamps ? "\u2264 " : "") + label(value)));
    }
    return ticks;
  }

  private double scaled(double value) {
    return logFloor > 0 ? Math.log10(Math.max(value, logFloor)) : Math.min(value, ceiling);
  }

  private double step() {
    if (logFloor > 0) {
      return Math.max(1, Math.ceil((max - min) / 8));
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    double span = size < 1e-9 ? 1 : max - min > 1e-6 * size ? max - min : size / 10;
    double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
    double multiple = span / 6 / power;
    return Math.max(
        leastStep, power * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10));
  }

  private long first(double step) {
    return (long) Math.floor(min / step + 1e-6);
  }

  private long last(double step) {
    return Math.max(first(step) + 1, (long) Math.ceil(max / step - 1e-6));
  }

  private String label(double value) {
    double size = logFloor > 0 ? value : Math.max(Math.abs(min), Math.abs(max));
    if (value != 0 && size >= 1e6) {
      return size >= 1e9 ? digits(value / 1e9) + "B" : digits(value / 1e6) + "M";
    }
    return digits(value);
  }

  private static String digits(double value) {
    BigDecimal round = new BigDecimal(value).round(new MathContext(9)).stripTrailingZeros();
    return Text.format("%,." + Math.max(0, round.scale()) + "f", round);
  }
}
