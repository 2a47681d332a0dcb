package doorprice.risk;

import doorprice.market.Catalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The refinery's chance constraints: what it needs, how often each may fail, and its remedies. */
public final class Requirements {
  /** Positions in {@link #all}. The other limits follow. */
  public static final int ASH = 0;

  public static final int ENERGY = 1;

  private final Catalog catalog;
  private final Demand demand;
  private final Remedies remedies;
  private final double typicalTons;
  private final List<Requirement> all;
  private final List<Requirement> limits;
  private final List<Requirement> remedied;

  /** The usable energy that is needed, how often it may be missed, and how heat is drawn. */
  public record Demand(double mmbtu, double risk, VariesBy heatVariesBy) {}

  /** The first limit is that on ash. */
  public Requirements(Catalog catalog, Demand demand, List<Limit> limits, Remedies remedies) {
    this.catalog = catalog;
    this.demand = demand;
    this.remedies = remedies;
    typicalTons = catalog.typicalTons(demand.mmbtu);
    Requirement ash = ofLimit(ASH, limits.get(0), 1, remedies.cleaningPrice());
    var energy =
        new Requirement(
            ENERGY,
            null,
            demand.heatVariesBy,
            demand.risk,
            -demand.mmbtu,
            demand.mmbtu,
            orInfinite(remedies.backupPrice()));
    var listed = new ArrayList<>(List.of(ash, energy));
    for (Limit limit : limits.subList(1, limits.size())) {
      listed.add(ofLimit(listed.size(), limit, typicalCoefficient(limit), null));
    }
    all = List.copyOf(listed);
    this.limits = all.stream().filter(one -> one.limit() != null).toList();
    remedied = Stream.of(ash, energy).filter(Requirement::hasRemedy).toList();
  }

  private Requirement ofLimit(
      int index, Limit limit, double coefficient, @Nullable Double remedyPrice) {
    return new Requirement(
        index,
        limit,
        limit.variesBy(),
        limit.risk(),
        0,
        coefficient * typicalTons,
        orInfinite(remedyPrice));
  }

  private static double orInfinite(@Nullable Double price) {
    return price == null ? Double.POSITIVE_INFINITY : price;
  }

  /**
   * A property may be in any unit. In a blend at its limit, the terms on either side add up to at
   * most the limit for each ton, however extreme some feedstock is.
   */
  private double typicalCoefficient(Limit limit) {
    double lowestMean =
        catalog.feedstocks().stream()
            .mapToDouble(feedstock -> feedstock.mean(limit.property()))
            .filter(mean -> mean > 0)
            .min()
            .orElse(limit.value() > 0 ? 0 : 1);
    return Math.max(limit.value(), lowestMean) / 10;
  }

  public Catalog catalog() {
    return catalog;
  }

  public double energyMmbtu() {
    return demand.mmbtu;
  }

  public Remedies remedies() {
    return remedies;
  }

  /** The size of a purchase, roughly. */
  public double typicalTons() {
    return typicalTons;
  }

  /** In the order of their rows. */
  public List<Requirement> all() {
    return all;
  }

  public Requirement energy() {
    return all.get(ENERGY);
  }

  /** All but the energy, in the order of the list of limits. */
  public List<Requirement> limits() {
    return limits;
  }

  public List<Limit> asLimits() {
    return limits.stream().map(Requirement::asLimit).toList();
  }

  /** Those that have a remedy. */
  public List<Requirement> remedied() {
    return remedied;
  }

  /** What remedies cost, whose amounts are given by requirement. */
  public double costOfRemedies(double[] amounts) {
    double cost = 0;
    for (Requirement requirement : remedied) {
      cost += requirement.remedyPrice() * amounts[requirement.index()];
    }
    return cost;
  }

  /** Names amounts given by requirement. */
  public Remedies.Use named(double[] amounts) {
    return remedies.any()
        ? new Remedies.Amounts(amounts[ENERGY], amounts[ASH])
        : new Remedies.Amounts(null, null);
  }

  /**
   * The least chance that a purchase within the risks meets every row of a sample. Properties are
   * independent, but a maximum and a minimum of one are not.
   */
  public double chanceOfMeetingASample() {
    var riskByProperty = new LinkedHashMap<String, Double>();
    all.forEach(one -> riskByProperty.merge(one.property(), one.risk(), Double::sum));
    return riskByProperty.values().stream()
        .reduce(1.0, (chance, risk) -> chance * Math.max(0, 1 - risk));
  }

  /** The same requirements, where each feedstock has one price. */
  public Requirements withoutZones() {
    return new Requirements(catalog.withoutZones(), demand, asLimits(), remedies);
  }

  public Requirements withoutBackup() {
    return new Requirements(
        catalog, demand, asLimits(), new Remedies(null, remedies.cleaningPrice()));
  }

  /** The same demand with other limits, and with no remedy. */
  public Requirements withOnly(List<Limit> others) {
    return new Requirements(catalog, demand, others, Remedies.NONE);
  }
}
