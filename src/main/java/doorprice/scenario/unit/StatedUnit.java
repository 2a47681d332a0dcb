package doorprice.scenario.unit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
  public static final StatedUnit NONE = new StatedUnit("", Map.of(), 1, Qualifiers.NONE, true);

  /** The short ton, in which doorprice counts. */
  public static final StatedUnit OWN_TON = of("tons");

  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]?");
  private static final List<Dimension> OF_AMOUNTS =
      List.of(Dimension.MASS, Dimension.ENERGY, Dimension.OTHER);

  private final String text;
  private final Map<Dimension, UnitSize> sizes;
  private final double multiple;
  private final Qualifiers qualifiers;
  private final boolean understood;

  /** A conversion is slow to work out, and a table's rows repeat their units. */
  private final Map<Measurand, Conversion> conversions = new ConcurrentHashMap<>();

  /**
   * What a mass includes: none of its water, all of it, what drying in air leaves, or not even its
   * ash.
   */
  public enum Basis {
    UNSTATED,
    DRY,
    WET,
    AIR_DRIED,
    ASH_FREE
  }

  /**
   * A gross heat (HHV) counts the heat that condensing its steam gives back, and a net one (LHV)
   * does not.
   */
  public enum HeatKind {
    UNSTATED,
    GROSS,
    NET
  }

  StatedUnit(
      String text,
      Map<Dimension, UnitSize> sizes,
      double multiple,
      Qualifiers qualifiers,
      boolean understood) {
    this.text = text;
    this.sizes = sizes;
    this.multiple = multiple;
    this.qualifiers = qualifiers;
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
        || UnitTokens.of(text).stream()
            .anyMatch(word -> UnitWords.UNMISTAKABLE.contains(word) || word.endsWith("$"));
  }

  /** A cell of the row under the header, which an option may settle as it may a header. */
  public static StatedUnit underHeader(String cell) {
    return parse(cell, UnitParser.Context.BRACKETS);
  }

  /**
   * The unit in a column's header, as in "price ($/Mg)" or distance_km. Every word in its brackets
   * must be known.
   */
  public static StatedUnit inHeader(String header) {
    // Before its unit, Wt is a weight and no wet ton.
    Matcher brackets = BRACKETS.matcher(header.replaceAll("(?i)\\bwt\\.? *(?=[(\\[])", ""));
    StatedUnit unit = parse(brackets.replaceAll(" "), UnitParser.Context.NAME);

    for (brackets.reset(); brackets.find(); ) {
      unit = underHeader(brackets.group(1)).over(unit);
    }
    return unit.named(header);
  }

  /**
   * The same for a header that names a resource, in which "green ash" and "pine (loblolly)" state
   * no unit.
   */
  public static StatedUnit inResourceName(String header) {
    String name = BRACKETS.matcher(header).replaceAll(" ");
    boolean inName = isUnmistakable(name) || name.matches("(?i).*(/|\\bper\\b|[ _]m?t *$).*");
    String brackets =
        BRACKETS
            .matcher(header)
            .results()
            .map(MatchResult::group)
            .filter(words -> UnitTokens.of(words).stream().anyMatch(UnitWords::isKnown))
            .collect(Collectors.joining());
    return inName || !brackets.isEmpty()
        ? inHeader((inName ? name : "") + brackets).named(header)
        : NONE;
  }

  private static StatedUnit parse(String text, UnitParser.Context context) {
    return text.length() > LONGEST
        ? new StatedUnit(text, Map.of(), 1, Qualifiers.NONE, false)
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
    return understood && (!sizes.isEmpty() || multiple != 1 || basis() != Basis.UNSTATED);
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
    return qualifiers.basis();
  }

  public HeatKind heatKind() {
    return qualifiers.heatKind();
  }

  /**
   * Whether it counts such as acres, bushels of grain or dollars, which a table may list beside its
   * supply.
   */
  public boolean countsNoBiomass() {
    UnitSize other = sizes.get(Dimension.OTHER);
    return has(Dimension.MONEY)
        || has(Dimension.SHARE)
        || (other != null && UnitWords.NO_BIOMASS.contains(other.word()));
  }

  /** The user's answer on this unit, with all that its known words say: "green" stays green. */
  public StatedUnit answeredBy(StatedUnit option) {
    return option.over(new StatedUnit(text, sizes, multiple, qualifiers, true));
  }

  /** The same unit, for dry matter. */
  public StatedUnit dry() {
    return new StatedUnit(
        text, sizes, multiple, new Qualifiers(Basis.DRY, heatKind(), currency()), understood);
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
    agree &= qualifiers.agreeWith(general.qualifiers);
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
        qualifiers.or(general.qualifiers),
        understood && agree && (general.understood || !generalCounts));
  }

  /** This statement, with what it leaves open taken from the user's option. */
  public StatedUnit filledBy(StatedUnit option) {
    UnitSize mass = sizes.get(Dimension.MASS);
    UnitSize given = option.sizes.get(Dimension.MASS);
    if (option.text.isEmpty() || !understood) {
      return this;
    }
    if (namesAnAmountFirmly()) {
      boolean sameMass =
          mass != null && (given == null ? !option.namesAnAmount() : mass.value() == given.value());
      var open = new Qualifiers(option.basis(), option.heatKind(), "");
      return sameMass ? new StatedUnit(text, sizes, multiple, qualifiers.or(open), true) : this;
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
        qualifiers.or(option.qualifiers),
        true);
  }

  /**
   * This unit with its odt or dt settled by the other units of its table. They are short tons where
   * nothing is metric. Elsewhere odt is often a tonne, and dt also a tenth of one.
   */
  public StatedUnit among(List<StatedUnit> company) {
    UnitSize mass = sizes.get(Dimension.MASS);
    if (mass == null || !mass.word().matches("o?dt")) {
      return this;
    }
    List<StatedUnit> all = Stream.concat(Stream.of(this), company.stream()).toList();
    boolean ovenDry = mass.word().equals("odt");
    if (ovenDry && all.stream().anyMatch(StatedUnit::isOvenDryTonne)) {
      return with(mass.as(UnitSize.TONNE, mass.certainty()));
    }
    // American tables that count in dt often give their heat in MJ/kg.
    boolean metric =
        all.stream()
            .filter(
                one ->
                    ovenDry
                        || one == this
                        || !(one.has(Dimension.ENERGY) && one.has(Dimension.MASS)))
            .anyMatch(one -> one.isMetric() || one.hasMetricMass());
    return metric ? with(mass.as(1, UnitSize.Certainty.DISPUTED)) : this;
  }

  /**
   * This unit with its "t" or "per unit" settled. Beside euros, joules or kilometres a t is a
   * tonne; otherwise it is the ton of the given amounts, if they have one.
   */
  public StatedUnit besideAmountsIn(StatedUnit amounts) {
    UnitSize mass = sizes.get(Dimension.MASS);
    if (mass == null) {
      return this;
    }
    if (mass.certainty() == UnitSize.Certainty.AMOUNTS_OWN) {
      var settled = new EnumMap<>(sizes);
      settled.remove(Dimension.MASS);
      settled.putAll(amounts.sizes);
      return new StatedUnit(
          text,
          settled,
          multiple / amounts.multiple,
          qualifiers.or(amounts.qualifiers),
          understood);
    }
    boolean eitherTon = mass.certainty() == UnitSize.Certainty.EITHER_TON;
    if (isOvenDryTonne() || (eitherTon && isMetric())) {
      return with(mass.as(UnitSize.TONNE, UnitSize.Certainty.FIRM));
    }
    UnitSize theirs = amounts.sizes.get(Dimension.MASS);
    return eitherTon && theirs != null && !theirs.open() && theirs.value() >= 1
        ? with(mass.as(theirs.value(), UnitSize.Certainty.FIRM))
        : this;
  }

  @Nullable UnitSize size(Dimension dimension) {
    return sizes.get(dimension);
  }

  Map<Measurand, Conversion> conversions() {
    return conversions;
  }

  Set<Dimension> dimensions() {
    return sizes.keySet();
  }

  double multiple() {
    return multiple;
  }

  String currency() {
    return qualifiers.currency();
  }

  boolean isMetric() {
    UnitSize energy = sizes.get(Dimension.ENERGY);
    UnitSize distance = sizes.get(Dimension.DISTANCE);
    boolean notBtu = energy != null && Math.log10(energy.value()) % 1 != 0;
    return !currency().isEmpty() || notBtu || (distance != null && distance.value() != 1);
  }

  private boolean hasMetricMass() {
    UnitSize mass = sizes.get(Dimension.MASS);
    return mass != null && mass.value() != 1 && !inPounds();
  }

  private boolean isOvenDryTonne() {
    UnitSize mass = sizes.get(Dimension.MASS);
    return mass != null && mass.word().equals("odt") && isMetric();
  }

  // Under the header "tons", a cell that says PJ or acres is not in tons at all.
  private boolean replacesMass() {
    return has(Dimension.ENERGY) || has(Dimension.OTHER);
  }

  /** Whether it says no more than a column's plain name does. */
  private boolean isBare() {
    return understood
        && multiple == 1
        && basis() == Basis.UNSTATED
        && sizes.values().stream().allMatch(size -> size.certainty() == UnitSize.Certainty.USUAL);
  }

  private StatedUnit named(String words) {
    return new StatedUnit(words, sizes, multiple, qualifiers, understood);
  }

  private StatedUnit with(UnitSize mass) {
    var settled = new EnumMap<>(sizes);
    settled.put(Dimension.MASS, mass);
    return new StatedUnit(text, settled, multiple, qualifiers, understood);
  }
}
