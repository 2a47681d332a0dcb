package doorprice.plugin;

import doorprice.policy.PolicySource;
import doorprice.policy.PricingPolicy;
import java.util.function.Supplier;

/** Makes the instances of a policy's program that asked to be told its results. */
public record LearningProgram(PolicySource told, PolicySource untold)
    implements Supplier<PricingPolicy> {
  @Override
  public PricingPolicy get() {
    return told.factory().get();
  }
}
