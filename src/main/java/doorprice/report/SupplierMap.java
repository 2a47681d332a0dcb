package doorprice.report;

import static java.util.Objects.requireNonNull;

import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.geo.CensusShapes;
import doorprice.support.Text;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An SVG map of suppliers, each shaded by a figure: the first that is added is bluest, and the last
 * is palest. A county is drawn in its shape, and any other supplier as a dot.
 */
public final class SupplierMap extends Figure {
  /** So many of the first are numbered on the map, and named below it. */
  public static final int NAMED = 5;

  private static final int WIDTH = 540;
  private static final int HEIGHT = 370;

  /** A county reaches about this far beyond its centre. */
  private static final double COUNTY_DEGREES = 0.4;

  private static final String DOT = "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0";
  private static final String STAR =
      "M0-9l2.4 6.2 6.6.3-5.1 4.2 1.7 6.4-5.6-3.6-5.6 3.6 1.7-6.4-5.1-4.2 6.6-.3z";

  private final String title;
  private final Unit unit;
  private final List<Supplier> suppliers;
  private final @Nullable Site refinery;
  private final Map<Supplier, Double> figures = new LinkedHashMap<>();
  private double first;
  private double last;

  /** Every supplier must have a position. */
  public SupplierMap(String title, Unit unit, List<Supplier> suppliers, @Nullable Site refinery) {
    this.title = title;
    this.unit = unit;
    this.suppliers = suppliers;
    this.refinery = refinery;
  }

  /** Gives one of the suppliers its figure. The figures must come in order, rising or falling. */
  public void add(Supplier supplier, double figure) {
    first = figures.isEmpty() ? figure : first;
    last = figure;
    figures.put(supplier, figure);
  }

  @Override
  boolean hasData() {
    return !figures.isEmpty();
  }

  @Override
  String html() {
    CensusShapes.Shapes shapes = CensusShapes.around(suppliers);
    var view =
        View.of(
            Stream.concat(suppliers.stream().map(SupplierMap::siteOf), Stream.ofNullable(refinery))
                .toList(),
            shapes.counties().stream().anyMatch(Objects::nonNull) ? COUNTY_DEGREES : 0);
    // An inner picture clips the states' outlines.
    var svg =
        new StringBuilder(
            Text.format("<svg class=\"map\" width=\"%d\" height=\"%d\">", WIDTH, HEIGHT));
    for (List<double[][]> state : shapes.states()) {
      svg.append("<path class=\"state\" d=\"" + view.outline(state) + "\"/>\n");
    }
    for (int i = 0; i < suppliers.size(); i++) {
      Supplier supplier = suppliers.get(i);
      List<double[][]> county = shapes.counties().get(i);
      String path = county == null ? "M" + view.at(siteOf(supplier)) + DOT : view.outline(county);
      Double figure = figures.get(supplier);
      svg.append(hover(supplier.name() + ": " + unit.show(figure), shaded(path, figure)))
          .append('\n');
    }
    // Large enough to show around a number.
    svg.append(refinery == null ? "" : star(view.at(refinery), 2));
    var names = new StringJoiner(", ");
    int number = 0;
    for (Supplier supplier : figures.keySet().stream().limit(NAMED).toList()) {
      svg.append(
          Text.format(
              "<text class=\"number\" transform=\"translate(%s)\">%d</text>",
              view.at(siteOf(supplier)), ++number));
      names.add(number + "\u00a0" + supplier.name());
    }
    return html(
        title,
        "0 0 " + WIDTH + " " + HEIGHT,
        svg + "</svg>",
        legend() + HtmlPage.element("small", names.toString()));
  }

  private static Site siteOf(Supplier supplier) {
    return requireNonNull(supplier.site());
  }

  private String legend() {
    var legend = new StringBuilder("<ul class=\"legend\">");
    DoubleStream.of(first, (first + last) / 2, last)
        .distinct()
        .forEach(
            figure ->
                legend.append(legendEntry(shaded("M4 0h18v12H4z", figure), unit.show(figure))));
    return legend
        + (refinery == null ? "" : legendEntry(star("13 6", 1), "the refinery"))
        + "</ul>";
  }

  private String shaded(String path, @Nullable Double figure) {
    double opacity =
        figure == null ? 0 : first == last ? 0.9 : 0.1 + 0.8 * (figure - last) / (first - last);
    return Text.format(
        "<path class=\"place\" d=\"%s\" fill=\"%s\" fill-opacity=\"%.2f\"/>",
        path, SeriesStyle.solid(0).colour(), opacity);
  }

  private static String star(String at, int size) {
    return Text.format(
        "<path class=\"edged\" fill=\"%s\" transform=\"translate(%s) scale(%d)\" d=\"%s\"/>",
        SeriesStyle.solid(2).colour(), at, size, STAR);
  }

  /** An equirectangular projection, in which a degree of latitude is {@code scale} long. */
  private record View(Site centre, double narrowing, double scale) {
    static View of(List<Site> sites, double marginDegrees) {
      DoubleSummaryStatistics lat = sites.stream().mapToDouble(Site::lat).summaryStatistics();
      DoubleSummaryStatistics lon = sites.stream().mapToDouble(Site::lon).summaryStatistics();
      var centre = new Site((lat.getMin() + lat.getMax()) / 2, (lon.getMin() + lon.getMax()) / 2);
      double narrowing = Math.cos(Math.toRadians(centre.lat()));
      // One place alone still needs a scale.
      double margins = 2 * marginDegrees + 1e-3;
      double wide = narrowing * (lon.getMax() - lon.getMin()) + margins;
      double high = lat.getMax() - lat.getMin() + margins;
      return new View(centre, narrowing, 0.94 * Math.min(WIDTH / wide, HEIGHT / high));
    }

    String at(Site site) {
      double x = WIDTH / 2.0 + scale * narrowing * (site.lon() - centre.lon());
      double y = HEIGHT / 2.0 - scale * (site.lat() - centre.lat());
      return Math.round(10 * x) / 10.0 + " " + Math.round(10 * y) / 10.0;
    }

    String outline(List<double[][]> rings) {
      var path = new StringBuilder();
      for (double[][] ring : rings) {
        path.append('M');
        for (double[] corner : ring) {
          path.append(at(new Site(corner[1], corner[0]))).append(' ');
        }
      }
      return path.toString();
    }
  }
}
