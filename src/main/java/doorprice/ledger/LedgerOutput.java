package doorprice.ledger;

import doorprice.columns.LedgerSums;
import doorprice.report.Answer;
import doorprice.report.Column;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tests, sorts, limits and totals the ledger's rows. It holds rows only if it has to sort them. */
final class LedgerOutput {
  private static final long BYTES_PER_ROW = 1_000;
  private static final long MOST_ROWS = Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;

  private final LedgerColumns columns;
  private final Answer answer;
  private final List<Predicate<LedgerRow>> tests = new ArrayList<>();
  private final @Nullable Comparator<LedgerRow> order;
  private final long limit;
  private final @Nullable LedgerRow total;
  private final Set<LedgerRow> totalScopes = new HashSet<>();
  private final List<LedgerRow> held = new ArrayList<>();
  private Consumer<LedgerRow> print = row -> {};
  private long passed;

  LedgerOutput(
      LedgerColumns columns, List<Condition> conditions, LedgerOptions options, Answer answer) {
    this.columns = columns;
    this.answer = answer;
    for (Condition condition : conditions) {
      // After an =, the column would say the same in every row.
      Column<LedgerRow> column =
          condition.operator().equals("=")
              ? columns.resolve("--where", condition.column())
              : columns.mention("--where", condition.column());
      Predicate<@Nullable Object> test = condition.ofFigure();
      tests.add(row -> test.test(column.of(row)));
    }
    order = options.sort().stream().map(this::order).reduce(Comparator::thenComparing).orElse(null);
    limit = options.limit() == null ? Long.MAX_VALUE : options.limit();
    if (limit < 1) {
      throw new BadInputException("--limit " + limit + ": give at least 1");
    }
    total = options.total() ? new LedgerRow("total") : null;
  }

  /** Says what to do before the heap runs out, which would take long and say less. */
  static void requireRoom(long rows, String advice) {
    if (rows > MOST_ROWS) {
      throw new BadInputException(
          Text.format(
              "that needs more than %,d rows in memory; %s, or give Java more, as in JAVA_OPTS=-Xmx4g",
              MOST_ROWS, advice));
    }
  }

  /** Figures go from the largest and labels from the smallest, unless told; empty cells go last. */
  private Comparator<LedgerRow> order(String word) {
    String name = word.replaceFirst(":(asc|desc)$", "");
    if (name.startsWith("-") || (name.contains(":") && !name.contains("."))) {
      throw new BadInputException("--sort " + word + ": write COLUMN, COLUMN:asc or COLUMN:desc");
    }
    Column<LedgerRow> column = columns.mention("--sort", name);
    boolean falling = word.equals(name) ? columns.isFigure(column) : word.endsWith(":desc");
    return (first, second) -> {
      Object a = column.of(first);
      Object b = column.of(second);
      if (a == null || b == null) {
        return Boolean.compare(a == null, b == null);
      }
      return falling ? compare(b, a) : compare(a, b);
    };
  }

  // To a millionth, so that the rounding of sums leaves ties for the next column to break.
  private static int compare(Object a, Object b) {
    return a instanceof Number x && b instanceof Number y
        ? Double.compare(millionths(x), millionths(y))
        : a.toString().compareTo(b.toString());
  }

  private static double millionths(Number number) {
    return Math.rint(1e6 * number.doubleValue()) + 0.0;
  }

  /** Must come before the first row. */
  void begin(Collection<String> acrossValues) {
    print = answer.table(columns.table(acrossValues, true));
  }

  void accept(LedgerRow row) {
    if (!tests.stream().allMatch(test -> test.test(row))) {
      return;
    }
    passed++;
    if (total != null) {
      total.merge(row, LedgerSums::addAmountsOf);
      totalScopes.add(Objects.requireNonNull(row.scope));
    }
    if (order != null) {
      held.add(row);
      if (held.size() / 2 > limit) {
        keepFirst(order);
      }
      requireRoom(held.size(), "add --limit or leave out --sort");
    } else if (passed <= limit) {
      print.accept(row);
    }
  }

  private void keepFirst(Comparator<LedgerRow> by) {
    held.sort(by);
    held.subList((int) Math.min(limit, held.size()), held.size()).clear();
  }

  void finish(Collection<String> acrossValues) {
    if (passed == 0) {
      answer.say("There are no rows.");
    } else if (passed > limit) {
      answer.say(
          Text.format(
              "These are the first %,d of %,d rows%s.",
              limit, passed, total == null ? "" : ", and the total of all"));
    }
    if (order != null) {
      keepFirst(order);
      held.forEach(print);
    }
    answer.fact("matching_rows", passed);
    if (total != null && passed > 0) {
      totalScopes.forEach(scope -> total.merge(scope, LedgerSums::addRoundsOf));
      answer.total(print, columns.table(acrossValues, false), total);
    } else if (total != null) {
      answer.fact("total", null);
    }
  }
}
