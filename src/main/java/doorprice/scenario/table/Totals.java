package doorprice.scenario.table;

import java.util.regex.Pattern;

/** Recognises the label of a row or a column that adds up others. */
public final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:.*[\\h_-]|grand|sub)?totals?(?:\\h*[:*(].*|\\h(?:for|of|all|in)\\h.*)?|sum|statewide|gesamt"
              + "|all(?:\\h(?:count|state|supplier|farm|region|site|source)\\w*)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern FIRST_WORD = Pattern.compile("(?i)totals?[\\h_].*");

  private Totals() {}

  /** As "Total", "Aiken Total" and "All counties" are, but not a firm called Total Recycling. */
  public static boolean isLabel(String cell) {
    return cell.length() <= 80 && LABEL.matcher(cell).matches();
  }

  /**
   * The same for a resource, a county or a header, where "Total residues" can mean nothing else.
   */
  public static boolean isLabelOrBeginsSo(String cell) {
    return isLabel(cell) || FIRST_WORD.matcher(cell).matches();
  }
}
