package doorprice.actors;

import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicyDiagnostics;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Makes a game's policy instances, and remembers them until each has been closed once. */
final class PolicyInstances {
  /** A policy, with the market already bound in if it is informed. */
  record Instance(BlindPolicy policy, boolean informed) {}

  private record WithMarket(InformedPolicy policy, Market market)
      implements BlindPolicy, PolicyDiagnostics.Forwarding {
    @Override
    public Move next(Negotiation negotiation) {
      return policy.next(negotiation, market);
    }

    @Override
    public PolicyDiagnostics diagnostics() {
      return PolicyDiagnostics.of(policy);
    }
  }

  private final PolicySource source;
  private final Market market;
  private final Queue<PricingPolicy> open = new ConcurrentLinkedQueue<>();
  private volatile boolean over;

  PolicyInstances(PolicySource source, Market market) {
    this.source = source;
    this.market = market;
  }

  String name() {
    return source.name();
  }

  /** A fresh instance, in place of the last. This runs the policy's own code. */
  Instance create() {
    closeOpen();
    PricingPolicy policy = Objects.requireNonNull(source.factory().get(), "its factory gave null");
    open.add(policy);
    if (over) {
      closeOpen();
    }
    return policy instanceof InformedPolicy informed
        ? new Instance(new WithMarket(informed, market), true)
        : new Instance((BlindPolicy) policy, false);
  }

  /** Closes what is open, and any instance whose making ends later. */
  void close() {
    over = true;
    closeOpen();
  }

  private void closeOpen() {
    for (PricingPolicy policy = open.poll(); policy != null; policy = open.poll()) {
      policy.close();
    }
  }
}
