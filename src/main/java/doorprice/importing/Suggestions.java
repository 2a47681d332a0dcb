package doorprice.importing;

import doorprice.support.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The options that would answer an import's refusals. */
public final class Suggestions {
  private final Set<Suggestion> all = new LinkedHashSet<>();

  /**
   * One option and its value.
   *
   * @param example whether the value stands in for a figure that only the user knows
   */
  public record Suggestion(List<String> words, boolean example) {}

  /** In the order in which they were made. */
  public List<Suggestion> all() {
    return List.copyOf(all);
  }

  /** An option that the files themselves point to. */
  void add(String... words) {
    all.add(new Suggestion(List.of(words), false));
  }

  void example(String option, String value) {
    if (all.stream().noneMatch(one -> one.words().get(0).equals(option))) {
      all.add(new Suggestion(List.of(option, value), true));
    }
  }

  /** A comma would split a name, and headers are matched without their punctuation. */
  void resourceColumns(List<String> headers) {
    add(
        "--resource-columns",
        headers.stream().map(name -> name.replace(",", "")).collect(Collectors.joining(",")));
  }

  void column(ColumnRole role, String header) {
    add("--column", Text.word(role) + "=" + header);
  }
}
