package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.RoundStatus;
import doorprice.market.Catalog;
import doorprice.policy.Negotiation;
import doorprice.policy.PricingPolicy;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The refinery's purchases in one negotiation: one for each round, and the best of them. */
public final class Purchasing {
  private final Rules rules;
  private final boolean logged;
  private final Rows rows;
  private final RefineryLp lp;
  private final PolicyView view;
  private final Function<double[], Shortfall> shortfalls;
  private @Nullable PlayedRound closest;
  private @Nullable PlayedRound leastShort;

  /** {@code logged} says whether anyone reads its events. */
  public Purchasing(Rules rules, Terms terms, PricingPolicy policy, boolean logged) {
    this.logged = logged;
    this.rules = rules;
    rows = rules.newRows();
    lp = new RefineryLp(rows, terms);
    view = new PolicyView(rules, terms);
    var search = new ShortfallSearch(rules.newRows(), terms);
    boolean unread =
        !logged && policy instanceof AwaitedPolicy awaited && !awaited.readsNeededLimit();
    shortfalls = unread ? search::withoutLimit : search::quicklyOf;
  }

  /** Whether each takes about a millisecond, and a bounded number of steps. */
  public boolean areQuick() {
    return lp.isSmall();
  }

  /** The rounds so far, as the policy is shown them. */
  public Negotiation view() {
    return view;
  }

  /** A round's purchase: as an event, if it is logged, and in tons by line. */
  public record Bought(Event.@Nullable Purchase event, double[] tons) {}

  /** Solves the penalty LP on a round's offers. */
  public Bought buy(RoundOffers offers) {
    Blend blend = lp.buy(offers.prices().byKey(), offers.tons());
    var played =
        PlayedRound.of(offers.round(), offers.prices().byKey(), offers.tons(), blend, shortfalls);
    boolean closer = closest == null || played.beats(closest);
    closest = closer ? played : closest;
    if (!blend.feasible() && (leastShort == null || played.isLessShortThan(leastShort))) {
      leastShort = played;
    }
    boolean isBest = closer && blend.feasible();
    view.add(rows, played, offers, isBest);
    return new Bought(logged ? eventOf(played, offers, isBest) : null, blend.tons());
  }

  private Event.Purchase eventOf(PlayedRound played, RoundOffers offers, boolean isBest) {
    Catalog catalog = rules.catalog();
    Blend blend = played.blend();
    List<LimitResult> limits = BlendFigures.limits(rows, blend);
    Remedies.Use used = rules.requirements().named(blend.remedies());
    return new Event.Purchase(
        offers.round(),
        Agents.REFINERY,
        RoundStatus.of(blend.feasible()).word(),
        isBest,
        blend.cost(),
        blend.objective(),
        blend.totalTons(),
        offers.hours(),
        BlendFigures.byFeedstock(catalog, offers.tons()),
        BlendFigures.byFeedstock(catalog, blend.tons()),
        BlendFigures.quality(rules.requirements(), blend, limits),
        BlendFigures.shadowPrices(rows, blend, limits),
        BlendFigures.lots(catalog, blend.tons()),
        BlendFigures.declined(rows, offers.tons(), blend),
        played.obstacle(),
        played.shortfall(),
        rules.settings().suppliersPushBack() ? offers.missing() : null,
        limits,
        used.backupMmbtu(),
        used.cleanedPercentTons());
  }

  /** Why no further round may be played, if none may. */
  public Optional<String> limitReached() {
    return rules.stopping().reasonAfter(view.history().size(), view.patientSince());
  }

  public NegotiationResult end(String reason, double hours, List<Event.LateReply> lateReplies) {
    return new NegotiationResult(
        view.history().size(),
        hours,
        lateReplies,
        reason,
        closest,
        leastShort,
        view.warnings(),
        List.of());
  }
}
