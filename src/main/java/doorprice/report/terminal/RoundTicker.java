package doorprice.report.terminal;

import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.replay.ShortRound;
import doorprice.report.Terminal;
import doorprice.support.Text;
import java.util.List;

/** Shows the rounds as they happen. Piped, it keeps to the rounds that set a new best. */
public record RoundTicker(Terminal terminal) implements Observer {
  @Override
  public void recorded(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Purchase purchase && (purchase.best() || terminal.interactive())) {
        terminal.note(describe(purchase));
      } else if (event instanceof Event.Probe probe && terminal.interactive()) {
        terminal.progress("penalty search of the " + probe.agent() + ": probe " + probe.probe());
      }
    }
  }

  private static String describe(Event.Purchase purchase) {
    double offered = purchase.offeredTons().values().stream().mapToDouble(tons -> tons).sum();
    String result =
        purchase.feasible()
            ? "cost " + Text.dollars(purchase.cost()) + (purchase.best() ? "  best so far" : "")
            : ShortRound.describe(purchase);
    return Text.format(
        "round %4d  %11s t offered  %s", purchase.round(), Text.whole(offered), result);
  }
}
