package doorprice.scenario.unit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a header, a cell or an option says about the unit of some numbers. It may leave parts open.
 */
public final class StatedUnit {
  public static final StatedUnit NONE = new StatedUnit("", Map.of(), 1, Basis.UNSTATED, "", true);

  /** The short ton, in which doorprice counts. */
  public static final StatedUnit OWN_TON = of("tons");

  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]?");
  private static final List<Dimension> OF_AMOUNTS =
      List.of(Dimension.MASS, Dimension.ENERGY, Dimension.OTHER);

  private final String text;
  private final Map<Dimension, UnitSize> sizes;
  private final double multiple;
  private final Basis basis;
  private final String currency;
  private final boolean understood;

  /** Whether a mass includes its water. */
  public enum Basis {
    UNSTATED,
    DRY,
    WET
  }

  /** The currency is empty for dollars. */
  StatedUnit(
      String text,
      Map<Dimension, UnitSize> sizes,
      double multiple,
      Basis basis,
      String currency,
      boolean understood) {
    this.text = text;
    this.sizes = sizes;
    this.multiple = multiple;
    this.basis = basis;
    this.currency = currency;
    this.understood = understood;
  }

  /** A text that is a unit and nothing else, as "dry tonnes/year". */
  public static StatedUnit of(String text) {
    return parse(text, UnitParser.Context.CELL);
  }

  /** A cell of a column of units, in which words after the unit do no harm. */
  public static StatedUnit inColumn(String cell) {
    return parse(cell, UnitParser.Context.PHRASE);
  }

  /** Whether a text has a word that can hardly be anything but a unit. Capitals may be initials. */
  public static boolean isUnmistakable(String text) {
    if (text.length() > LONGEST || text.matches("[A-Z]|[A-Z][A-IK-Z]")) {
      return false;
    }
    return text.equals("t")
        || text.equals("mi")
        || UnitTokens.of(text).stream().anyMatch(UnitWords.UNMISTAKABLE::contains);
  }

  /** A cell of the row under the header, which an option may settle as it may a header. */
  public static StatedUnit underHeader(String cell) {
    return parse(cell, UnitParser.Context.BRACKETS);
  }

  /**
   * The unit in a column's header, as in "price ($/Mg)" or distance_km.
   *
   * @param remarksAllowed whether other words in its brackets are taken for a remark
   */
  public static StatedUnit inHeader(String header, boolean remarksAllowed) {
    // Before its unit, Wt is a weight and no wet ton.
    Matcher brackets = BRACKETS.matcher(header.replaceAll("(?i)\\bwt\\.? *(?=[(\\[])", ""));
    StatedUnit unit = parse(brackets.replaceAll(" "), UnitParser.Context.NAME);
    var context = remarksAllowed ? UnitParser.Context.REMARK : UnitParser.Context.BRACKETS;
    for (brackets.reset(); brackets.find(); ) {
      StatedUnit inner = parse(brackets.group(1), context);
      unit = inner.over(unit);
    }
    return unit.named(header);
  }

  /**
   * The same for a header that names a resource, in which "green ash" and "yard waste" state no
   * unit.
   */
  public static StatedUnit inResourceName(String header) {
    String name = BRACKETS.matcher(header).replaceAll(" ");
    boolean inName = isUnmistakable(name) || name.matches("(?i).*(/|\\bper\\b|[ _]m?t *$).*");
    String brackets =
        BRACKETS.matcher(header).results().map(MatchResult::group).collect(Collectors.joining());
    return inName
        ? inHeader(header, true)
        : brackets.isEmpty() ? NONE : inHeader(brackets, true).named(header);
  }

  private static StatedUnit parse(String text, UnitParser.Context context) {
    return text.length() > LONGEST
        ? new StatedUnit(text, Map.of(), 1, Basis.UNSTATED, "", false)
        : UnitParser.parse(text, context);
  }

  /** The words that state it, for a message. */
  public String text() {
    return text;
  }

  /** Whether every word that matters is known, and no two disagree. */
  public boolean understood() {
    return understood;
  }

  /** Whether it is understood and says something, if only "wet" or "thousands". */
  public boolean isUnit() {
    return understood && (!sizes.isEmpty() || multiple != 1 || basis != Basis.UNSTATED);
  }

  public boolean has(Dimension dimension) {
    return sizes.containsKey(dimension);
  }

  /** Whether it names what an amount is counted in: a mass, an energy, or such as acres. */
  public boolean namesAnAmount() {
    return OF_AMOUNTS.stream().anyMatch(this::has);
  }

  /** Whether it does so in words that no option may override. */
  public boolean namesAnAmountFirmly() {
    return OF_AMOUNTS.stream().map(sizes::get).anyMatch(size -> size != null && size.firm());
  }

  /** Whether it is so much for each ton or each unit of energy, as a price is. */
  public boolean isPerAmount() {
    return Stream.of(Dimension.MASS, Dimension.ENERGY)
        .map(sizes::get)
        .anyMatch(size -> size != null && size.below());
  }

  public Basis basis() {
    return basis;
  }

  /** Whether its mass is the pound. */
  public boolean inPounds() {
    UnitSize mass = sizes.get(Dimension.MASS);
    return mass != null && mass.value() == UnitWords.POUND;
  }

  /** This statement, completed by a more general one such as its column's header. */
  public StatedUnit over(StatedUnit general) {
    var merged = new EnumMap<Dimension, UnitSize>(Dimension.class);
    merged.putAll(sizes);
    boolean agree = multiple == 1 || general.multiple == 1 || multiple == general.multiple;
    agree &= basis == Basis.UNSTATED || general.basis == Basis.UNSTATED || basis == general.basis;
    agree &= currency.isEmpty() || general.currency.isEmpty() || currency.equals(general.currency);
    for (Map.Entry<Dimension, UnitSize> entry : general.sizes.entrySet()) {
      UnitSize theirs = entry.getValue();
      UnitSize own = sizes.get(entry.getKey());
      if (own != null && own.firm() && theirs.firm()) {
        agree &= own.value() == theirs.value();
      } else if (theirs.firm()
          || (own == null && !(entry.getKey() == Dimension.MASS && replacesMass()))) {
        merged.put(entry.getKey(), theirs);
      }
    }
    boolean generalCounts = general.isUnit() || (!general.understood && !namesAnAmount());
    boolean own = isUnit() || !understood;
    return new StatedUnit(
        !own
            ? general.text
            : generalCounts && !general.isBare() ? text + " and " + general.text : text,
        merged,
        multiple == 1 ? general.multiple : multiple,
        basis == Basis.UNSTATED ? general.basis : basis,
        currency.isEmpty() ? general.currency : currency,
        understood && agree && (general.understood || !generalCounts));
  }

  /** This statement, with what it leaves open taken from the user's option. */
  public StatedUnit filledBy(StatedUnit option) {
    UnitSize mass = sizes.get(Dimension.MASS);
    UnitSize given = option.sizes.get(Dimension.MASS);
    if (!option.isUnit() || !understood) {
      return this;
    }
    if (namesAnAmountFirmly()) {
      boolean sameMass =
          mass != null && (given == null ? !option.namesAnAmount() : mass.value() == given.value());
      return sameMass && basis == Basis.UNSTATED
          ? new StatedUnit(text, sizes, multiple, option.basis, currency, understood)
          : this;
    }
    var merged = new EnumMap<Dimension, UnitSize>(Dimension.class);
    merged.putAll(option.sizes);
    sizes.forEach(
        (dimension, size) -> {
          if (dimension != Dimension.MASS || !option.namesAnAmount()) {
            merged.put(dimension, size);
          }
        });
    boolean unclear = mass != null && mass.certainty() == UnitSize.Certainty.UNCLEAR;
    return new StatedUnit(
        isUnit() && !isBare() ? text + ", read as " + option.text : option.text,
        merged,
        multiple == 1 || unclear ? option.multiple : multiple,
        basis == Basis.UNSTATED ? option.basis : basis,
        currency.isEmpty() ? option.currency : currency,
        understood);
  }

  /**
   * This unit with its "t" or "per unit" settled. Beside euros, joules or kilometres a t is a
   * tonne; otherwise it is the ton of the given amounts, if they have one.
   */
  public StatedUnit besideAmountsIn(StatedUnit amounts) {
    UnitSize mass = sizes.get(Dimension.MASS);
    if (mass == null || !mass.open() || mass.certainty() == UnitSize.Certainty.UNCLEAR) {
      return this;
    }
    var settled = new EnumMap<>(sizes);
    UnitSize theirs = amounts.sizes.get(Dimension.MASS);
    if (mass.certainty() == UnitSize.Certainty.AMOUNTS_OWN) {
      settled.remove(Dimension.MASS);
      settled.putAll(amounts.sizes);
      Basis either = basis == Basis.UNSTATED ? amounts.basis : basis;
      return new StatedUnit(
          text, settled, multiple / amounts.multiple, either, currency, understood);
    }
    if (isMetric()) {
      settled.put(Dimension.MASS, mass.fixedAt(UnitSize.TONNE));
    } else if (theirs != null && !theirs.open() && theirs.value() >= 1) {
      settled.put(Dimension.MASS, mass.fixedAt(theirs.value()));
    }
    return new StatedUnit(text, settled, multiple, basis, currency, understood);
  }

  @Nullable UnitSize size(Dimension dimension) {
    return sizes.get(dimension);
  }

  Set<Dimension> dimensions() {
    return sizes.keySet();
  }

  double multiple() {
    return multiple;
  }

  String currency() {
    return currency;
  }

  boolean isMetric() {
    UnitSize energy = sizes.get(Dimension.ENERGY);
    UnitSize distance = sizes.get(Dimension.DISTANCE);
    boolean notBtu = energy != null && Math.log10(energy.value()) % 1 != 0;
    return !currency.isEmpty() || notBtu || (distance != null && distance.value() != 1);
  }

  // Under the header "tons", a cell that says PJ or acres is not in tons at all.
  private boolean replacesMass() {
    return has(Dimension.ENERGY) || has(Dimension.OTHER);
  }

  /** Whether it says no more than a column's plain name does. */
  private boolean isBare() {
    return understood
        && multiple == 1
        && basis == Basis.UNSTATED
        && sizes.values().stream().allMatch(size -> size.certainty() == UnitSize.Certainty.USUAL);
  }

  private StatedUnit named(String words) {
    return new StatedUnit(words, sizes, multiple, basis, currency, understood);
  }
}
