package doorprice.scenario.unit;

import doorprice.scenario.unit.StatedUnit.Basis;
import doorprice.scenario.unit.StatedUnit.HeatKind;
import doorprice.scenario.unit.UnitSize.Certainty;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one text for the unit that it states. */
final class UnitParser {
  private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{L}*\\p{Sc}");

  private final Context context;
  private final List<String> words;
  private final Map<Dimension, UnitSize> sizes = new EnumMap<>(Dimension.class);
  private final Set<Basis> bases = EnumSet.noneOf(Basis.class);
  private double multiple = 1;
  private double tonKind = Double.NaN;
  private HeatKind heatKind = HeatKind.UNSTATED;
  private String currency = "";
  private boolean below;
  private boolean strayBelow;
  private boolean understood = true;

  /** Where the text stands, which decides what a word that is no unit means. */
  enum Context {
    /** The text is a unit and nothing else. */
    CELL,
    /** The same, in a header's brackets. */
    BRACKETS,
    /** A cell that may go on in any words after its unit. */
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
      parser.read(parser.words.get(at), at);
    }
    return parser.result(text);
  }

  private void read(String word, int at) {
    String next = at + 1 < words.size() ? words.get(at + 1) : "";
    boolean afterPer = at > 0 && words.get(at - 1).equals("per");
    boolean beforeMoney = UnitWords.DOLLARS.contains(next) || isOtherCurrency(next);
    boolean letter = context == Context.NAME && UnitWords.SINGLE_LETTERS.contains(word);
    if (word.equals("m") && (beforeMoney || UnitWords.MEASURES.containsKey(next))) {
      // M tons are metric, a thousand or a million, by whom you ask.
      understood &= beforeMoney;
      multiply(beforeMoney ? 1e6 : 1);
    } else if (UnitWords.PERIODS.contains(word) || (word.equals("d") && afterPer)) {
      sizes.put(Dimension.OTHER, new UnitSize(word, 1, Certainty.FIRM, true));
    } else if ((letter
            && !below
            && !beforeMoney
            && !next.isEmpty()
            && !words.get(0).startsWith("dist"))
        // An AD plant is one for anaerobic digestion.
        || (word.equals("ad") && !next.isEmpty() && !UnitWords.isKnown(next))) {
      otherWord(word, next, at);
    } else if (word.equals("per")) {
      below = true;
    } else if (UnitWords.MULTIPLES.containsKey(word)) {
      // At the end of a name, MN is more likely Minnesota than a million.
      boolean initials = context == Context.NAME && word.equals("mn") && !UnitWords.isKnown(next);
      multiply(initials ? 1 : UnitWords.MULTIPLES.get(word));
    } else if (UnitWords.MEASURES.containsKey(word)) {
      measure(UnitWords.MEASURES.get(word));
    } else if (UnitWords.TON_KINDS.containsKey(word)) {
      // In a name, "long" and "us" are seldom about the ton unless they stand before it.
      boolean ofTon = context != Context.NAME || word.equals("metric") || UnitWords.isKnown(next);
      tonKind = ofTon ? UnitWords.TON_KINDS.get(word) : tonKind;
    } else if (UnitWords.BASES.containsKey(word)) {
      bases.add(UnitWords.BASES.get(word));
    } else if (UnitWords.HEAT_KINDS.containsKey(word)) {
      heatKind = UnitWords.HEAT_KINDS.get(word);
    } else if (word.equals("unit") && below) {
      sizes.putIfAbsent(Dimension.MASS, new UnitSize(word, 1, Certainty.AMOUNTS_OWN, true));
    } else if (!money(word)
        && !UnitWords.FILLERS.contains(word)
        && !UnitWords.REMARKS.contains(word)) {
      otherWord(word, next, at);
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
    UnitSize usual = word.size();
    boolean firm =
        (context == Context.CELL || context == Context.PHRASE)
            && usual.certainty() == Certainty.USUAL;
    var size =
        new UnitSize(usual.word(), usual.value(), firm ? Certainty.FIRM : usual.certainty(), below);
    UnitSize earlier = sizes.put(word.dimension(), size);
    // In tons_kg the first word is only the column's name.
    if (earlier != null && earlier.firm() && word.dimension() != Dimension.OTHER) {
      boolean same = earlier.value() == size.value();
      understood &= same;
      sizes.put(word.dimension(), same ? earlier : earlier.as(1, Certainty.DISPUTED));
    }
  }

  private boolean money(String word) {
    boolean other = isOtherCurrency(word);
    boolean cents = UnitWords.CENTS.contains(word);
    if (other || cents || UnitWords.DOLLARS.contains(word)) {
      if (cents || !sizes.containsKey(Dimension.MONEY)) {
        sizes.put(Dimension.MONEY, new UnitSize(word, cents ? 0.01 : 1, Certainty.FIRM, below));
      }
      currency = other ? word.toUpperCase(Locale.ROOT) : currency;
      return true;
    }
    return false;
  }

  private static boolean isOtherCurrency(String word) {
    return UnitWords.OTHER_CURRENCIES.contains(word)
        || (CURRENCY_SIGN.matcher(word).matches()
            && !UnitWords.DOLLARS.contains(word)
            && !UnitWords.CENTS.contains(word));
  }

  private void otherWord(String word, String next, int at) {
    UnitWords.Measuring counted = UnitWords.MEASURES.get(next);
    if (word.matches("(19|20)\\d\\d") && !(below && counted != null)) {
      return;
    }
    List<String> before = words.subList(0, at);
    boolean counts = counted != null && counted.dimension() != Dimension.SHARE;
    boolean afterTimesSign = at > 0 && words.get(at - 1).equals("x");
    if (word.matches("[1-9]\\d{0,9}")
        && (below
            ? counts
            : word.matches("100+") && (counts || afterTimesSign || UnitWords.isKnown(next)))) {
      multiply(Double.parseDouble(word));
      return;
    }
    boolean number = Character.isDigit(word.charAt(0));
    // What stands before the stroke may be a currency that we do not know.
    boolean mayBeCurrency =
        sizes.isEmpty()
            && next.equals("per")
            && !number
            && (word.length() <= 3 || before.contains("price") || before.contains("cost"));
    understood &=
        context == Context.NAME
            ? !mayBeCurrency
            : context == Context.PHRASE && !sizes.isEmpty() && !number;
    strayBelow |= below && sizes.values().stream().noneMatch(UnitSize::below);
  }

  private StatedUnit result(String text) {
    UnitSize mass = sizes.get(Dimension.MASS);
    if (!Double.isNaN(tonKind) && (mass == null ? tonKind != 1 : mass.value() == 1)) {
      sizes.put(
          Dimension.MASS,
          new UnitSize("ton", tonKind, Certainty.FIRM, mass != null && mass.below()));
    }
    if (bases.contains(Basis.WET) && sizes.size() > 1) {
      sizes.remove(Dimension.SHARE); // As in "wet tons at 50 %".
    }
    // As in "air-dried at 15 % moisture" and "dry, ash-free", the closer word holds.
    if (bases.contains(Basis.AIR_DRIED)) {
      bases.remove(Basis.WET);
    }
    if (bases.contains(Basis.ASH_FREE)) {
      bases.remove(Basis.DRY);
    }
    boolean measured = sizes.keySet().stream().anyMatch(one -> one != Dimension.MONEY);
    boolean measuredBelow = sizes.values().stream().anyMatch(UnitSize::below);
    boolean unexplained = strayBelow && (below ? !measuredBelow : !measured);
    Basis basis = bases.stream().max(Comparator.naturalOrder()).orElse(Basis.UNSTATED);
    boolean clear =
        understood && !unexplained && bases.size() < 2 && multiple > 1e-15 && multiple < 1e15;
    return new StatedUnit(
        text.strip(), sizes, multiple, new Qualifiers(basis, heatKind, currency), clear);
  }
}
