package doorprice.policy;

import java.util.function.Supplier;

/**
 * A policy's name in reports, and a way to get a fresh instance for each negotiation.
 *
 * @param name it goes into the log, so it must hold nothing that differs between machines
 */
public record PolicySource(String name, Supplier<? extends PricingPolicy> factory) {}
