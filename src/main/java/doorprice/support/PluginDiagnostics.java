package doorprice.support;

import java.util.List;
import java.util.Optional;

/** What the adapter of a user's program can tell the user about it. It is not part of the API. */
public interface PluginDiagnostics {
  /** What the program did that is allowed but probably not meant. */
  default List<String> warnings() {
    return List.of();
  }

  /** Why the answer in progress may be overdue. It is called while it is still running. */
  default Optional<String> likelyCauseOfTimeout() {
    return Optional.empty();
  }

  /**
   * Ends the program after its last turn.
   *
   * @throws RunFailedException if what it leaves unread shows that it broke the protocol
   */
  default void endAndCheck() {}

  /** A policy's or a strategy's own, or none. */
  static PluginDiagnostics of(Object plugin) {
    if (plugin instanceof Forwarding wrapper) {
      return wrapper.diagnostics();
    }
    return plugin instanceof PluginDiagnostics diagnostics
        ? diagnostics
        : new PluginDiagnostics() {};
  }

  /** One that wraps another, and passes on its diagnostics. */
  interface Forwarding {
    PluginDiagnostics diagnostics();
  }
}
