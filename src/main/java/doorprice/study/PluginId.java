package doorprice.study;

import doorprice.plugin.PluginKind;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a policy or a strategy without saying how to run it, so that no plan or message can
 * start a program.
 *
 * @param sha256 the fingerprint of a user's own; null for a built-in one
 */
public record PluginId(String name, @Nullable String sha256) {
  boolean builtIn() {
    return sha256 == null;
  }

  /** What a worker must offer to be given the games in which this plays that side. */
  String capability(PluginKind side) {
    return side.word() + ":" + name + "@" + (builtIn() ? PolicyRevisions.of(this) : sha256);
  }
}
