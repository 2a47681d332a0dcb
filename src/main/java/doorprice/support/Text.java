package doorprice.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers for people to read, and users' text made safe for where it is shown. */
public final class Text {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final Pattern UNPRINTABLE_IN_LINES =
      Pattern.compile("(?![\\t\\n\\r\\x85\\x{2028}\\x{2029}])" + UNPRINTABLE.pattern());

  // Looks past apostrophes, so that escaping is undone exactly for any text.
  private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");

  private Text() {}

  /** {@link String#format}, the same under any locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Whole dollars, as in $1,234,567. */
  public static String dollars(double amount) {
    return (amount <= -0.5 ? "-$" : "$") + whole(Math.abs(amount));
  }

  /** Dollars and cents, as in $76.45. */
  public static String price(double amount) {
    return price(amount, 2);
  }

  /** Dollars to so many decimals. */
  public static String price(double amount, int decimals) {
    boolean negative = amount <= -0.5 / Math.pow(10, decimals);
    return (negative ? "-$" : "$") + format("%,." + decimals + "f", Math.abs(amount));
  }

  /** A rounded count with thousands separators. */
  public static String whole(double amount) {
    return format("%,.0f", amount);
  }

  /** Tons, with decimals only where there are few, as in 1,200 t or 2.50 t. */
  public static String tons(double tons) {
    return (tons > 0 && tons < 10 ? format("%.2f", tons) : whole(tons)) + " t";
  }

  /** A count and its noun, as in 1 round or 1,200 rounds. */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A figure that is already in percent, as in 1.24 %. */
  public static String percent(double percent) {
    return format("%.2f %%", percent);
  }

  /** An enum constant as settings and JSON spell it, as in take-all. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Replaces the characters that would move a terminal's cursor or reorder its line. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }

  /** The same, but line ends and tabs stay, for a format that can hold them. */
  public static String printableLines(String text) {
    return UNPRINTABLE_IN_LINES.matcher(text).replaceAll("?");
  }

  /** The text as one printable line of at most so many characters, ending in ... if it was cut. */
  public static String oneLine(String text, int maxLength) {
    String line = text.strip();
    if (line.codePointCount(0, line.length()) > maxLength) {
      line = line.substring(0, line.offsetByCodePoints(0, maxLength - 3)) + "...";
    }
    return printable(line.replace("\r\n", " ").replace('\n', ' ').replace('\t', ' '));
  }

  /** The text's lines, with the later ones indented so that none can pass for a new message. */
  public static List<String> indentedLines(String text) {
    return List.of(String.join("\n  ", text.lines().toList()).split("\n", -1));
  }

  /** Escapes text for an HTML element or quoted attribute. */
  public static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Puts an apostrophe before a text cell that a spreadsheet would run as a formula. */
  public static String csvCell(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #csvCell}. */
  public static String fromCsvCell(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** The nearest known word, if it is near enough to be what was meant. */
  public static Optional<String> likelyMeant(String word, Collection<String> known) {
    return nearest(word, known)
        .filter(
            other ->
                edits(word, other) <= Math.max(1, Math.max(word.length(), other.length()) / 2));
  }

  /** The known word with the fewest edits from the given one. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return known.stream().min(Comparator.comparingInt(other -> edits(word, other)));
  }

  private static int edits(String word, String other) {
    String from = word.toLowerCase(Locale.ROOT);
    String to = other.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int swap = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
