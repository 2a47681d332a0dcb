package doorprice.study;

import doorprice.journal.Agents;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A policy that this process may run, with the identity under which others know it. */
public final class LoadedPolicy {
  private final PolicyId id;
  private final PolicySource source;
  private final @Nullable PluginSpec spec;
  private final PolicyFiles files;

  private LoadedPolicy(
      PolicyId id, PolicySource source, @Nullable PluginSpec spec, PolicyFiles files) {
    this.id = id;
    this.source = source;
    this.spec = spec;
    this.files = files;
  }

  /** A policy named on the command line. It may run the user's code: pass nothing else to it. */
  public static LoadedPolicy fromUser(String text) {
    if (BuiltInPolicies.names().contains(text)) {
      return builtIn(text);
    }
    var spec = new PluginSpec(text);
    var files = new PolicyFiles(spec.files());
    PolicySource source = PluginLoader.policy(text);
    var policy =
        new LoadedPolicy(new PolicyId(source.name(), spec.fingerprint()), source, spec, files);
    // Otherwise the fingerprint might not be that of the code that was loaded.
    files.changed().ifPresent(policy::stopForEditOf);
    return policy;
  }

  /** A policy named anywhere else. */
  public static LoadedPolicy builtIn(String name) {
    return new LoadedPolicy(
        new PolicyId(name, null),
        PluginLoader.builtInPolicy(name),
        null,
        new PolicyFiles(List.of()));
  }

  public PolicyId id() {
    return id;
  }

  PolicySource source() {
    return source;
  }

  /** How the user named it; empty for a built-in policy. */
  Optional<PluginSpec> spec() {
    return Optional.ofNullable(spec);
  }

  Optional<Path> editedFile() {
    return files.changed();
  }

  /**
   * Throws unless a game would now be played by the version that was loaded.
   *
   * @return a value that is equal before and after a game only if no file was written meanwhile
   */
  List<String> requireUnchanged() {
    if (spec == null || spec.isReadOnce()) {
      return List.of();
    }
    List<String> stamp = files.stamp();
    files.changed().ifPresent(this::stopForEditOf);
    return stamp;
  }

  private void stopForEditOf(Path file) {
    throw new RunFailedException(
        Agents.POLICY,
        id.name()
            + " changed while it was in use: "
            + file
            + " was edited. No game of the new version is kept. Restore the file to resume, or play the new version with a new --out");
  }
}
