package doorprice.scenario.unit;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one text for the unit that it states. */
final class UnitParser {
  private static final Set<String> NO_CURRENCIES =
      Set.of("fob", "avg", "bid", "ask", "fee", "net", "pay");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private final Context context;
  private final List<String> words;
  private final Map<Dimension, UnitSize> sizes = new EnumMap<>(Dimension.class);
  private double multiple = 1;
  private double tonKind = Double.NaN;
  private StatedUnit.Basis basis = StatedUnit.Basis.UNSTATED;
  private String currency = "";
  private boolean below;
  private boolean strayWords;
  private boolean strayBelow;
  private boolean understood = true;

  /** Where the text stands, which decides what a word that is no unit means. */
  enum Context {
    /** The text is a unit and nothing else. */
    CELL,
    /** The same, in a header's brackets. */
    BRACKETS,
    /** A header's brackets that may hold a remark, as in (2016 $/ton at roadside). */
    REMARK,
    /** A cell of a column of units, which may go on in words, as in "tons of wood". */
    PHRASE,
    /** A column's name, which may hold a unit among other words. */
    NAME
  }

  private UnitParser(String text, Context context) {
    this.context = context;
    words = UnitTokens.of(text);
  }

  static StatedUnit parse(String text, Context context) {
    var parser = new UnitParser(text, context);
    for (int at = 0; at < parser.words.size(); at++) {
      parser.read(at);
    }
    return parser.result(text);
  }

  private void read(int at) {
    String word = words.get(at);
    String next = at + 1 < words.size() ? words.get(at + 1) : "";
    boolean beforeMoney = UnitWords.DOLLARS.contains(next) || isOtherCurrency(next);
    boolean letter = context == Context.NAME && UnitWords.SINGLE_LETTERS.contains(word);
    if (word.equals("m") && (beforeMoney || UnitWords.MEASURES.containsKey(next))) {
      // M tons are metric, a thousand or a million, by whom you ask.
      understood &= beforeMoney;
      multiply(1e6);
    } else if (UnitWords.PERIODS.contains(word)
        || (word.equals("min") && context == Context.REMARK)) {
      sizes.put(Dimension.OTHER, new UnitSize(1, UnitSize.Certainty.FIRM, true));
    } else if (letter
        && !below
        && !beforeMoney
        && !next.isEmpty()
        && !word.equals("k")
        && !words.get(0).startsWith("dist")) {
      strayWords = true;
    } else if (word.equals("per")) {
      below = true;
    } else if (UnitWords.MULTIPLES.containsKey(word)) {
      // At the end of a name, MN is more likely Minnesota than a million.
      boolean initials = context == Context.NAME && word.equals("mn") && !UnitWords.isKnown(next);
      multiply(initials ? 1 : UnitWords.MULTIPLES.get(word));
    } else if (UnitWords.MEASURES.containsKey(word)) {
      measure(UnitWords.MEASURES.get(word));
    } else if (UnitWords.TON_KINDS.containsKey(word)) {
      tonKind(word, next);
    } else if (UnitWords.WET.contains(word) || UnitWords.DRY.contains(word)) {
      boolean wet = UnitWords.WET.contains(word) || basis == StatedUnit.Basis.WET;
      basis = wet ? StatedUnit.Basis.WET : StatedUnit.Basis.DRY;
    } else if (word.equals("unit") && below) {
      sizes.putIfAbsent(Dimension.MASS, new UnitSize(1, UnitSize.Certainty.AMOUNTS_OWN, true));
    } else if (!money(word) && !UnitWords.FILLERS.contains(word)) {
      otherWord(word, next, at > 0 && words.get(at - 1).equals("x"));
    }
  }

  // In a name, "long" and "us" are seldom about the ton unless they stand before it.
  private void tonKind(String word, String next) {
    if (context != Context.NAME || word.equals("metric") || UnitWords.isKnown(next)) {
      tonKind = UnitWords.TON_KINDS.getOrDefault(word, 1.0);
    }
  }

