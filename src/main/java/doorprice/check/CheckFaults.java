package doorprice.check;

import doorprice.replay.Tolerance;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.support.Text;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a check finds. One changed line can spoil every later round, so the list is capped. */
final class CheckFaults {
  static final int MAX_LISTED = 100;

  private record Fault(String file, @Nullable Long line, String fault) {}

  private final Consumer<Fault> rows;
  private String file = "";
  private long line;
  private long count;

  CheckFaults(Answer answer) {
    rows =
        answer.table(
            Table.<Fault>empty()
                .column("file", Fault::file)
                .column("line", Fault::line)
                .column("fault", Fault::fault));
  }

  /** Where the next faults lie; line 0 stands for the whole file. */
  void at(String file, long line) {
    this.file = file;
    this.line = line;
  }

  void add(String fault) {
    if (++count <= MAX_LISTED) {
      rows.accept(new Fault(file, line == 0 ? null : line, fault));
    }
  }

  void require(boolean holds, String fault) {
    if (!holds) {
      add(fault);
    }
  }

  void requireSame(String what, double logged, double computed) {
    if (!Tolerance.same(logged, computed)) {
      add(Text.format("%s is %,.5f, but works out at %,.5f", what, logged, computed));
    }
  }

  void requireSame(String what, Map<String, Double> logged, Map<String, Double> computed) {
    var names = new LinkedHashSet<>(computed.keySet());
    names.addAll(logged.keySet());
    for (String name : names) {
      requireSame(
          what + "." + name, logged.getOrDefault(name, 0.0), computed.getOrDefault(name, 0.0));
    }
  }

  long count() {
    return count;
  }
}
