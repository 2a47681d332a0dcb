package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Hold;
import doorprice.market.Holds;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.risk.Samples;
import doorprice.scenario.QualityTables.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A market and the settings to play it under. Two scenarios are equal when they give the same runs:
 * the name and the warnings do not count.
 */
public final class Scenario {
  private final String name;
  private final Settings given;
  private final Settings settings;
  private final Siting siting;
  private final ZoneColumn zoneColumn;
  private final Market market;
  private final Followers followers;
  private final Function<Request, QualityTables> tables;
  private final YieldsTable.Source yields;
  private final TurnTables turn;
  private final RivalMiles rivalMiles;
  private final StandingBids standingBids;
  private final WhatIfs whatIfs;
  private final @Nullable Samples samples;
  private final FileNotes notes;

  /** A scenario made in code. Its suppliers keep their miles wherever the refinery is put. */
  public Scenario(
      String name,
      Settings settings,
      Market market,
      @Nullable Site refinery,
      @Nullable Samples samples,
      List<String> warnings) {
    this(
        name,
        settings,
        new Siting(market.atDoorPrices(), refinery, Set.of()),
        zoneColumnOf(market),
        QualityTables.given(market.catalog().feedstocks(), samples, warnings),
        YieldsTable.Source.NONE,
        TurnTables.NONE);
  }

  /** The tables are asked for what the settings use, which replaces the siting's feedstocks. */
  Scenario(
      String name,
      Settings given,
      Siting siting,
      ZoneColumn zoneColumn,
      Function<Request, QualityTables> tables,
      YieldsTable.Source yields,
      TurnTables turn) {
    QualityTables quality = tables.apply(Request.of(given));
    this.name = name;
    this.given = given;
    this.siting = siting.with(quality.feedstocks());
    this.zoneColumn = zoneColumn;
    this.tables = tables;
    this.yields = yields;
    this.turn = given.isSet(Setting.TURN) ? turn : TurnTables.NONE;
    rivalMiles = quality.rivalMiles();
    notes = quality.notes();
    settings = given.withDemandAt(mmbtuPerTon());
    whatIfs = WhatIfs.of(settings, stated(), quality.samples());
    samples = whatIfs.samples();
    PropertyChecks.requireValues(whatIfs.market().catalog(), settings, notes);
    Market priced = paymentRule().applyTo(whatIfs.market(), zoneColumn, samples);
    standingBids = new StandingBids(settings, priced, rivalMiles);
    market = settings.hasRivals() ? amongRivals(priced) : priced;
    followers = new Followers(settings, market.catalog());
    Limits.requireRoomForSamples(market.curves().size(), settings, samples);
    ExactMethod.checkFeedstocks(market.catalog(), settings);
  }

  private Market amongRivals(Market priced) {
    Catalog catalog = priced.catalog();
    return priced.with(
        line ->
            standingBids.beside(
                holdsOn(catalog.lines().get(line)).without(settings.get(Setting.BUYER)), line),
        turn.floorsByKey(catalog.pricing()));
  }

  private Holds holdsOn(Line line) {
    return turn.holdsOn(line, settings.get(Setting.OUTBID_STEP));
  }

  // A market that has zones keeps them under pricing.zones = column.
  private static ZoneColumn zoneColumnOf(Market market) {
    Pricing pricing = market.catalog().pricing();
    List<String> zones =
        IntStream.range(0, market.catalog().suppliers().size())
            .mapToObj(pricing::zoneOf)
            .filter(Objects::nonNull)
            .toList();
    return pricing.hasZones() ? new ZoneColumn(zones, List.of(), List.of()) : ZoneColumn.MISSING;
  }

  /** The name of the scenario's folder. */
  public String name() {
    return name;
  }

  public Settings settings() {
    return settings;
  }

  /** The market under the settings' what-ifs and payment rule, with what other buyers hold. */
  public Market market() {
    return market;
  }

  public StandingBids standingBids() {
    return standingBids;
  }

  /**
   * The tons of a line that the buyer itself holds, which are all that its final purchase is
   * offered.
   */
  public double ownHold(int line) {
    return holdsOn(market.catalog().lines().get(line)).tonsOf(settings.get(Setting.BUYER));
  }

  /**
   * That of one of its buyers with no other: the same supply, with that buyer's plant and terms.
   */
  public Scenario aloneAs(String buyer) {
    Rival rival = given.reactingRival(buyer).orElse(null);
    if (rival == null) {
      return with(Map.of(RivalSetting.GROUP, "", Setting.MOST_TURNS.key(), ""));
    }
    Settings own = given.ofBuyer(buyer);
    return new Scenario(
        name, own, siting.of(rival, rivalMiles, own), zoneColumn, tables, yields, turn);
  }