  private void multiply(double factor) {
    multiple = below ? multiple / factor : multiple * factor;
  }

  private void measure(UnitWords.Measuring word) {
    if (word.dimension() == Dimension.OTHER
        && context == Context.NAME
        && !below
        && sizes.isEmpty()) {
      // Bale_tons are tons, but total_acres are not.
      strayBelow = true;
      return;
    }
    boolean firm =
        (context == Context.CELL || context == Context.PHRASE)
            && word.certainty() == UnitSize.Certainty.USUAL;
    var size = new UnitSize(word.size(), firm ? UnitSize.Certainty.FIRM : word.certainty(), below);
    UnitSize earlier = sizes.put(word.dimension(), size);
    if (earlier != null && earlier.firm() && word.dimension() != Dimension.OTHER) {
      understood &= earlier.value() == size.value() || !size.firm();
      sizes.put(word.dimension(), earlier);
    }
  }

  private boolean money(String word) {
    boolean other = isOtherCurrency(word);
    boolean cents = UnitWords.CENTS.contains(word);
    if (other || cents || UnitWords.DOLLARS.contains(word)) {
      if (cents || !sizes.containsKey(Dimension.MONEY)) {
        sizes.put(Dimension.MONEY, new UnitSize(cents ? 0.01 : 1, UnitSize.Certainty.FIRM, below));
      }
      currency = other ? word.toUpperCase(Locale.ROOT) : currency;
      return true;
    }
    return false;
  }

  private static boolean isOtherCurrency(String word) {
    boolean sign =
        word.length() == 1 && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL;
    return UnitWords.OTHER_CURRENCIES.contains(word)
        || (sign && !UnitWords.DOLLARS.contains(word) && !UnitWords.CENTS.contains(word));
  }

  private void otherWord(String word, String next, boolean afterTimesSign) {
    boolean number = Character.isDigit(word.charAt(0));
    UnitWords.Measuring counted = UnitWords.MEASURES.get(next);
    if (number && YEAR.matcher(word).matches() && !(below && counted != null)) {
      return;
    }
    boolean counts = counted != null && counted.dimension() != Dimension.SHARE;
    if (word.matches("[1-9]\\d{0,9}")
        && (below
            ? counts
            : word.matches("100+") && (counts || afterTimesSign || UnitWords.isKnown(next)))) {
      multiply(Double.parseDouble(word));
      return;
    }
    strayWords |= context != Context.PHRASE || sizes.isEmpty() || number;
    strayBelow |= below && sizes.values().stream().noneMatch(UnitSize::below);
    // What stands before the stroke is probably a currency that we do not know.
    boolean mayBeCurrency =
        context == Context.REMARK
            || (context == Context.NAME
                && word.length() <= 3
                && !number
                && !NO_CURRENCIES.contains(word));
    understood &= !mayBeCurrency || !next.equals("per") || !sizes.isEmpty();
  }

  private StatedUnit result(String text) {
    UnitSize mass = sizes.get(Dimension.MASS);
    if (!Double.isNaN(tonKind) && (mass == null ? tonKind != 1 : mass.value() == 1)) {
      sizes.put(
          Dimension.MASS,
          new UnitSize(tonKind, UnitSize.Certainty.FIRM, mass != null && mass.below()));
    }
    if (basis == StatedUnit.Basis.WET && sizes.size() > 1) {
      sizes.remove(Dimension.SHARE); // As in "wet tons at 50 %".
    }
    boolean measured = sizes.keySet().stream().anyMatch(one -> one != Dimension.MONEY);
    boolean measuredBelow = sizes.values().stream().anyMatch(UnitSize::below);
    boolean tolerant = context == Context.NAME || context == Context.REMARK;
    boolean unexplained = strayBelow && (below ? !measuredBelow : !measured);
    boolean clear = understood && !unexplained && (tolerant || !strayWords);
    return new StatedUnit(text.strip(), sizes, multiple, basis, currency, clear);
  }
}
