package doorprice.plugin;

import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.support.PluginDiagnostics;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One game of a user's policy, which is known to be blind or informed only once it is loaded. */
interface PolicyPlugin extends PluginDiagnostics {
  /** The market is null for a blind policy. */
  Move next(Negotiation negotiation, @Nullable Market market);

  void close();

  static PolicySource source(String name, boolean informed, Supplier<PolicyPlugin> plugins) {
    return new PolicySource(
        name, () -> informed ? new Informed(plugins.get()) : new Blind(plugins.get()));
  }

  /** A plug-in that is never handed the market. */
  record Blind(PolicyPlugin plugin) implements BlindPolicy, PluginDiagnostics.Forwarding {
    @Override
    public PluginDiagnostics diagnostics() {
      return plugin;
    }

    @Override
    public Move next(Negotiation negotiation) {
      return plugin.next(negotiation, null);
    }

    @Override
    public void close() {
      plugin.close();
    }
  }

  /** A plug-in that declared its need for the market. */
  record Informed(PolicyPlugin plugin) implements InformedPolicy, PluginDiagnostics.Forwarding {
    @Override
    public PluginDiagnostics diagnostics() {
      return plugin;
    }

    @Override
    public Move next(Negotiation negotiation, Market market) {
      return plugin.next(negotiation, market);
    }

    @Override
    public void close() {
      plugin.close();
    }
  }
}
