package doorprice.purchase;

import doorprice.market.PurchaseMode;
import doorprice.risk.Limit;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import doorprice.support.RunFailedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Shortfall} of offers: the energy if they lack it, and otherwise the first
 * limit that blocks them as the limits are added one at a time. Each call starts from the last, so
 * it is not thread-safe.
 */
public final class ShortfallSearch {
  private final Rows rows;
  private final Terms terms;
  private final List<Requirement> limits;
  private final Map<Integer, LimitSearch> byLimit = new HashMap<>();

  // Null unless penalties let the refinery choose to fall short.
  private final @Nullable RefineryLp hardLp;

  /** No other solver may add to these rows. */
  public ShortfallSearch(Rows rows, Terms terms) {
    this.rows = rows;
    this.terms = terms;
    limits = rows.requirements().limits();
    boolean mayChoose =
        terms.purchase() == PurchaseMode.PARTIAL && !terms.penalties().equals(Penalties.HARD);
    hardLp = mayChoose ? new RefineryLp(rows, terms.with(Penalties.HARD)) : null;
  }

  /** Of offers by line from which the refinery took no feasible blend. */
  public Shortfall of(double[] offers) {
    return of(offers, true);
  }

  /** The same, but with no needed limit if samples may be violated: it takes a dozen LPs. */
  public Shortfall quicklyOf(double[] offers) {
    return of(offers, !terms.allowsViolations() || terms.purchase() == PurchaseMode.TAKE_ALL);
  }

  /** The same, but never with a needed limit. */
  public Shortfall withoutLimit(double[] offers) {
    return of(offers, false);
  }

  private Shortfall of(double[] offers, boolean findsLimit) {
    Requirements requirements = rows.requirements();
    Rows.Standing energy =
        rows.standingWith(requirements.energy(), offers, terms.allowedEnergy(), 0);
    double offered = requirements.energyMmbtu() - energy.excess();
    if (!energy.met()) {
      return Shortfall.ofEnergy(offered, energy.excess());
    }
    int blocking = limits.get(0).hasRemedy() && limits.size() > 1 ? 1 : 0;
    Double needed = null;
    try {
      if (hardLp != null && LimitSearch.anyBlend(hardLp, offers).feasible()) {
        return Shortfall.ofPenalties(offered);
      }
      double[] blend = offers;
      for (; blocking < limits.size() - 1; blocking++) {
        double[] within = searchOf(blocking).blendWithin(offers);
        if (within == null) {
          break;
        }
        blend = within;
      }
      needed = findsLimit ? searchOf(blocking).needed(offers, blend) : null;
    } catch (RunFailedException unsolved) {
      // A figure that is only advice must not end the game.
    }
    Limit limit = limits.get(blocking).asLimit();
    return Shortfall.ofLimit(
        offered, new Shortfall.MissedLimit(limit.property(), limit.side(), needed));
  }

  /** On the limits up to this one. */
  private LimitSearch searchOf(int last) {
    return byLimit.computeIfAbsent(
        last,
        unseen -> {
          // Cleaning meets its limit whatever is bought, as a limit of 100 % would.
          List<Limit> first =
              limits.subList(0, last + 1).stream()
                  .map(one -> one.hasRemedy() ? one.asLimit().at(100) : one.asLimit())
                  .toList();
          return new LimitSearch(rows.with(rows.requirements().withOnly(first)), terms);
        });
  }
}
