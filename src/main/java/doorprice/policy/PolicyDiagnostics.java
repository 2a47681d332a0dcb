package doorprice.policy;

import java.util.List;
import java.util.Optional;

/** What the adapter of a user's program can tell the user about it. It is not part of the API. */
public interface PolicyDiagnostics {
  /** What the program did that is allowed but probably not meant. */
  default List<String> warnings() {
    return List.of();
  }

  /** Why the move in progress may be overdue. It is called while that move is still running. */
  default Optional<String> likelyCauseOfTimeout() {
    return Optional.empty();
  }

  /** The policy's own, or none. */
  static PolicyDiagnostics of(PricingPolicy policy) {
    return policy instanceof PolicyDiagnostics diagnostics
        ? diagnostics
        : new PolicyDiagnostics() {};
  }

  /** A policy that wraps another, and passes on its diagnostics. */
  interface Forwarding extends PolicyDiagnostics {
    PolicyDiagnostics diagnostics();

    @Override
    default List<String> warnings() {
      return diagnostics().warnings();
    }

    @Override
    default Optional<String> likelyCauseOfTimeout() {
      return diagnostics().likelyCauseOfTimeout();
    }
  }
}
