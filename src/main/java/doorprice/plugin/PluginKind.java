package doorprice.plugin;

import doorprice.policy.BlindPolicy;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.InformedPolicy;
import doorprice.policy.PricingPolicy;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.SupplierStrategy;
import doorprice.support.Keyword;
import java.util.List;

/** The two sides that a user's code can play. */
public enum PluginKind implements Keyword {
  POLICY("policies", "BlindPolicy or InformedPolicy (in doorprice.policy)"),
  STRATEGY("strategies", "SupplierStrategy (in doorprice.strategy)");

  private final String plural;
  private final String interfaces;

  PluginKind(String plural, String interfaces) {
    this.plural = plural;
    this.interfaces = interfaces;
  }

  PluginKind other() {
    return this == POLICY ? STRATEGY : POLICY;
  }

  /** For one of this kind that was named as the other. */
  String adviceOnOption(String name) {
    return name + " is a " + word() + "; name it with --" + word();
  }

  public String plural() {
    return plural;
  }

  public List<String> builtInNames() {
    return this == POLICY ? BuiltInPolicies.allNames() : BuiltInStrategies.names();
  }

  /** What a class must implement, in words. */
  String interfaces() {
    return interfaces;
  }

  /** The names under which a jar may list it. Every plug-in of this kind is of the first type. */
  List<Class<?>> services() {
    return this == POLICY
        ? List.of(PricingPolicy.class, BlindPolicy.class, InformedPolicy.class)
        : List.of(SupplierStrategy.class);
  }
}
