package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.RoundStatus;
import doorprice.market.Catalog;
import doorprice.policy.Negotiation;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.Rows;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The refinery's purchases in one negotiation: one for each round, and the best of them. */
public final class Purchasing {
  private final Rules rules;
  private final Rows rows;
  private final RefineryLp lp;
  private final PolicyView view;
  private final ShortfallSearch shortfalls;
  private @Nullable PlayedRound closest;
  private @Nullable PlayedRound leastShort;

  public Purchasing(Rules rules, Terms terms) {
    this.rules = rules;
    rows = rules.newRows();
    lp = new RefineryLp(rows, terms);
    view = new PolicyView(rules, terms);
    shortfalls = new ShortfallSearch(rules.newRows(), terms);
  }

  /** The rounds so far, as the policy is shown them. */
  public Negotiation view() {
    return view;
  }

  /** A round's purchase, as an event and in tons by line. */
  public record Bought(Event.Purchase event, double[] tons) {}

  /** Solves the penalty LP on a round's offers. */
  public Bought buy(RoundOffers offers) {
    Catalog catalog = rules.catalog();
    Blend blend = lp.buy(offers.prices().byKey(), offers.tons());
    var played =
        PlayedRound.of(offers.round(), offers.prices().byKey(), offers.tons(), blend, shortfalls);
    boolean closer = closest == null || played.beats(closest);
    closest = closer ? played : closest;
    if (!blend.feasible() && (leastShort == null || played.isLessShortThan(leastShort))) {
      leastShort = played;
    }
    view.add(rows, played, offers, closer && blend.feasible());
    var event =
        new Event.Purchase(
            offers.round(),
            Agents.REFINERY,
            RoundStatus.of(blend.feasible()).word(),
            closer && blend.feasible(),
            blend.cost(),
            blend.objective(),
            blend.totalTons(),
            offers.hours(),
            BlendFigures.byFeedstock(catalog, offers.tons()),
            BlendFigures.byFeedstock(catalog, blend.tons()),
            BlendFigures.quality(rules.requirements(), blend),
            BlendFigures.shadowPrices(rows, blend),
            BlendFigures.lots(catalog, blend.tons()),
            BlendFigures.declined(rows, offers.tons(), blend),
            played.obstacle(),
            played.shortfall(),
            rules.settings().suppliersPushBack() ? offers.missing() : null);
    return new Bought(event, blend.tons());
  }

  /** Why no further round may be played, if none may. */
  public Optional<String> limitReached() {
    return rules.stopping().reasonAfter(view.history().size(), view.best().orElse(null));
  }

  public NegotiationResult end(String reason, double hours, List<Event.LateReply> lateReplies) {
    return new NegotiationResult(
        view.history().size(), hours, lateReplies, reason, closest, leastShort, view.warnings());
  }
}
