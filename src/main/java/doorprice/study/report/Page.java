package doorprice.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.study.Plan;
import doorprice.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Builds one HTML file. Every method takes plain text, and escapes it. */
final class Page {
  private static final Pattern FIGURE = Pattern.compile("|-|[-+$< ]*\\d.*");

  /** A headline figure. */
  record Tile(String figure, String caption) {}

  private final String title;
  private final StringBuilder body = new StringBuilder();

  Page(String kind, String title, String subtitle) {
    this.title = title;
    body.append("<header>")
        .append(element("p class=\"kind\"", "doorprice " + kind))
        .append(element("h1", title))
        .append(element("p", subtitle))
        .append("</header>\n<main>\n");
  }

  static String element(String tag, String text) {
    int space = tag.indexOf(' ');
    return "<"
        + tag
        + ">"
        + Text.html(text)
        + "</"
        + (space < 0 ? tag : tag.substring(0, space))
        + ">";
  }

  void section(String heading, String introduction) {
    body.append(element("h2", heading)).append(element("p class=\"intro\"", introduction));
  }

  void notices(List<String> notices) {
    notices.forEach(notice -> body.append(element("p class=\"notice\"", notice)).append('\n'));
  }

  void tiles(List<Tile> tiles) {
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
  void charts(List<Chart> charts) {
    body.append("<div class=\"charts\">\n");
    charts.stream().filter(Chart::hasData).forEach(chart -> body.append(chart.html()));
    body.append("</div>\n");
  }

  void table(Table table) {
    String[] styles = new String[table.header().size()];
    body.append("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
    for (int i = 0; i < styles.length; i++) {
      int column = i;
      boolean figures =
          table.rows().stream().allMatch(row -> FIGURE.matcher(row.get(column)).matches());
      styles[i] = figures && i > 0 ? " class=\"figure\"" : "";
      body.append(element("th scope=\"col\"" + styles[i], table.header().get(i)));
    }
    body.append("</tr></thead>\n<tbody>\n");
    for (List<String> row : table.rows()) {
      body.append("<tr>");
      for (int i = 0; i < styles.length; i++) {
        body.append(element("td" + styles[i], row.get(i)));
      }
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  /** A long table, closed until it is clicked. */
  void folded(String label, Table table) {
    body.append("<details>").append(element("summary", label));
    table(table);
    body.append("</details>\n");
  }

  void command(String command) {
    body.append(element("pre", command));
  }

  String html() {
    String footer =
        ("Made by doorprice " + Plan.RELEASE + ". A figure after \u00b1, a whisker or a bracket")
            + " is a 95 % confidence interval unless it says otherwise. The CSV files beside this"
            + " page have every digit.";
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
    try (InputStream css = Page.class.getResourceAsStream("/doorprice/study/report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
