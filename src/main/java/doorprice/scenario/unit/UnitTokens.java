package doorprice.scenario.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a text such as PricePerMg or "$ Mg-1" into the words of {@link UnitWords}. */
final class UnitTokens {
  private static final int LONGEST_GLUED = 40;
  private static final Pattern TOKEN =
      // Letters before a dollar sign name another country's, as in MX$, unless they are a multiple.
      Pattern.compile("(?i)(?!(?:k|mm?|mn|bn|in)\\$)\\p{L}{1,3}\\$|\\p{L}+|\\d+|[\\p{Sc}%‰/]");
  private static final Pattern PREFIXED =
      Pattern.compile("(k|mm|m|g)(tons?|tonnes?|[ob]?dt|tp[ay])");
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Pattern POWER_OF_TEN =
      Pattern.compile("(?i)(?:10\\^|\\b1e\\+?0?)\\d(?!\\d)|10[²³⁴-⁹]");

  /** Spellings that the words alone would misread, in the order in which they are replaced. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          new Respelling("billion[ _-]?ton(?!\\p{L})", " "),
          new Respelling("(?<=\\d),(?=\\d{3})", ""),
          new Respelling("(kilo|mega|giga)[ _-]+(?=ton|gram|joule|met)", "$1"),
          new Respelling("(?<![\\d.])2000 ?(?:lb|pound)s?", " short ton "),
          new Respelling("/ ?(?-i:A)(?!\\p{L})", " per acre "),
          new Respelling("(?<!\\p{L})([hl]hv|[gn]cv|ash)(ar|ad|daf|db|wb)(?!\\p{L})", "$1 $2"),
          new Respelling("(?<!\\p{L})(?:p\\.a\\.|n ?= ?\\d+|q[1-4]|m/m|m-(?=%)|field.edge)", " "),
          new Respelling("co[2₂]e?q?", " carbon "),
          // A gross ton may be a long one.
          new Respelling("gross[ _]tons?(?!\\p{L})", " mt "),
          new Respelling("\\d+ ?[°º] ?c|\\b(?:astm|iso|en|din|tappi) ?\\p{L}?\\d[\\d-]*", " "),
          new Respelling("(?:(?:dry|moisture)(?:[ ,_&-]|and)*)?ash[ _-]?free|d\\.a\\.f", " daf "),
          new Respelling("(?<!\\p{L})m\\.t\\.?", " mt "),
          new Respelling("(?<!\\p{L})g[ _]*(?:/|per)[ _]*100 ?g", " % "),
          new Respelling("(?<!\\p{L})c(?= ?/)", " cent "),
          new Respelling(
              "(?<!\\p{L})(?:as[ _-](?:is|fed|fired|rec\\p{L}*'?d?|deliv\\p{L}*)|field[ _]weight)(?!\\p{L})",
              " wet "),
          new Respelling("(?<=wh|j)(?:th|el)(?!\\p{L})", ""),
          new Respelling("kilomè", "kilome"),
          new Respelling("(\\p{L}+)(?:\\^?[-−]1|⁻¹)(?!\\d)", " per $1 "),
          new Respelling("(?<!\\d)1000000s?(?!\\d)", " million "),
          new Respelling("(?<!\\d)1?000s?(?!\\d)", " thousand "),
          new Respelling("(?<!\\p{L})k?(?:m|ft|yd|mi)\\^?[23²³](?!\\d)", " cubic "),
          new Respelling("(?<!\\p{L})g[ _]*(?:/|per)[ _]*kg", " ‰ "),
          new Respelling("(?<!\\p{L})wt[ ._-]*(%|pct|percent)|%[ ._-]*(?:wt|w/w|m/m)", " % "),
          new Respelling("(?<!\\p{L})(?:ca?n?|cdn)\\$", " cad "),
          new Respelling("(?<!\\p{L})a(?:us?)?\\$|\\$a(?!\\p{L})", " aud "),
          new Respelling("(?<!\\p{L})nz\\$", " nzd "),
          new Respelling("(?<!\\p{L})r\\$", " brl "),
          new Respelling("(?<!\\p{L})u\\.?s[d.]? ?(?:\\$|dollars?)|\\$ ?us(?!\\p{L})", " usd "),
          new Respelling("air[ _-]?dr(?:y|ied)|as[ _-](?:analy[sz]|determin)ed", " airdry "),
          new Respelling("moisture[ _-]free", " dry "),
          new Respelling("(?:\\bat )?\\d[\\d.]* ?% ?(?:moisture|mc|water)(?: content)?", " wet "),
          new Respelling("(?<!\\p{L})([dwa])\\.([bmrdw])\\.?", " $1$2 "),
          new Respelling(
              "(?<=dry|net|gross|total|wet|green)[ ._]*wt(?!\\p{L})|(?<!\\p{L})wt(?=[ ._]*\\p{L})",
              " weight "),
          new Respelling("(?<!\\p{L})wt(?!\\p{L})", " wet ton "),
          new Respelling("green[ _-]?waste", " waste "));

  private record Respelling(Pattern pattern, String replacement) {
    Respelling(String regex, String replacement) {
      this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), replacement);
    }
  }

  private UnitTokens() {}

  /** Known words come in their own spelling, with abbreviations written out; others as they are. */
  static List<String> of(String text) {
    String plain = POWER_OF_TEN.matcher(text).replaceAll(UnitTokens::writtenOut);
    for (Respelling one : RESPELLINGS) {
      plain = one.pattern().matcher(plain).replaceAll(one.replacement());
    }
    var words = new ArrayList<String>();
    Matcher token = TOKEN.matcher(plain);
    while (token.find()) {
      String whole = token.group().equals("/") ? "per" : token.group();
      if (!addKnown(whole.toLowerCase(Locale.ROOT), words)) {
        for (String part : CAMEL.split(whole, -1)) {
          String lower = part.toLowerCase(Locale.ROOT);
          if (!addKnown(lower, words)) {
            words.add(lower);
          }
        }
      }
    }
    return words;
  }

