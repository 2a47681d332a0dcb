package doorprice.scenario.table;

import doorprice.scenario.unit.StatedUnit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell read both ways, as 1,234 is a thousand or so beside decimal points and one or so among
 * decimal commas. A reading that the cell does not allow is NaN.
 */
record Numeral(double withPoint, double withComma, boolean percent) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, false);
  private static final int EXACT_DIGITS = 15;
  private static final Pattern DOLLARS = Pattern.compile("(?:US)?\\$|USD");
  private static final Pattern SPACES = Pattern.compile("[\\h'’_]");
  private static final Pattern POINT_STYLE = style(", ", '.');
  private static final Pattern COMMA_STYLE = style(". ", ',');
  private static final int LONGEST = 400;
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(\\p{Sc}?)\\h*(-?\\d(?:[\\d.,\\h]*\\d)?)\\h*([\\p{L}\\p{Sc}/][^\\d]{0,40})?");

  static Numeral of(String cell) {
    Numeral plain = plain(cell);
    return plain != null ? plain : decorated(cell);
  }

  /** As {@link #of}, but the cell may also give its unit. */
  static Numeral besideUnit(String cell) {
    Numeral numeral = of(cell);
    if (numeral.isNumber()) {
      return numeral;
    }
    Matcher parts = WITH_UNIT.matcher(cell);
    return !unitIn(cell).isEmpty() && parts.matches() ? of(parts.group(2)) : NONE;
  }

  /** The unit that a cell such as "1,200 Mg" or "€55" gives with its number; else empty. */
  static String unitIn(String cell) {
    boolean digitsAlone =
        cell.isEmpty()
            || (endIsPlain(cell.charAt(0)) && endIsPlain(cell.charAt(cell.length() - 1)));
    if (digitsAlone || cell.length() > LONGEST) {
      return "";
    }
    Matcher parts = WITH_UNIT.matcher(cell);
    if (!parts.matches()) {
      return "";
    }
    String unit = (parts.group(1) + " " + Objects.toString(parts.group(3), "")).strip();
    return !unit.equals("$") && StatedUnit.of(unit).isUnit() ? unit : "";
  }

  private static boolean endIsPlain(char c) {
    return (c >= '0' && c <= '9') || c == '-' || c == '.';
  }

  double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  /** The mark that this cell proves its file to use, if only one reading is possible. */
  @Nullable DecimalMark proves() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return null;
    }
    return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  boolean ambiguous() {
    return isNumber() && proves() == null && withPoint != withComma;
  }

  // Digits with at most one mark: nearly every cell, so it takes no pattern and no copy.
  private static @Nullable Numeral plain(String cell) {
    int length = cell.length();
    int start = cell.startsWith("-") ? 1 : 0;
    int markAt = -1;
    long digits = 0;
    double scale = 1;
    for (int i = start; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        scale *= markAt < 0 ? 1 : 10;
      } else if ((c == '.' || c == ',') && markAt < 0) {
        markAt = i;
      } else {
        return null;
      }
    }
    int count = length - start - (markAt < 0 ? 0 : 1);
    if (count == 0) {
      return NONE;
    }
    // Up to 15 digits, both numbers are exact, so their quotient is correctly rounded.
    double whole = (double) (start == 0 ? digits : -digits);
    double value =
        count <= EXACT_DIGITS ? whole / scale : Double.parseDouble(cell.replace(',', '.'));
    if (markAt < 0) {
      return new Numeral(value, value, false);
    }
    int lead = markAt - start;
    boolean grouped = length - markAt == 4 && lead >= 1 && lead <= 3 && cell.charAt(start) != '0';
    double other = grouped ? whole : Double.NaN;
    return cell.charAt(markAt) == '.'
        ? new Numeral(value, other, false)
        : new Numeral(other, value, false);
  }

  /** A number with a currency sign, a percent sign, grouped digits or an exponent. */
  private static Numeral decorated(String cell) {
    if (cell.length() > LONGEST) {
      return NONE;
    }
    String text = SPACES.matcher(cell.replace('−', '-')).replaceAll(" ");
    text = DOLLARS.matcher(text).replaceFirst("").strip();
    boolean percent = text.endsWith("%");
    text = percent ? text.substring(0, text.length() - 1).strip() : text;
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1).strip();
    }
    return new Numeral(read(text, POINT_STYLE, ","), read(text, COMMA_STYLE, "."), percent);
  }

  // Groups of two before the last three are the Indian way, as in 12,34,567.
  private static Pattern style(String groupSigns, char mark) {
    String group = "[" + groupSigns + "]";
    String grouped = "[1-9]\\d{0,2}(?:" + group + "\\d{3})*|[1-9]\\d?(?:" + group + "\\d\\d)+";
    String fraction = "[" + mark + "]\\d*";
    return Pattern.compile(
        ("[-+]? *(?:(?:" + grouped + ")" + group + "\\d{3}(?:" + fraction + ")?")
            + ("|(?:\\d+(?:" + fraction + ")?|[" + mark + "]\\d+)(?:[eE][-+]?\\d+)?)"));
  }

  private static double read(String text, Pattern style, String groupSign) {
    if (!style.matcher(text).matches()) {
      return Double.NaN;
    }
    String digits = text.replace(" ", "").replace(groupSign, "");
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
