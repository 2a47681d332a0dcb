package doorprice.game;

import doorprice.blend.Blend;
import doorprice.blend.RefineryLp;
import doorprice.blend.Terms;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.policy.Negotiation;
import doorprice.risk.Rows;
import doorprice.scenario.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The refinery's side of one negotiation: it buys on each round's offers and keeps the best. */
public final class RefineryDesk {
  /** A round must be cheaper than the best by this share to take its place. */
  private static final double IMPROVEMENT = 1e-9;

  /** One round's prices by feedstock, and the purchase. */
  public record Played(int round, double[] prices, Blend blend) {}

  /**
   * How a negotiation ended.
   *
   * @param closest the deal if there is one, and otherwise the round nearest to being feasible
   */
  public record Outcome(
      int rounds, String reason, @Nullable Played closest, List<String> warnings) {
    public Optional<Played> deal() {
      return Optional.ofNullable(closest).filter(played -> played.blend.feasible());
    }
  }

  private final Rules rules;
  private final Rows rows;
  private final RefineryLp lp;
  private final PolicyView view;
  private @Nullable Played closest;
  private int rounds;
  private double hours;

  public RefineryDesk(Rules rules, Terms terms) {
    this.rules = rules;
    rows = rules.newRows();
    lp = new RefineryLp(rows, terms);
    view = new PolicyView(rules, terms);
  }

  public Negotiation view() {
    return view;
  }

  /** The number of the round being played, from 1. */
  public int round() {
    return rounds + 1;
  }

  public Event posting(double[] prices) {
    return new Event.PricesPosted(round(), Agents.REFINERY, rules.catalog().named(prices));
  }

  /** Ends the round, and returns its events: the offers that changed, then the purchase. */
  public List<Event> settle(double[] prices, List<Seller.Reply> replies) {
    Catalog catalog = rules.catalog();
    var events = new ArrayList<Event>();
    double[] offers = new double[catalog.lines().size()];
    for (Seller.Reply reply : replies) {
      System.arraycopy(reply.tons(), 0, offers, reply.firstLine(), reply.tons().length);
      events.addAll(reply.changes());
    }
    hours += replies.stream().mapToDouble(Seller.Reply::hours).max().orElse(0);
    Blend blend = lp.buy(prices, offers);
    rounds++;
    boolean closer = closest == null || isCloser(blend, closest.blend);
    closest = closer ? new Played(rounds, prices, blend) : closest;
    view.add(rows, prices, offers, blend, closer && blend.feasible());
    events.add(
        new Event.Purchase(
            rounds,
            Agents.REFINERY,
            blend.feasible() ? "feasible" : "short",
            closer && blend.feasible(),
            blend.cost(),
            blend.objective(),
            blend.totalTons(),
            hours,
            Accounts.byFeedstock(catalog, offers),
            Accounts.byFeedstock(catalog, blend.tons()),
            Accounts.quality(rules.requirements(), blend),
            Accounts.shadowPrices(rows, blend),
            Accounts.lots(catalog, blend.tons()),
            Accounts.declined(rows, offers, blend)));
    return events;
  }

  private static boolean isCloser(Blend blend, Blend than) {
    if (than.feasible()) {
      return blend.feasible() && blend.cost() < than.cost() * (1 - IMPROVEMENT);
    }
    // Energy first: buying nothing meets every ash row.
    return blend.feasible()
        || (than.energy().met()
            ? blend.energy().met() && blend.ash().violations() < than.ash().violations()
            : blend.energy().excess() < than.energy().excess());
  }

  /** Why no further round may be played, if so. */
  public Optional<String> limitReached() {
    int patience = rules.settings().get(Setting.PATIENCE);
    if (closest != null && closest.blend.feasible() && rounds - closest.round >= patience) {
      return Optional.of("no better round in the last " + patience);
    }
    return rounds >= rules.settings().get(Setting.MAX_ROUNDS)
        ? Optional.of("negotiation.max-rounds was reached")
        : Optional.empty();
  }

  public Outcome end(String reason) {
    List<String> warnings =
        view.unreadParameters().stream()
            .map(
                name ->
                    Setting.POLICY_PARAMETER_PREFIX
                        + name
                        + " had no effect: the policy never read it")
            .toList();
    return new Outcome(rounds, reason, closest, warnings);
  }
}
