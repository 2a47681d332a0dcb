package doorprice.study.report;

import java.util.ArrayList;
import java.util.List;

/** Plain text in columns, for a page and a terminal alike. */
public record Table(List<String> header, List<List<String>> rows) {
  static Table of(List<String> header) {
    return new Table(header, new ArrayList<>());
  }

  static Table of(String... header) {
    return of(List.of(header));
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }
}
