package doorprice.policy;

import java.util.List;
import java.util.Optional;

/** The policies that ship with doorprice. */
public final class BuiltInPolicies {
  private static final List<PolicySource> ALL =
      List.of(
          new PolicySource("ladder", Ladder::new),
          new PolicySource("fixed-step", RisingPrices::fixedStep),
          new PolicySource("percent-raise", RisingPrices::percentRaise),
          new PolicySource("shadow-price", ShadowPricePolicy::new),
          new PolicySource("explorer", RememberingExplorer::new),
          new PolicySource("equilibrium", EquilibriumPolicy::new),
          new PolicySource("ascent", Ascent::new),
          new PolicySource(FixedPrices.NAME, FixedPrices::new));

  private BuiltInPolicies() {}

  /** Those that can play without parameters, which is all but {@code fixed}. */
  public static List<String> names() {
    return allNames().stream().filter(name -> !name.equals(FixedPrices.NAME)).toList();
  }

  public static List<String> allNames() {
    return ALL.stream().map(PolicySource::name).toList();
  }

  /** A reason for stopping as a report gives it. Programs may rely on the words in the log. */
  public static String explainStop(String reason) {
    return reason.replace(
        Ladder.LAST_RUNG, Ladder.LAST_RUNG + ", so the ladder ran out of prices to try");
  }

  public static Optional<PolicySource> find(String name) {
    return ALL.stream().filter(source -> source.name().equals(name)).findFirst();
  }
}
