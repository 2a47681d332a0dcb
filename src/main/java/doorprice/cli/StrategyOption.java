package doorprice.cli;

import doorprice.plugin.PluginLoader;
import doorprice.scenario.Setting;
import doorprice.strategy.StrategySource;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the suppliers' strategy. */
final class StrategyOption {
  @Option(
      names = "--strategy",
      paramLabel = "S",
      completionCandidates = Completions.Strategies.class,
      description =
          "How suppliers choose their offers: truthful (default), markup, conceder, adaptive, or your own: see docs/policies.md.")
  private @Nullable String spec;

  /** As it was typed; null if it was not. */
  @Nullable String spec() {
    return spec;
  }

  /** Loads the strategy, if one was named, and puts its name among the overrides. */
  Optional<StrategySource> load(Map<String, String> overrides) {
    Optional<StrategySource> chosen = Optional.ofNullable(spec).map(PluginLoader::strategy);
    chosen.ifPresent(strategy -> overrides.put(Setting.STRATEGY.key(), strategy.name()));
    return chosen;
  }
}
