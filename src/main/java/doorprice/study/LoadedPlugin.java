package doorprice.study;

import doorprice.plugin.LearningProgram;
import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.policy.PolicySource;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A policy or a strategy that this process may run, with the identity under which others know it.
 *
 * @param <S> the source of its instances
 */
public final class LoadedPlugin<S> {
  private final PluginKind kind;
  private final PluginId id;
  private final S source;
  private final @Nullable PluginSpec spec;
  private final PluginFiles files;
  private final List<MadeBy.File> digests;

  private LoadedPlugin(
      PluginKind kind,
      PluginId id,
      S source,
      @Nullable PluginSpec spec,
      PluginFiles files,
      List<MadeBy.File> digests) {
    this.kind = kind;
    this.id = id;
    this.source = source;
    this.spec = spec;
    this.files = files;
    this.digests = digests;
  }

  /** A policy named on the command line. It may run the user's code: pass nothing else to it. */
  public static LoadedPlugin<PolicySource> policyFromUser(String text) {
    return fromUser(PluginKind.POLICY, text, PluginLoader::policy, PolicySource::name);
  }

  /** A strategy named on the command line. It may run the user's code: pass nothing else to it. */
  public static LoadedPlugin<StrategySource> strategyFromUser(String text) {
    return fromUser(PluginKind.STRATEGY, text, PluginLoader::strategy, StrategySource::name);
  }

  /** A policy named anywhere else. */
  public static LoadedPlugin<PolicySource> builtInPolicy(String name) {
    return builtIn(PluginKind.POLICY, name, PluginLoader.builtInPolicy(name));
  }

  /** A strategy named anywhere else. */
  public static LoadedPlugin<StrategySource> builtInStrategy(String name) {
    return builtIn(PluginKind.STRATEGY, name, BuiltInStrategies.named(name));
  }

  /** One that runs no user's code, but gives the moves of one that had this id and these files. */
  static <S> LoadedPlugin<S> standingIn(
      PluginKind kind, PluginId id, S source, List<MadeBy.File> digests) {
    return new LoadedPlugin<>(kind, id, source, null, new PluginFiles(List.of()), digests);
  }

  private static <S> LoadedPlugin<S> builtIn(PluginKind kind, String name, S source) {
    return standingIn(kind, new PluginId(name, null), source, List.of());
  }

  private static <S> LoadedPlugin<S> fromUser(
      PluginKind kind, String text, Function<String, S> loader, Function<S, String> name) {
    if (kind.builtInNames().contains(text)) {
      return builtIn(kind, text, loader.apply(text));
    }
    var spec = new PluginSpec(text);
    var files = new PluginFiles(spec.files());
    S source = loader.apply(text);
    var plugin =
        new LoadedPlugin<>(
            kind,
            new PluginId(name.apply(source), spec.fingerprint()),
            source,
            spec,
            files,
            PluginSpec.digestsOf(text));
    // Otherwise the fingerprint might not be that of the code that was loaded.
    files.changed().ifPresent(plugin::stopForEditOf);
    return plugin;
  }

  PluginKind kind() {
    return kind;
  }

  public PluginId id() {
    return id;
  }

  String capability() {
    return id.capability(kind);
  }

  S source() {
    return source;
  }

  List<MadeBy.File> digests() {
    return digests;
  }

  boolean isUsers() {
    return spec != null;
  }

  boolean isClients() {
    return spec != null && spec.isClients();
  }

  /** Whether its games may depend on those before, so that their order matters and none repeats. */
  boolean mayLearn() {
    return isClients()
        || (source instanceof PolicySource policy && policy.factory() instanceof LearningProgram);
  }

  /** The same policy, for a game that is played again: it must not learn from that twice. */
  static LoadedPlugin<PolicySource> withoutResults(LoadedPlugin<PolicySource> policy) {
    return policy.source.factory() instanceof LearningProgram program
        ? new LoadedPlugin<>(
            policy.kind, policy.id, program.untold(), policy.spec, policy.files, policy.digests)
        : policy;
  }

  /** The option that names it in a command; empty if none does. */
  List<String> arguments() {
    return spec == null || spec.isClients() ? List.of() : List.of("--" + kind.word(), spec.text());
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

  /** What stops a study or a worker for a fault in its files. */
  RunFailedException failure(String reason) {
    return new RunFailedException(kind.word(), id.name() + " " + reason);
  }

  private void stopForEditOf(Path file) {
    throw failure(
        "changed while it was in use: "
            + file
            + " was edited. No game of the new version is kept. Restore the file to resume, or play the new version with a new --out");
  }
}