  /** Adds the word, or the words run together in it as in drytons, if all of them are known. */
  private static boolean addKnown(String text, List<String> words) {
    String word = singular(text);
    if (UnitWords.isKnown(word)) {
      words.addAll(UnitWords.ABBREVIATIONS.getOrDefault(word, List.of(word)));
      return true;
    }
    Matcher prefixed = PREFIXED.matcher(text);
    if (prefixed.matches()) {
      // An M or a G before a ton may be metric or green as well as a multiple, and mt says as much.
      String prefix = prefixed.group(1);
      boolean multiple = prefix.equals("k") || prefix.equals("mm");
      words.add(multiple ? prefix.replace("mm", "million") : "mt");
      return !multiple || addKnown(prefixed.group(2), words);
    }
    // Shorter parts would find units in ordinary words.
    for (int cut = Math.min(text.length(), LONGEST_GLUED) - 2; cut >= 3; cut--) {
      String rest = text.substring(cut);
      var parts = new ArrayList<String>();
      if (text.length() <= LONGEST_GLUED
          && UnitWords.isKnown(singular(text.substring(0, cut)))
          && (rest.length() > 2 || Set.of("mg", "kg", "km", "gj", "dt").contains(rest))
          && addKnown(text.substring(0, cut), parts)
          && addKnown(rest, parts)) {
        words.addAll(parts);
        return true;
      }
    }
    return false;
  }

  private static String writtenOut(MatchResult power) {
    int exponent =
        "0123456789⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(power.group().charAt(power.group().length() - 1)) % 10;
    return " x 1" + "0".repeat(exponent) + " ";
  }

  private static String singular(String word) {
    boolean plural = word.length() > 2 && word.endsWith("s") && !UnitWords.isKnown(word);
    return plural ? word.substring(0, word.length() - 1) : word;
  }
}
