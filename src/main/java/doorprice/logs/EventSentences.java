package doorprice.logs;

import static doorprice.support.Text.dollars;
import static doorprice.support.Text.format;
import static doorprice.support.Text.price;
import static doorprice.support.Text.tons;

import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.PrintedPrice;
import doorprice.replay.RecordedRun;
import doorprice.replay.ShortRound;
import doorprice.report.PriceList;
import doorprice.report.PurchaseWords;
import doorprice.report.Unit;
import doorprice.risk.Remedies;
import doorprice.support.Text;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Events in plain words. */
final class EventSentences {
  private EventSentences() {}

  /** What happened, with only the filter's feedstocks. */
  static String of(Event event, RecordedRun run, Filter filter) {
    if (event instanceof Event.PricesPosted posted) {
      String why = posted.reason() == null ? "" : ". Why: " + posted.reason();
      PriceList list = PriceList.of(run, posted.prices());
      return "posts "
          + byFeedstock(posted.prices(), filter, price -> list.printed(price).toString())
          + why;
    } else if (event instanceof Event.OfferChanged offer) {
      return of(offer);
    } else if (event instanceof Event.Held held) {
      return format(
          "holds %s of %s for %s, at a netback of %s",
          tons(held.tons()), held.feedstock(), held.buyer(), Text.price(held.netback()));
    } else if (event instanceof Event.Outbid lost) {
      return format(
          "moves %s of %s from %s to %s, whose netback is %s against %s",
          tons(lost.tons()),
          lost.feedstock(),
          lost.buyer(),
          lost.by(),
          Text.price(lost.byNetback()),
          Text.price(lost.netback()));
    } else if (event instanceof Event.LateReply late) {
      return format("answers round %d too late, with %s in all", late.answers(), tons(late.tons()));
    } else if (event instanceof Event.Purchase purchase) {
      return filter.feedstocks().isEmpty()
          ? of(purchase, run)
          : "takes " + byFeedstock(purchase.boughtTons(), filter, Text::tons);
    } else if (event instanceof Event.RunStarted started) {
      return format(
          "starts %s with seed %d and %d suppliers",
          started.policy(), started.seed(), started.suppliers());
    } else if (event instanceof Event.Probe probe) {
      return format(
          "tries penalties %.4g (ash) and %.4g (energy): %d and %d samples fail",
          probe.ashPenalty(),
          probe.energyPenalty(),
          probe.ashViolations(),
          probe.energyViolations());
    }
    return ofEnding(event, run);
  }

  private static String ofEnding(Event event, RecordedRun run) {
    if (event instanceof Event.NegotiationEnded ended) {
      Summary.Deal deal = ended.deal();
      String outcome =
          deal == null
              ? "no deal"
              : "the deal of round "
                  + deal.round()
                  + ", "
                  + dollars(deal.cost())
                  + including(deal, run);
      return "ends with " + outcome + ": " + ended.reason();
    } else if (event instanceof Event.CentralResult result) {
      Summary.Central central = result.central();
      return "central plan: " + costOf(central.cost(), central.status()) + including(central, run);
    } else if (event instanceof Event.EquilibriumResult result) {
      Summary.Equilibrium best = result.equilibrium();
      return "equilibrium: " + costOf(best.cost(), best.status()) + including(best, run);
    } else if (event instanceof Event.Compared compared) {
      return "gap to the central plan: " + Unit.PERCENT.show(compared.comparison().gapPercent());
    } else if (event instanceof Event.RunFinished finished) {
      return "finishes: " + finished.status();
    }
    return event instanceof Event.RunStopped stopped ? "stops: " + stopped.message() : "";
  }

  private static String of(Event.OfferChanged offer) {
    String why = offer.reason() == null ? "" : " (" + offer.reason() + ")";
    if (offer.bracket() == 0) {
      return "offers no " + offer.feedstock() + " at " + PrintedPrice.of(offer.doorPrice()) + why;
    }
    return format(
        "offers %s of %s at %s: bracket %d, margin %s%s",
        tons(offer.tons()),
        offer.feedstock(),
        PrintedPrice.of(offer.doorPrice()),
        offer.bracket(),
        price(offer.marginPerTon()),
        why);
  }

  static String of(Event.Purchase purchase, RecordedRun run) {
    if (purchase.feasible()) {
      return format(
          "takes %s for %s%s",
          tons(purchase.tons()),
          dollars(purchase.cost()),
          (purchase.best() ? ", its best so far" : "") + including(purchase, run));
    }
    return "is " + ShortRound.describe(purchase);
  }

  private static String costOf(@Nullable Double cost, String status) {
    return Unit.DOLLARS.show(cost) + " (" + status + ")";
  }

  private static String including(Remedies.Use use, RecordedRun run) {
    return use.backupMmbtu() == null || !run.hasScenario()
        ? ""
        : ", including " + PurchaseWords.remedies(run.scenario().settings().remedies(), use);
  }

  private static String byFeedstock(
      Map<String, Double> amounts, Filter filter, DoubleFunction<String> show) {
    return amounts.entrySet().stream()
        .filter(amount -> filter.hasFeedstockOrKey(amount.getKey()))
        .map(amount -> amount.getKey() + " " + show.apply(amount.getValue()))
        .collect(Collectors.joining(", "));
  }
}
