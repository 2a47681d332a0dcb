package doorprice.game;

import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceSearch;
import doorprice.equilibrium.SearchSeries;
import doorprice.journal.Agents;
import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.market.PurchaseMode;
import doorprice.policy.Negotiation;
import doorprice.policy.PastSeason;
import doorprice.policy.Round;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.risk.Rows;
import doorprice.scenario.Setting;
import doorprice.support.GivenParameters;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The negotiation as a policy sees it. What-ifs have their own solver, so they affect no round. */
final class PolicyView implements Negotiation {
  /** A policy's searches get at least this much work, whatever equilibrium.work-limit says. */
  private static final int LEAST_WORK = 2_000;

  private final Rules rules;
  private final Rows rows;
  private final RoundBuilder rounds;
  private final RefineryLp lp;
  private final RefineryLp trialLp;
  // By whether the keys of the rows and the tables are feedstocks in zones.
  private final Map<Boolean, SearchSeries> searches = new HashMap<>();
  private final ShortfallSearch shortfalls;
  private final List<Round> history = new ArrayList<>();
  private final OfferHistory offers;
  private final GivenParameters parameters;
  private @Nullable Round best;
  private int firstWithOffer;

  PolicyView(Rules rules, Terms terms) {
    this.rules = rules;
    rows = rules.newRows();
    rounds = new RoundBuilder(rules.requirements());
    lp = new RefineryLp(rows, terms);
    trialLp = new RefineryLp(rows, terms);
    shortfalls = new ShortfallSearch(rules.newRows(), terms);
    offers = new OfferHistory(rules.catalog().lines().size());
    parameters = new GivenParameters(Agents.POLICY, rules.settings().policyParameters());
  }

  void add(Rows solvedOn, PlayedRound played, RoundOffers offered, boolean isBest) {
    Round round = rounds.build(solvedOn, played, offered.prices().asPosted(), offered.tons());
    history.add(round);
    offers.add(offered.tons());
    best = isBest ? round : best;
    if (firstWithOffer == 0 && Arrays.stream(offered.tons()).anyMatch(tons -> tons > 0)) {
      firstWithOffer = round.number();
    }
  }

  /** See {@link StoppingRule}. */
  int patientSince() {
    return best == null || firstWithOffer == 0 ? 0 : Math.max(best.number(), firstWithOffer);
  }

  List<String> warnings() {
    return parameters.warnings();
  }

  @Override
  public Catalog catalog() {
    return rules.catalog();
  }

  @Override
  public double energyMmbtu() {
    return rules.requirements().energyMmbtu();
  }

  @Override
  public double ashLimitPercent() {
    return limits().get(0).value();
  }

  @Override
  public List<Limit> limits() {
    return rules.settings().limits();
  }

  @Override
  public Remedies remedies() {
    return rules.settings().remedies();
  }

  @Override
  public PurchaseMode purchase() {
    return rules.terms().purchase();
  }

  @Override
  public boolean pricesMayFall() {
    return rules.settings().pricesMayFall();
  }

  @Override
  public long seed() {
    return Seeds.derive(rules.settings().agentsSeed(), "policy");
  }

  @Override
  public int season() {
    return rules.settings().season();
  }

  @Override
  public String buyer() {
    return rules.settings().place().buyer();
  }

  @Override
  public int turn() {
    return rules.turn();
  }

  @Override
  public Optional<PastSeason> lastSeason() {
    return rules.lastSeason();
  }

  @Override
  public Optional<String> parameter(String name) {
    return parameters.text(name);
  }

  @Override
  public double parameter(String name, double fallback) {
    return parameters.number(name, fallback);
  }

  @Override
  public Map<String, String> parameters() {
    return parameters.all();
  }

  @Override
  public List<Round> history() {
    return Collections.unmodifiableList(history);
  }

  @Override
  public Optional<Round> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public int lastRound() {
    return rules.stopping().lastRound(patientSince());
  }

  @Override
  public double[] offersByLine(int round) {
    return offers.in(round);
  }

  @Override
  public Round whatIf(Map<String, Double> prices, double[] offersByLine) {
    int lines = catalog().lines().size();
    if (offersByLine.length != lines
        || !Arrays.stream(offersByLine).allMatch(tons -> tons >= 0 && tons <= 1e15)) {
      throw new IllegalArgumentException(
          "a what-if needs tons from 0 to 1e15 for each of " + lines + " lines");
    }
    PostedPrices posted = PostedPrices.of(catalog(), prices);
    return whatIf(posted, offersByLine, lp.buy(posted.byKey(), offersByLine));
  }

  private Round whatIf(PostedPrices prices, double[] offered, Blend blend) {
    return rounds.build(
        rows,
        PlayedRound.of(0, prices.byKey(), offered, blend, shortfalls::quicklyOf),
        prices.asPosted(),
        offered);
  }

  private SearchSeries newSearches(boolean byZone) {
    boolean dropsZones = !byZone && catalog().pricing().hasZones();
    return new SearchSeries(
        dropsZones ? rows.with(rules.requirements().withoutZones()) : rows, purchase());
  }

  @Override
  public Optional<Round> bestPricesIf(LevelTable supply, double gap, int lps) {
    Pricing pricing = (supply.hasZones() ? catalog() : catalog().withoutZones()).pricing();
    int limit = Math.max(LEAST_WORK, rules.settings().get(Setting.EQUILIBRIUM_WORK));
    Budget budget = Budget.ofWork(Math.min(limit, Budget.workOf(lps, catalog().lines().size())));
    return searches
        .computeIfAbsent(supply.hasZones(), this::newSearches)
        .bestPrices(supply, Math.max(gap, PriceSearch.GAP), budget)
        .map(
            found -> {
              PostedPrices posted = PostedPrices.of(catalog(), pricing.named(found.prices()));
              double[] offered = supply.offersAt(found.prices());
              double noCutoff = Double.POSITIVE_INFINITY;
              // Tangents are numbered by the rows that have them, and a search may have its own.
              if (found.duals().rows().length > 0 && !rows.isCurved()) {
                trialLp.solver().startFrom(found.duals());
              }
              return whatIf(
                  posted, offered, trialLp.buyWithin(gap / 2, noCutoff, posted.byKey(), offered));
            });
  }
}
