package doorprice.scenario.table;

import java.util.regex.Pattern;

/** Recognises the label of a row or a column that adds up others. */
public final class Totals {
  private static final int LONGEST = 80;
  private static final Pattern LABEL =
      Pattern.compile(
          "\\(?(?:(?:.*[\\h_-]|grand|sub)?tot(?:ale?s?|aal)"
              + "(?:\\h*[^\\p{L}\\h].*|\\h(?:for|of|all|in|supply|tons|tonnes|production|amount)\\b.*)?"
              + "|tot|sum(?:me|\\hof\\h.*)?|statewide|(?:ins)?gesamt|overall|combined|average|mean"
              + "|all(?:\\h(?:count|state|supplier|farm|region|site|source|resource|feedstock|crop|species|type)\\w*)?)[).:]?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern FIRST_WORD =
      Pattern.compile("(?i:totals?)[\\h_\\p{Lu}].*|(?i:tot)[\\h_].*");

  private Totals() {}

  /** As "Total", "Aiken Total" and "All counties" are, but not a firm called Total Recycling. */
  public static boolean isLabel(String cell) {
    return cell.length() <= LONGEST && LABEL.matcher(cell).matches();
  }

  /**
   * The same for a resource, a county or a header, where "Total residues" seldom means anything
   * else.
   */
  public static boolean isLabelOrBeginsSo(String cell) {
    return isLabel(cell) || FIRST_WORD.matcher(cell).matches();
  }
}
