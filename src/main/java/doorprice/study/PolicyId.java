package doorprice.study;

import org.jspecify.annotations.Nullable;

/**
 * Identifies a policy without saying how to run it, so that no plan or message can start a program.
 *
 * @param sha256 the fingerprint of a user's policy; null for a built-in one
 */
public record PolicyId(String name, @Nullable String sha256) {
  boolean builtIn() {
    return sha256 == null;
  }

  /** What a worker must offer to be given this policy's games. */
  String key() {
    return builtIn() ? name : name + "@" + sha256;
  }
}
