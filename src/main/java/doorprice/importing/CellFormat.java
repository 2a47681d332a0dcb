package doorprice.importing;

import doorprice.scenario.unit.StatedUnit;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a workbook's number format says about the meaning of a number.
 *
 * @param unit what it shows beside the number, as kg or a currency other than the dollar; or empty
 */
record CellFormat(boolean percent, boolean date, boolean yearAlone, String unit) {
  /** Text that is shown as it stands: "kg", [$€-407], \k\g, or a currency's sign. */
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*)\"|\\[\\$([^-\\]]*)[^\\]]*\\]|((?:\\\\.)+)|(\\p{Sc})");

  private static final int CURRENCY = 2;

  static CellFormat of(String format) {
    String positive = format.split(";", -1)[0];
    String code =
        LITERAL
            .matcher(positive)
            .replaceAll("")
            .replaceAll("\\[[^\\]]*\\]|[_*].|(?i)general", "")
            .strip();
    var shown = new StringBuilder();
    boolean currency = false;
    for (MatchResult part : LITERAL.matcher(positive).results().toList()) {
      currency |= !Objects.toString(part.group(CURRENCY), "").isEmpty();
      IntStream.rangeClosed(1, part.groupCount())
          .mapToObj(part::group)
          .filter(Objects::nonNull)
          .forEach(text -> shown.append(text.replace("\\", "")));
    }
    String unit = shown.toString().strip();
    // A comma at the end shows thousands of the number that is stored.
    boolean scaled = code.endsWith(",");
    boolean states = !unit.equals("$") && (currency || (!scaled && StatedUnit.of(unit).isUnit()));
    return new CellFormat(
        code.contains("%"),
        code.matches("(?i).*[ydm].*"),
        code.matches("(?i)y+"),
        states ? unit : "");
  }
}
