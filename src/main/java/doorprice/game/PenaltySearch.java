package doorprice.game;

import doorprice.journal.Event;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import doorprice.risk.Requirements;
import doorprice.risk.RiskMethod;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's sample-average search: bisects the penalties down until no more samples are violated
 * than allowed. One penalty moves at a time while the other has room to spare, because with too low
 * an energy penalty nothing is bought, and every ash penalty looks high enough. The caller runs
 * each probe, as an LP or as a negotiation.
 */
public final class PenaltySearch {
  /** Bisects one penalty over this ratio below where it stands, then backs off by a margin. */
  private record Phase(int moves, double ratio, int probes, double margin) {}

  private static final List<Phase> PHASES =
      List.of(
          // A lower energy penalty changes the blend, so ash keeps a wide margin until then.
          new Phase(Requirements.ASH, 1e9, 7, 4),
          new Phase(Requirements.ENERGY, 1e9, 9, 1.1),
          new Phase(Requirements.ASH, 16, 7, 1.15),
          new Phase(Requirements.ENERGY, 1.5, 6, 1.01),
          new Phase(Requirements.ASH, 1.3, 5, 1));

  /** A probe that is dearer by this share than its phase's best met the shares only by luck. */
  private static final double LUCKY = 0.002;

  private final Terms terms;
  private Penalties settled;
  private @Nullable Penalties best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double phaseCost = Double.POSITIVE_INFINITY;
  private int probes;
  private int phase;
  private int step;
  private double low;

  /** Whether a negotiation's penalties are searched for. Under take-all they change nothing. */
  public static boolean appliesToNegotiation(Rules rules) {
    return rules.method() == RiskMethod.PENALTY_SEARCH
        && rules.terms().purchase() == PurchaseMode.PARTIAL;
  }

  /** Starts from penalties so high that the rows are as good as hard. */
  public PenaltySearch(Rules rules, Market market) {
    terms = rules.terms();
    double perTon =
        IntStream.range(0, market.curves().size())
            .mapToDouble(
                line ->
                    Math.abs(market.curves().get(line).breakEven(1))
                        + market.catalog().costAbovePrice(line))
            .average()
            .orElse(0);
    perTon = perTon > 0 ? perTon : 1;
    double tonsPerMmbtu = rules.catalog().typicalTons(1);
    settled = new Penalties(300 * perTon, 30 * perTon * tonsPerMmbtu);
    low = settled.ash() / PHASES.get(0).ratio;
  }

  /**
   * Runs every probe here and now; returns the cheapest that met both shares, or else the first.
   */
  public Blend run(
      String agent,
      Function<Terms, Blend> solve,
      ToDoubleFunction<Blend> costOf,
      Consumer<Event.Probe> log) {
    Blend kept = null;
    for (Optional<Penalties> probe = next(); probe.isPresent(); probe = next()) {
      Blend blend = solve.apply(terms.with(probe.get()));
      double before = bestCost;
      log.accept(record(agent, blend, costOf.applyAsDouble(blend)));
      kept = kept == null || bestCost < before ? blend : kept;
    }
    return Objects.requireNonNull(kept);
  }

  /** The penalties to probe next; empty when the search is over. */
  public Optional<Penalties> next() {
    if (probes == 0) {
      return Optional.of(settled);
    }
    return phase == PHASES.size()
        ? Optional.empty()
        : Optional.of(moved(Math.sqrt(low * settled.of(PHASES.get(phase).moves))));
  }

  /** Takes the result of the probe that {@link #next} named, and returns it as an event. */
  public Event.Probe record(String agent, @Nullable Blend blend, double cost) {
    Penalties probed = next().orElseThrow();
    boolean met = blend != null && blend.feasible();
    if (met && cost < bestCost) {
      best = probed;
      bestCost = cost;
    }
    boolean highEnough = blend != null && isHighEnough(blend, cost);
    phaseCost = met ? Math.min(phaseCost, cost) : phaseCost;
    if (probes++ > 0) {
      narrow(probed, highEnough);
    }
    return new Event.Probe(
        0,
        agent,
        0,
        probes,
        probed.ash(),
        probed.energy(),
        blend == null ? 0 : blend.limitViolations(),
        blend == null ? 0 : blend.energy().violations(),
        met,
        met ? cost : null);
  }

  /** The cheapest probe that met both shares, or else the highest penalties reached. */
  public Penalties result() {
    return best == null ? settled : best;
  }

  private boolean isHighEnough(Blend blend, double cost) {

    boolean lucky = blend.feasible() && cost - phaseCost > LUCKY * Math.abs(phaseCost);
    return blend.standings().get(PHASES.get(phase).moves).met() && !lucky;
  }

  private void narrow(Penalties probed, boolean highEnough) {
    Phase current = PHASES.get(phase);
    if (highEnough) {
      settled = probed;
    } else {
      low = probed.of(current.moves);
    }
    if (++step == current.probes) {
      settled = moved(settled.of(current.moves) * current.margin);
      step = 0;
      phaseCost = Double.POSITIVE_INFINITY;
      if (++phase < PHASES.size()) {
        low = settled.of(PHASES.get(phase).moves) / PHASES.get(phase).ratio;
      }
    }
  }

  private Penalties moved(double penalty) {
    return settled.with(PHASES.get(phase).moves, penalty);
  }
}
