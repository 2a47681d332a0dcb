package doorprice.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Aligned columns for a terminal: figures to the right, words to the left. */
final class TextTable {
  private static final Pattern FIGURE = Pattern.compile("|-|[-+$<]*\\d.*");

  private final List<List<String>> rows = new ArrayList<>();

  TextTable(String... header) {
    row(header);
  }

  /** Adds a row with as many cells as the header. */
  void row(String... cells) {
    rows.add(List.of(cells));
  }

  List<String> lines() {
    var lines = new ArrayList<StringBuilder>();
    rows.forEach(row -> lines.add(new StringBuilder()));
    for (int column = 0; column < rows.get(0).size(); column++) {
      int width = 0;
      boolean figures = column > 0;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        width = Math.max(width, cell.length());
        figures &= row == 0 || FIGURE.matcher(cell).matches();
      }
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append("  ").append(figures ? padding + cell : cell + padding);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }
}
