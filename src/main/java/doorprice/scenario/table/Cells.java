package doorprice.scenario.table;

import doorprice.support.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of cells and headers, without what spreadsheets add to it. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "null", "na", "n/a", "#n/a", "none", "-", "--", "\\n", "–", "—");

  private static final int LONGEST_TOTAL = 80;
  private static final Pattern TOTAL =
      Pattern.compile(
          "\\(?(?:(?:.*[\\h_-]|grand|sub)?tot(?:ale?s?|aal)"
              + "(?:\\h*[^\\p{L}\\h].*|\\h(?:for|of|all|in|supply|tons|tonnes|production|amount)\\b.*)?"
              + "|tot|sum(?:me|\\hof\\h.*)?|statewide|(?:ins)?gesamt|overall|combined|average|mean"
              + "|all(?:\\h(?:count|state|supplier|farm|region|site|source|resource|feedstock|crop|species|type|owner)\\w*)?)[).:]?",
          Pattern.CASE_INSENSITIVE);

  private Cells() {}

  /** Without padding, and without the guards that keep a cell from being run or converted. */
  public static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    String text = cell.substring(start, end);
    if (text.length() < 2) {
      return text;
    }
    if (text.charAt(0) == '\'') {
      return isDigits(text.substring(1)) ? text.substring(1) : Text.fromCsvCell(text);
    }
    if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 3) {
      String inner = text.substring(2, text.length() - 1);
      return isDigits(inner) ? inner : text;
    }
    return text;
  }

  /** An id or a name in composed form, so that an accent is the same from any system. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Only the letters and digits, in lower case, so that "Ash Min" and "ash_min" are one. */
  public static String key(String text) {
    var key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Whether a cell is empty or one of the usual words for no value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether it labels a row or a column that adds up others, as "Total", "Aiken Total" and "All
   * counties" do, but not a firm called Total Recycling.
   */
  public static boolean isTotal(String cell) {
    return cell.length() <= LONGEST_TOTAL && TOTAL.matcher(cell).matches();
  }

  /** A code without the ".0" or the thousands separator that a spreadsheet gave it. */
  public static String plainCode(String cell) {
    if (isDigits(cell) || cell.isEmpty() || !Character.isDigit(cell.charAt(0))) {
      return cell;
    }
    // Of the two readings of 45,001 or 45.001, the larger is the code.
    Numeral numeral = Numeral.of(cell);
    DecimalMark mark = numeral.proves();
    double code =
        mark == null ? Math.max(numeral.withPoint(), numeral.withComma()) : numeral.with(mark);
    return code == Math.rint(code) && code < 1e15 ? Long.toString((long) code) : cell;
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The places of the cells that pass a test. */
  public static List<Integer> where(List<String> row, Predicate<String> test) {
    return IntStream.range(0, row.size()).filter(i -> test.test(row.get(i))).boxed().toList();
  }

  /** Empty if the row has no such cell. */
  static String at(String[] row, int index) {
    return index >= 0 && index < row.length ? row[index] : "";
  }

  // Besides spaces: the zero-width space, a stray byte-order mark, and DOS's end-of-file sign.
  private static boolean isPadding(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || c == 0x1A;
  }
}
