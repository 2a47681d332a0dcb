package doorprice.ledger;

import doorprice.replay.Tolerance;
import doorprice.report.Column;
import doorprice.support.BadInputException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test of one column, as in {@code profit>0} or {@code policy=ladder,explorer}. */
record Condition(String column, String operator, String value) {
  private static final Pattern SYNTAX =
      Pattern.compile("\\s*([^<>=!\\s][^<>=!]*?)\\s*(<=|>=|!=|==?|<|>)\\s*(\\S.*?)\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?");
  private static final Map<String, Boolean> FLAGS =
      Map.of("true", true, "yes", true, "false", false, "no", false);

  static Condition parse(String text) {
    Matcher match = SYNTAX.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--where '"
              + text
              + "': write a column, one of = != < <= > >=, and a value, as in 'profit>0'. A shell needs the quotes around < and >");
    }
    return new Condition(match.group(1), match.group(2).replace("==", "="), match.group(3));
  }

  private static Optional<Double> number(String text) {
    return NUMBER.matcher(text).matches() ? Optional.of(Double.valueOf(text)) : Optional.empty();
  }

  /** The alternatives of an = or a !=. */
  List<String> values() {
    return Stream.of(value.split(",", -1)).map(String::strip).toList();
  }

  /** The test of a label's cell. An empty cell passes only a !=. */
  Predicate<@Nullable Object> ofLabel(Column.Type type) {
    return switch (type) {
      case INTEGER, NUMBER -> ofNumber((a, b) -> a == b);
      case BOOLEAN -> among(Set.of(flag()));
      case STRING, ANY -> {
        // A name may itself hold a comma.
        var names = new HashSet<Object>(values());
        names.add(value);
        yield among(names);
      }
    };
  }

  /** The test of a computed figure, which forgives the rounding of sums. */
  Predicate<@Nullable Object> ofFigure() {
    return ofNumber(Tolerance::same);
  }

  private interface Equality {
    boolean holds(double a, double b);
  }

  private Predicate<@Nullable Object> ofNumber(Equality equality) {
    double[] wanted =
        (isEquality() ? values() : List.of(value))
            .stream()
                .mapToDouble(
                    text -> number(text).orElseThrow(() -> fault("'" + text + "' is not a number")))
                .toArray();
    if (values().stream().skip(1).anyMatch(text -> text.matches("0\\d\\d"))) {
      throw fault("commas separate values, so write 1000 for 1,000");
    }
    return cell -> {
      if (!(cell instanceof Number number)) {
        return operator.equals("!=");
      }
      double actual = number.doubleValue();
      boolean equal = Arrays.stream(wanted).anyMatch(one -> equality.holds(actual, one));
      return switch (operator) {
        case "=" -> equal;
        case "!=" -> !equal;
        case "<" -> !equal && actual < wanted[0];
        case "<=" -> equal || actual < wanted[0];
        case ">" -> !equal && actual > wanted[0];
        default -> equal || actual > wanted[0];
      };
    };
  }

  private Predicate<@Nullable Object> among(Set<?> wanted) {
    if (!isEquality()) {
      throw fault(column + " is not a number, so use = or !=");
    }
    return cell -> (cell != null && wanted.contains(cell)) == operator.equals("=");
  }

  private boolean flag() {
    Boolean flag = FLAGS.get(value);
    if (flag == null) {
      throw fault(column + " is true or false");
    }
    return flag;
  }

  private boolean isEquality() {
    return operator.equals("=") || operator.equals("!=");
  }

  BadInputException fault(String cause) {
    return new BadInputException("--where '" + column + operator + value + "': " + cause);
  }
}
