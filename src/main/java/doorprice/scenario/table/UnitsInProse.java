package doorprice.scenario.table;

import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the units that a title or a footnote mentions. */
final class UnitsInProse {
  /** Words that are about the amounts although they name no unit. */
  static final Pattern OF_AMOUNTS =
      Pattern.compile(
          "(?i)(thousand|million)s$|^'000|as.received|(fresh|wet|green) (weight|basis)|air.dried");

  private static final int MOST_WORDS = 5;
  private static final int LONGEST_TEXT = 1_000;
  private static final Pattern PHRASE_BREAK =
      Pattern.compile("(?i)[;:()\\[\\]#]|[.,](?!\\d)|\\b(?:in|and|are|is|of|by|billion[ -]ton)\\b");

  private UnitsInProse() {}

  /** Each longest run of words that is a unit. */
  static List<StatedUnit> of(String text) {
    var units = new ArrayList<StatedUnit>();
    String plain =
        text.substring(0, Math.min(text.length(), LONGEST_TEXT))
            .replaceAll("(?i)(thousand|million)s of", "$1");
    for (String phrase : PHRASE_BREAK.split(plain, -1)) {
      List<String> words = List.of(phrase.strip().split("\\s+", -1));
      int start = 0;
      while (start < words.size()) {
        int end = Math.min(words.size(), start + MOST_WORDS);
        while (end > start && !isUnit(String.join(" ", words.subList(start, end)))) {
          end--;
        }
        if (end > start) {
          units.add(StatedUnit.of(String.join(" ", words.subList(start, end))));
        }
        start = Math.max(end, start + 1);
      }
    }
    return units;
  }

  private static boolean isUnit(String words) {
    boolean plain = StatedUnit.isUnmistakable(words) || OF_AMOUNTS.matcher(words).find();
    return plain && StatedUnit.of(words).isUnit();
  }
}