  /**
   * A lone buyer's scenario at a place in a campaign.
   *
   * @param holds by line; the buyer's own count only in a final purchase
   * @param floors by price key
   */
  public Scenario at(CampaignPlace place, List<Holds> holds, Map<String, Double> floors) {
    var byLine = new HashMap<Line, List<Hold>>();
    for (int line = 0; line < holds.size(); line++) {
      if (!holds.get(line).all().isEmpty()) {
        byLine.put(market.catalog().lines().get(line), holds.get(line).all());
      }
    }
    return new Scenario(
        name,
        given.with(place.overrides()),
        siting,
        zoneColumn,
        tables,
        yields,
        new TurnTables(byLine, Map.copyOf(floors)));
  }

  TurnTables turnTables() {
    return turn;
  }

  RivalMiles rivalMiles() {
    return rivalMiles;
  }

  /** The market as the tables have it. */
  Market stated() {
    return siting.market();
  }

  /** The suppliers who follow {@code suppliers.strategy}. */
  public Followers followers() {
    return followers;
  }

  public PaymentRule paymentRule() {
    return PaymentRule.of(settings);
  }

  /**
   * Whether suppliers.csv gives every supplier a zone, so that {@code pricing.zones} may be column.
   */
  public boolean hasZoneColumn() {
    return zoneColumn.faults().isEmpty();
  }

  /** The site in the settings, or else the best one; null if no supplier has a position. */
  public @Nullable Site refinery() {
    return siting.refinery();
  }

  /** Road miles over straight-line miles; 1 if suppliers.csv states every supplier's miles. */
  public double roadFactor() {
    return siting.byPosition().isEmpty() ? 1 : settings.get(Setting.ROAD_FACTOR);
  }

  /** The contents of samples.csv; null if samples are to be drawn. */
  public @Nullable Samples samples() {
    return samples;
  }

  /** Whether the seed decides any of the samples that the refinery's LP is given. */
  public boolean drawsSamples() {
    return !ExactMethod.isChosen(settings)
        && settings.limits().stream()
            .anyMatch(limit -> samples == null || samples.of(limit.property()) == null);
  }

  /** What is allowed but probably not meant: unit slips, and settings that have no effect. */
  public List<String> warnings() {
    var warnings = new ArrayList<>(notes.warnings());
    warnings.addAll(paymentRule().warnings(market, zoneColumn, samples));
    warnings.addAll(UnusedSettings.warnings(this));
    warnings.addAll(whatIfs.warnings(settings));
    warnings.addAll(UnitWarnings.of(this));
    warnings.addAll(PropertyChecks.warnings(this));
    return List.copyOf(warnings);
  }

  /**
   * Those that only a rival who reacts has. It refuses a rival whose own terms do not fit the
   * tables.
   */
  public List<String> rivalsWarnings() {
    var warnings = new ArrayList<String>();
    for (Rival rival : settings.reactingRivals()) {
      var own =
          new ArrayList<>(
              aloneAs(rival.name()).with(Map.of(Setting.OUTBID_STEP.key(), "")).warnings());
      own.removeAll(warnings());
      own.forEach(warning -> warnings.add("for the rival " + rival.name() + ", " + warning));
    }
    return warnings;
  }

  /** Who else holds tons in one negotiation, as a sentence; empty if nobody does. */
  public String describeRivals() {
    List<String> standing =
        settings.rivals().stream().filter(rival -> !rival.reacts()).map(Rival::name).toList();
    String who =
        settings.isSet(Setting.TURN)
            ? "Among rivals: " + settings.place().describe()
            : standing.isEmpty() ? "" : "Standing bids: " + String.join(", ", standing);
    return who.isEmpty() ? "" : who + ". The central plan ignores rivals.";
  }

  /**
   * The same as {@link #warnings} for a command that plays no rounds, in which further settings
   * have no effect.
   */
  public List<String> warningsWithoutRounds() {
    return Stream.concat(warnings().stream(), UnusedSettings.withoutRounds(settings).stream())
        .toList();
  }

  /** The columns of its tables that were not read, by file. */
  public Map<String, List<String>> unusedColumns() {
    return notes.unusedColumns();
  }

  /** The energy that the refinery would get, on average, from every ton of the market. */
  public double availableMmbtu() {
    return usableMmbtu(market);
  }

  /** The demand as {@code refinery.tons} would give it. */
  public double demandTons() {
    return settings.get(Setting.ENERGY_MMBTU) / mmbtuPerTon();
  }

  /** The mean usable heat of the tables' tons, at which {@code refinery.tons} counts. */
  public double mmbtuPerTon() {
    return mmbtuPerTon(stated());
  }

  static double mmbtuPerTon(Market market) {
    return usableMmbtu(market) / Arrays.stream(market.maxTons()).sum();
  }

