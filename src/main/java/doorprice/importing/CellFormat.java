package doorprice.importing;

import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.unit.StatedUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a workbook's number format makes of a number.
 *
 * @param digits the part that lays out the digits or the date
 * @param words what it shows beside them, as kg or a currency other than the US dollar
 * @param scale how often it divides the number by a thousand
 */
record CellFormat(String digits, String words, boolean isDate, int scale) {
  static final CellFormat GENERAL = new CellFormat("0", "", false, 0);

  /** Excel shows 15 digits, and stores noise beyond them. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LONGEST = 255;
  private static final Pattern DATE = Pattern.compile("(?i)[ydmhs]");

  /** Each comma that ends the whole part or the number shows it in thousands. */
  private static final Pattern THOUSANDS = Pattern.compile(",+(?=\\.|%?$)");

  private static final Pattern YEAR = Pattern.compile("(?i)y+");
  private static final Pattern AMBIGUOUS = Pattern.compile("-?\\d{1,3}\\.\\d{3}");

  /** Padding, "text", an escaped sign, a currency with its locale, a colour, or any one sign. */
  private static final Pattern PART =
      Pattern.compile(
          "[_*].|\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)-?([^\\]]*)]|\\[[^\\]]*]|((?i)general|e[-+]|.)");

  private static final Map<String, String> DOLLARS_BY_LOCALE =
      Map.of(
          "", "$", "409", "$", "EN-US", "$", "540A", "$", "1009", "CAD", "C0C", "CAD", "C09", "AUD",
          "1409", "NZD", "80A", "MXN");

  /** Only the first section counts, which is for positive numbers. */
  static CellFormat of(String format) {
    var digits = new StringBuilder();
    var words = new StringBuilder();
    Matcher part =
        PART.matcher(
            format.isEmpty() ? "0" : format.substring(0, Math.min(format.length(), LONGEST)));
    while (part.find() && !part.group().equals(";")) {
      String sign = Objects.toString(part.group(5), "").replaceFirst("(?i)general|@", "0");
      if (sign.matches("(?i)[0#?.,%ydmhs]|e[-+]")) {
        digits.append(sign);
      } else if ("$".equals(part.group(3))) {
        words.append(
            DOLLARS_BY_LOCALE.getOrDefault(
                part.group(4).toUpperCase(Locale.ROOT).replaceFirst("^0+", ""), "¤"));
      } else {
        Stream.of(part.group(1), part.group(2), part.group(3), sign)
            .filter(Objects::nonNull)
            .forEach(words::append);
      }
    }
    String shown = words.toString().strip();
    StatedUnit unit = StatedUnit.of(shown.replaceFirst("^\\(?\\$[ ()]*$", ""));
    Matcher commas = THOUSANDS.matcher(digits);
    return new CellFormat(
        digits.toString(),
        unit.understood() && !unit.isUnit() ? "" : shown,
        DATE.matcher(digits).find(),
        commas.find() ? commas.group().length() : 0);
  }

  /** A format that a workbook names by its number alone. */
  static CellFormat builtIn(String id) {
    return of(id.matches("9|10") ? "0%" : id.matches("1[4-9]|2[0-2]|4[5-7]") ? "d" : "0");
  }

  /** The number as a cell of text, unrounded. */
  String shown(BigDecimal number, LocalDate dayZero) {
    if (isDate && Math.abs(number.doubleValue()) < 1e7) {
      LocalDate day = dayZero.plusDays((long) number.doubleValue());
      return YEAR.matcher(digits).matches() ? "" + day.getYear() : day.toString();
    }
    if (digits.isEmpty() || (scale > 0 && !words.matches(".*\\p{L}.*"))) {
      return SheetText.UNCLEAR
          + " holds "
          + plain(number)
          + ", which its number format scales or hides; remove that format, and make the header say the unit";
    }
    boolean percent = digits.contains("%");
    String unit =
        percent
            ? "%"
            : scale == 2 ? words.replaceFirst("(?i)(?<!\\p{L})m(?!\\p{L})", " million ") : words;
    return (plain(number.scaleByPowerOfTen((percent ? 2 : 0) - 3 * scale)) + " " + unit).strip();
  }

  private static String plain(BigDecimal number) {
    String text = InputTableWriter.digits(number.round(SHOWN).doubleValue());
    // One more digit keeps 1.234 from being read as a thousand beside text with decimal commas.
    return text + (AMBIGUOUS.matcher(text).matches() ? "0" : "");
  }
}
