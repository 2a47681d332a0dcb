package doorprice.report.terminal;

import doorprice.report.Terminal;
import doorprice.support.Text;
import java.util.function.BiConsumer;

/** Shows now and then how far a search has come: its proved bound, and the best cost found. */
public final class SearchTicker implements BiConsumer<Double, Double> {
  private final Terminal terminal;
  private final String subject;
  private final long start = System.nanoTime();
  private double shownAtSeconds;

  public SearchTicker(Terminal terminal, String subject) {
    this.terminal = terminal;
    this.subject = subject;
  }

  @Override
  public void accept(Double cost, Double bound) {
    double seconds = (System.nanoTime() - start) / 1e9;
    if (seconds - shownAtSeconds > (terminal.interactive() ? 1 : 5)) {
      shownAtSeconds = seconds;
      String gap = cost > 0 ? Text.format(", gap %.4f %%", 100 * (1 - bound / cost)) : "";
      String best = Double.isFinite(cost) ? ", cheapest found " + Text.dollars(cost) + gap : "";
      terminal.progress(
          Text.format("%s, %.0f s: bound %s%s", subject, seconds, Text.dollars(bound), best));
    }
  }
}