  static double usableMmbtu(Market market) {
    double mmbtu = 0;
    for (int line = 0; line < market.curves().size(); line++) {
      mmbtu +=
          market.curves().get(line).maxTons()
              * market.catalog().feedstockOf(line).meanUsableMmbtu();
    }
    return mmbtu;
  }

  /** The scenario that reading the folder again with these further overrides would give. */
  public Scenario with(Map<String, String> overrides) {
    return with(SettingsBuilder.OVERRIDE, builder -> builder.override(overrides));
  }

  Scenario with(String place, Consumer<SettingsBuilder> changes) {
    Settings changed = given.with(place, changes);
    return new Scenario(
        name, changed, siting.after(given, changed), zoneColumn, tables, yields, turn);
  }

  /** Refuses a scenario that one negotiation cannot play. */
  public void requireOneNegotiation() {
    List<Rival> reacting = settings.reactingRivals();
    if (!reacting.isEmpty()) {
      settings.refuse(
          reacting.get(0).firstSetting(),
          "this rival reacts, so the buyers must take turns; play the scenario with doorprice campaign, or leave the rivals out with --set rivals=");
    }
  }

  /**
   * Whether suppliers.csv states any supplier's miles, which then stay wherever the refinery is.
   */
  public boolean statesMiles() {
    return siting.byPosition().size() < market.catalog().suppliers().size();
  }

  /** The same scenario as if suppliers.csv had no miles. Every supplier must have a position. */
  public Scenario withoutStatedMiles() {
    Set<String> all =
        market.catalog().suppliers().stream().map(Supplier::id).collect(Collectors.toSet());
    return new Scenario(
        name, given, Siting.of(stated(), all, given), zoneColumn, tables, yields, turn);
  }

  /** The same scenario under another name. */
  public Scenario named(String other) {
    return new Scenario(other, given, siting, zoneColumn, tables, yields, turn);
  }

  /** The same market and rules, with the policy and its parameters at their defaults. */
  public Scenario withoutPolicy() {
    return withDefaults(List.of(Setting.POLICY), Setting.POLICY_PARAMETER_PREFIX);
  }

  /** The same market, with truthful suppliers. */
  public Scenario withoutStrategy() {
    return withDefaults(
        List.of(Setting.STRATEGY, Setting.FOLLOWER_SHARE, Setting.NAMED_FOLLOWERS),
        Setting.STRATEGY_PARAMETER_PREFIX);
  }

  private Scenario withDefaults(List<Setting<?>> reset, String parameterPrefix) {
    var defaults = new HashMap<String, String>();
    reset.forEach(setting -> defaults.put(setting.key(), ""));
    settings
        .parametersUnder(parameterPrefix)
        .keySet()
        .forEach(name -> defaults.put(parameterPrefix + name, ""));
    return with(defaults);
  }

  /** The same scenario as if suppliers.csv had no column of zones. Its rule must not use one. */
  public Scenario withoutZoneColumn() {
    return new Scenario(name, given, siting, ZoneColumn.MISSING, tables, yields, turn);
  }

  /** The same with other tons in supply.csv, of some of its lines, and with no yields.csv. */
  Scenario withSupply(Market stated, UnaryOperator<QualityTables> ofItsLines) {
    var sited = new Siting(stated, refinery(), siting.byPosition());
    return new Scenario(
        name,
        given,
        sited,
        zoneColumn,
        tables.andThen(ofItsLines),
        YieldsTable.Source.NONE,
        TurnTables.NONE);
  }

  /** Empty if it has no yields.csv, which is only read now. */
  Optional<YieldsTable> yields() {
    return yields.read(stated().catalog());
  }

  /** What its tables give for a request, which may be for more than its own settings use. */
  QualityTables tables(Request request) {
    return tables.apply(request);
  }

  /** By supplier; empty if there is no sound column. */
  List<String> zoneColumn() {
    return zoneColumn.zones();
  }

  /** The ids of the suppliers whose miles come from their position. */
  Set<String> placedByPosition() {
    return siting.byPosition();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scenario that
        && settings.equals(that.settings)
        && market().equals(that.market())
        && Objects.equals(refinery(), that.refinery())
        && turn.equals(that.turn)
        && rivalMiles.equals(that.rivalMiles)
        && Arrays.deepEquals(sampleValues(), that.sampleValues());
  }

  @Override
  public int hashCode() {
    return Objects.hash(settings, market());
  }

  @Override
  public String toString() {
    return "scenario " + name + " " + settings;
  }

  /** Those of samples.csv, to compare with {@link Arrays#deepEquals}. */
  Object[] sampleValues() {
    Samples stated = tables(Request.of(settings)).samples();
    Map<String, double[][]> values = stated == null ? Map.of() : stated.byProperty();
    return new Object[] {values.keySet(), values.values().toArray()};
  }
}
