package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import doorprice.support.BadInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One game of a user's Java policy. */
final class JavaPolicy implements PolicyPlugin {
  private final GuardedClass guarded;
  private volatile @Nullable PricingPolicy policy;

  private JavaPolicy(PluginClass plugin) {
    guarded = new GuardedClass(plugin, Agents.POLICY);
  }

  static PolicySource source(PluginClass plugin) {
    boolean informed = InformedPolicy.class.isAssignableFrom(plugin.type());
    if (informed && BlindPolicy.class.isAssignableFrom(plugin.type())) {
      throw new BadInputException(
          plugin.file() + ": " + plugin.name() + " must be blind or informed, and not both");
    }
    return PolicyPlugin.source(plugin.name(), informed, () -> new JavaPolicy(plugin));
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    return guarded.call(
        "in round " + negotiation.round(),
        () ->
            market == null
                ? ((BlindPolicy) instance()).next(negotiation)
                : ((InformedPolicy) instance()).next(negotiation, market));
  }

  @Override
  public boolean remembers() {
    return guarded.call("after its last round", () -> instance().remembers());
  }

  private PricingPolicy instance() {
    if (policy == null) {
      policy = guarded.newInstance(PricingPolicy.class);
    }
    return policy;
  }

  @Override
  public void close() {
    guarded.close(() -> Optional.ofNullable(policy).ifPresent(PricingPolicy::close));
  }
}
