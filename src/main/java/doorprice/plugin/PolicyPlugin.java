package doorprice.plugin;

import doorprice.game.ResultListener;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.support.PluginDiagnostics;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One game of a user's policy, which is known to be blind or informed only once it is loaded. */
public interface PolicyPlugin extends ResultListener {
  /** The market is null for a blind policy. */
  Move next(Negotiation negotiation, @Nullable Market market);

  @Override
  default void gameEnded(Summary summary, Duration allowed) {}

  default boolean remembers() {
    return false;
  }

  void close();

  static PolicySource source(String name, boolean informed, Supplier<PolicyPlugin> plugins) {
    return new PolicySource(
        name, () -> informed ? new Informed(plugins.get()) : new Blind(plugins.get()));
  }

  /** What both kinds pass on to their plug-in. */
  interface Adapter extends PluginDiagnostics.Forwarding, ResultListener {
    PolicyPlugin plugin();

    @Override
    default PluginDiagnostics diagnostics() {
      return PluginDiagnostics.of(plugin());
    }

    @Override
    default void gameEnded(Summary summary, Duration allowed) {
      plugin().gameEnded(summary, allowed);
    }
  }

  /** A plug-in that is never handed the market. */
  record Blind(PolicyPlugin plugin) implements BlindPolicy, Adapter {
    @Override
    public Move next(Negotiation negotiation) {
      return plugin.next(negotiation, null);
    }

    @Override
    public boolean remembers() {
      return plugin.remembers();
    }

    @Override
    public void close() {
      plugin.close();
    }
  }

  /** A plug-in that declared its need for the market. */
  record Informed(PolicyPlugin plugin) implements InformedPolicy, Adapter {
    @Override
    public Move next(Negotiation negotiation, Market market) {
      return plugin.next(negotiation, market);
    }

    @Override
    public boolean remembers() {
      return plugin.remembers();
    }

    @Override
    public void close() {
      plugin.close();
    }
  }
}
