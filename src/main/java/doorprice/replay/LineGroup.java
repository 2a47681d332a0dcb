package doorprice.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Some lines of one round, to be added up. */
public record LineGroup(List<LineState> lines) {
  /** The lines that pass a test, grouped by a key, in the order in which the keys first appear. */
  public static <K> Map<K, LineGroup> by(
      RoundState round, Predicate<LineState> test, Function<LineState, K> key) {
    var groups = new LinkedHashMap<K, LineGroup>();
    for (LineState line : round.lines()) {
      if (test.test(line)) {
        groups
            .computeIfAbsent(key.apply(line), first -> new LineGroup(new ArrayList<>()))
            .lines
            .add(line);
      }
    }
    return groups;
  }

  public double sum(ToDoubleFunction<LineState> figure) {
    return lines.stream().mapToDouble(figure).sum();
  }

  public long count(Predicate<LineState> test) {
    return lines.stream().filter(test).count();
  }
}
