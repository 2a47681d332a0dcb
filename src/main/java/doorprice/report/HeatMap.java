package doorprice.report;

import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose cells are shaded by their value. Each prints its figure too, so colour adds nothing
 * that text lacks.
 */
public final class HeatMap {
  // Colour-blind readers can tell this blue from this orange, and dark text is legible on all
  // three.
  private static final int PURPLE = 0xa593d6;
  private static final int BLUE = 0x56b4e9;
  private static final int ORANGE = 0xf0a23c;

  /** How values become colours. Both are white at 0. */
  public enum Scale {
    /** One hue, for values from 0 up. */
    RISING,
    /** Blue above 0 and orange below. */
    SIGNED
  }

  /**
   * One figure.
   *
   * @param value null for no shade
   * @param note a few words under the figure, or none
   * @param hatched for a cell that is worse than its value says; the note should say why
   */
  public record Cell(@Nullable Estimate value, String figure, String note, boolean hatched) {}

  private record Row(String label, List<Cell> cells) {}

  private final String title;
  private final Scale scale;
  private final Unit unit;
  private final String corner;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();
  private double least;
  private double greatest;

  /** {@code corner} says what the rows and the columns are. */
  public HeatMap(String title, Scale scale, Unit unit, String corner, List<String> columns) {
    this.title = title;
    this.scale = scale;
    this.unit = unit;
    this.corner = corner;
    this.columns = columns;
  }

  /** Adds a row, with a cell for each column. */
  public void row(String label, List<Cell> cells) {
    rows.add(new Row(label, cells));
    for (Cell cell : cells) {
      if (cell.value() != null && !cell.hatched()) {
        least = Math.min(least, scale == Scale.SIGNED ? cell.value().mean() : 0);
        greatest = Math.max(greatest, cell.value().mean());
      }
    }
  }

  String html() {
    var html =
        new StringBuilder("<figure class=\"heat\">").append(HtmlPage.element("figcaption", title));
    html.append("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
    html.append(HtmlPage.element("th scope=\"col\"", corner));
    columns.forEach(column -> html.append(HtmlPage.element("th scope=\"col\"", column)));
    html.append("</tr></thead>\n<tbody>\n");
    for (Row row : rows) {
      html.append("<tr>").append(HtmlPage.element("th scope=\"row\"", row.label()));
      row.cells().forEach(cell -> html.append(html(cell)));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>").append(legend()).append("</figure>\n").toString();
  }

  private String html(Cell cell) {
    String look =
        cell.hatched()
            ? "class=\"hatched\""
            : background(cell.value() == null ? 0 : cell.value().mean());
    String note = cell.note().isEmpty() ? "" : HtmlPage.element("small", cell.note());
    return "<td " + look + ">" + Text.html(cell.figure()) + note + "</td>";
  }

  private String legend() {
    var html = new StringBuilder("<ul class=\"legend\">");
    var shown = new HashSet<String>();
    for (double value : new double[] {least, least / 4, 0, greatest / 4, greatest}) {
      if (shown.add(unit.show(value))) {
        html.append(
            "<li><i " + background(value) + "></i>" + Text.html(unit.show(value)) + "</li>");
      }
    }
    if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(Cell::hatched)) {
      html.append("<li><i class=\"hatched\"></i>worse than its figure</li>");
    }
    return html.append("</ul>").toString();
  }

  private String background(double value) {
    double widest = Math.max(greatest, -least);
    // By the square root, so that one large value does not leave all the others white.
    double depth =
        widest == 0 ? 0 : Math.sqrt(Math.min(1, Math.abs(Math.max(least, value)) / widest));
    int full = scale == Scale.RISING ? PURPLE : value > 0 ? BLUE : ORANGE;
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      colour |= (int) Math.round(255 - depth * (255 - ((full >> shift) & 255))) << shift;
    }
    return Text.format("style=\"background:#%06x\"", colour);
  }
}
