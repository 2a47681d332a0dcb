package doorprice.actors;

import doorprice.game.ResultListener;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import doorprice.support.PluginDiagnostics;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a game's policy instances, and closes them. */
final class PolicyInstances {
  /** A policy, with the market already bound in if it is informed. */
  record Instance(BlindPolicy policy, boolean informed) {}

  private record WithMarket(InformedPolicy policy, Market market)
      implements BlindPolicy, PluginDiagnostics.Forwarding {
    @Override
    public Move next(Negotiation negotiation) {
      return policy.next(negotiation, market);
    }

    @Override
    public PluginDiagnostics diagnostics() {
      return PluginDiagnostics.of(policy);
    }
  }

  private final PolicySource source;
  private final Market market;
  private final Lifetime lifetime;
  private volatile @Nullable PricingPolicy latest;

  PolicyInstances(PolicySource source, Market market, Lifetime lifetime) {
    this.lifetime = lifetime;
    this.source = source;
    this.market = market;
  }

  String name() {
    return source.name();
  }

  /**
   * The instance that remembers the last game, or else a fresh one. This runs the policy's own
   * code.
   */
  Instance create() {
    endAndCheck();
    PricingPolicy policy =
        lifetime.policy.next(
            () -> Objects.requireNonNull(source.factory().get(), "its factory gave null"));
    latest = policy;
    return policy instanceof InformedPolicy informed
        ? new Instance(new WithMarket(informed, market), true)
        : new Instance((BlindPolicy) policy, false);
  }

  /**
   * Ends the instance that played the recorded negotiation, unless it lives on. If it listens, it
   * is told.
   */
  void end(Summary summary, Duration allowed) {
    if (lifetime.goesOn() && lifetime.policy.keep()) {
      return;
    }
    if (latest instanceof ResultListener listener) {
      listener.gameEnded(summary, allowed);
    }
    endAndCheck();
  }

  /** Throws if the last instance was a program that answered more than it was asked. */
  private void endAndCheck() {
    PricingPolicy policy = latest;
    if (policy != null) {
      PluginDiagnostics.of(policy).endAndCheck();
    }
  }

  void close() {
    lifetime.policy.close();
  }
}
