package doorprice.brief;

import doorprice.report.HtmlPage;
import doorprice.report.Table;
import doorprice.report.Terminal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A heading with its sentences and its table, the same on the page and in the terminal. */
record Part(String heading, List<String> sentences, Table<?> table) {
  Part(String heading, String... sentences) {
    this(heading, List.of(sentences), Table.empty());
  }

  /** A sentence that lists settings; empty if there are none. */
  static String listed(String opening, Map<String, String> settings) {
    var sentence = new StringJoiner(", ", opening, ".").setEmptyValue("");
    settings.forEach(
        (key, value) -> sentence.add(key + " = " + (value.isEmpty() ? "its default" : value)));
    return sentence.toString();
  }

  private String text() {
    return sentences.stream().filter(one -> !one.isEmpty()).collect(Collectors.joining(" "));
  }

  void addTo(HtmlPage page) {
    page.subsection(heading, text());
    if (!table.rows().isEmpty()) {
      page.table(table);
    }
  }

  void print(Terminal terminal) {
    terminal.line(heading);
    if (!table.rows().isEmpty()) {
      terminal.table(table);
    }
    terminal.explain(text());
  }
}
