package doorprice.strategy;

import doorprice.market.Supplier;
import doorprice.scenario.CampaignPlace;
import doorprice.support.GivenParameters;
import doorprice.support.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All that one supplier knows when prices are posted. Nothing here leads to another supplier. */
public final class Turn {
  /** An offer may pass what the line has by this share, which is rounding. */
  private static final double ROUNDING = 1e-9;

  private final Posting posting;
  private final Supplier supplier;
  private final List<OwnLine> lines;
  private final CampaignPlace place;
  private final long seed;
  private final GivenParameters parameters;

  Turn(
      Posting posting,
      Supplier supplier,
      List<OwnLine> lines,
      CampaignPlace place,
      long seed,
      GivenParameters parameters) {
    this.posting = posting;
    this.supplier = supplier;
    this.lines = lines;
    this.place = place;
    this.seed = seed;
    this.parameters = parameters;
  }

  /** The season of a campaign, from 1; outside a campaign, 1. */
  public int season() {
    return place.season();
  }

  /** Who posts the prices: the refinery, or a rival who reacts. */
  public String buyer() {
    return place.buyer();
  }

  /**
   * The number of this negotiation in its season, from 1. Only rivals who react make more than one.
   */
  public int negotiation() {
    return Objects.requireNonNullElse(place.turn(), 1);
  }

  /** From 1. */
  public int round() {
    return posting.round();
  }

  /** The simulated time of the posting. */
  public double hours() {
    return posting.hours();
  }

  public Supplier supplier() {
    return supplier;
  }

  /** One for each feedstock that the supplier has. */
  public List<OwnLine> lines() {
    return lines;
  }

  /**
   * A seed for this supplier's random choices, so that runs repeat. It is the same in every round
   * of a negotiation.
   */
  public long seed() {
    return seed;
  }

  /** The setting {@code strategy.NAME}, if given. */
  public Optional<String> parameter(String name) {
    return parameters.text(name);
  }

  /** The setting {@code strategy.NAME} as a number, or the fallback. */
  public double parameter(String name, double fallback) {
    return parameters.number(name, fallback);
  }

  /** All the settings under {@code strategy.}, without that prefix. */
  public Map<String, String> parameters() {
    return parameters.all();
  }

  /** The offer of these tons on each line. */
  public Map<String, Double> offer(ToDoubleFunction<OwnLine> tonsOf) {
    var tons = new LinkedHashMap<String, Double>();
    lines.forEach(line -> tons.put(line.feedstock(), tonsOf.applyAsDouble(line)));
    return tons;
  }

  /**
   * An offer's tons for each line.
   *
   * @throws IllegalArgumentException with a phrase that says what was offered and why it is wrong
   */
  double[] checked(Map<String, Double> offer) {
    List<String> feedstocks = lines.stream().map(OwnLine::feedstock).toList();
    double[] byLine = new double[lines.size()];
    offer.forEach(
        (feedstock, tons) -> {
          int line = feedstocks.indexOf(String.valueOf(feedstock));
          if (line >= 0) {
            byLine[line] = checked(lines.get(line), tons);
          } else if (tons == null || tons != 0) {
            throw new IllegalArgumentException(
                Text.format(
                    "'%s', which that supplier does not have; it has %s",
                    feedstock, String.join(", ", feedstocks)));
          }
        });
    return byLine;
  }

  private static double checked(OwnLine line, @Nullable Double tons) {
    if (tons == null || !(tons >= 0 && tons <= line.maxTons() * (1 + ROUNDING))) {
      throw new IllegalArgumentException(
          Text.format(
              "%s tons of %s; an offer is from 0 to the %s tons that it has",
              String.valueOf(tons), line.feedstock(), line.maxTons()));
    }
    return Math.min(tons + 0.0, line.maxTons());
  }
}
