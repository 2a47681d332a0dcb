package doorprice.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.support.Added;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One game, as a worker is told of it.
 *
 * @param scenario the fingerprint of its files
 * @param strategy null if the game names none
 * @param settings overrides, the seed among them
 * @param rivals the policy of the rivals who react; null if the settings decide
 */
record Job(
    int game,
    String scenario,
    PluginId policy,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PluginId strategy,
    Map<String, String> settings,
    @Added(1) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PluginId rivals) {}
