package doorprice.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.Io;
import doorprice.support.Text;
import doorprice.support.Version;
import java.util.List;

/** Builds one HTML file. Every method takes plain text, and escapes it. */
public final class HtmlPage {

  /** A headline figure. */
  public record Tile(String figure, String caption) {}

  /** About so many letters fill a printed line. */
  private static final int LETTERS_A_LINE = 100;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private int lines;

  public HtmlPage(String kind, String title, String subtitle) {
    this.title = title;
    count(title, subtitle);
    body.append("<header>")
        .append(element("p class=\"kind\"", "doorprice " + kind))
        .append(element("h1", title))
        .append(element("p", subtitle))
        .append("</header>\n<main>\n");
  }

  static String element(String tag, String text) {

    String name = tag.split(" ", 2)[0];
    return "<" + tag + ">" + Text.html(text) + "</" + name + ">";
  }

  public void section(String heading, String... introduction) {
    heading("h2", heading, introduction);
  }

  public void subsection(String heading, String... introduction) {
    heading("h3", heading, introduction);
  }

  private void heading(String tag, String heading, String... sentences) {
    String text = String.join(" ", sentences);
    body.append(element(tag, heading)).append(element("p class=\"intro\"", text));
    count(heading, text);
  }

  private void count(String... paragraphs) {
    for (String paragraph : paragraphs) {
      lines += (int) paragraph.lines().count() + paragraph.length() / LETTERS_A_LINE;
    }
  }

  /** Conclusions, set apart from the figures behind them. */
  public void findings(List<String> sentences) {
    body.append("<div class=\"findings\">");
    sentences.forEach(sentence -> body.append(element("p", sentence)));
    body.append("</div>\n");
  }

  public void notices(List<String> notices) {
    notices.forEach(this::count);
    notices.forEach(notice -> body.append(element("p class=\"notice\"", notice)).append('\n'));
  }

  public void tiles(List<Tile> tiles) {
    body.append("<div class=\"tiles\">");
    for (Tile tile : tiles) {
      body.append("<div>")
          .append(element("strong", tile.figure()))
          .append(element("span", tile.caption()))
          .append("</div>");
    }
    body.append("</div>\n");
  }

  /** Side by side where there is room. A chart with nothing to show is left out. */
  public void charts(List<? extends Figure> charts) {
    body.append("<div class=\"charts\">\n");
    for (Figure chart : charts) {
      body.append(chart.hasData() ? chart.html() : "");
    }
    body.append("</div>\n");
  }

  /** Two columns where there is room. */
  public void sideBySide(Runnable left, Runnable right) {
    body.append("<div class=\"charts\"><div>\n");
    left.run();
    body.append("</div><div>\n");
    right.run();
    body.append("</div></div>\n");
  }

  /** What is added here prints on one sheet of paper, in smaller type if it has many lines. */
  public void paper(Runnable content) {
    int start = body.length();
    content.run();
    body.insert(start, Text.format("<section class=\"paper\" style=\"--lines:%d\">\n", lines))
        .append("</section>\n");
    lines = 0;
  }

  public void heatMap(HeatMap map) {
    body.append(map.html());
  }

  public void table(Table<?> table) {
    List<Table.Shown> columns = table.shown();
    // On paper a table cannot scroll, so report.css shrinks a wide one. A long cell wraps.
    int letters = columns.stream().mapToInt(column -> 2 + Math.min(20, column.narrowest())).sum();
    body.append(
        "<div class=\"scroll\" tabindex=\"0\" style=\"--letters:"
            + letters
            + "\"><table>\n<thead>");
    for (int row = 0; row <= table.rows().size(); row++) {
      body.append("<tr>");
      lines++;
      for (Table.Shown column : columns) {
        String cell = column.cells().get(row);
        String style = cell.contains("\u00b1") ? " class=\"figure mean\"" : " class=\"figure\"";
        String tag = (row == 0 ? "th scope=\"col\"" : "td") + (column.figures() ? style : "");
        body.append(row == 0 ? element(tag, cell).replace("_", "_<wbr>") : element(tag, cell));
      }
      String remark = table.remarkUnder(row);
      if (!remark.isEmpty()) {
        body.append("</tr><tr class=\"remark\">")
            .append(element("td colspan=\"" + columns.size() + "\"", remark));
        count(remark);
      }
      body.append(row == 0 ? "</tr></thead>\n<tbody>\n" : "</tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  /** A long table, closed until it is clicked. */
  public void folded(String label, Table<?> table) {
    body.append("<details>").append(element("summary", label));
    table(table);
    body.append("</details>\n");
  }

  public void command(String command) {
    body.append(element("pre", command));
  }

  /** The whole page, with a sentence for its foot on how to read the figures. */
  public String html(String footnote) {
    String footer =
        "Made by doorprice "
            + Version.CURRENT
            + ". "
            + footnote
            + " The CSV files beside this page have every digit.";
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """
        + element("title", title)
        + ("\n<style>\n" + style() + "</style>\n</head>\n<body>\n")
        + body
        + ("</main>\n" + element("footer", footer) + "\n</body>\n</html>\n");
  }

  private static String style() {
    return new String(Io.read(HtmlPage.class.getResource("report.css")), UTF_8) + seriesOnDark();
  }

  private static String seriesOnDark() {
    var css = new StringBuilder("@media screen and (prefers-color-scheme: dark) {\n");
    for (int i = 0; i < SeriesStyle.COUNT; i++) {
      String light = Palette.COLOURS.get(i);
      String dark = Palette.ON_DARK.get(i);
      if (!dark.equals(light)) {
        for (String paint : List.of("fill", "stroke")) {
          css.append(Text.format("  [%s=\"%s\"] { %s: %s; }\n", paint, light, paint, dark));
        }
      }
    }
    return css + "}\n";
  }
}
