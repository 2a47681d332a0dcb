package doorprice.study;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import doorprice.plugin.PolicyLoader;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.support.Io;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A policy that this process may run, with the identity under which others know it. */
public record LoadedPolicy(PolicyId id, PolicySource source) {
  private static final String EXEC = "exec:";
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  /** A policy named on the command line. It may run the user's code: pass nothing else to it. */
  public static LoadedPolicy fromUser(String spec) {
    if (BuiltInPolicies.names().contains(spec)) {
      return builtIn(spec);
    }
    PolicySource source = PolicyLoader.fromUser(spec);
    return new LoadedPolicy(new PolicyId(source.name(), fingerprint(spec)), source);
  }

  /** A policy named anywhere else. */
  public static LoadedPolicy builtIn(String name) {
    return new LoadedPolicy(new PolicyId(name, null), PolicyLoader.builtIn(name));
  }

  // A file counts by its contents and not its path, which may differ from host to host.
  private static String fingerprint(String spec) {
    var parts = new StringBuilder();
    for (String word : words(spec)) {
      parts.append(
          isFile(word)
              ? sha256Hex(Io.attempt("read " + word, () -> Files.readAllBytes(Path.of(word))))
              : word);
      parts.append('\n');
    }
    return sha256Hex(parts.toString());
  }

  private static List<String> words(String spec) {
    if (!spec.startsWith(EXEC)) {
      return isFile(spec) ? List.of(spec) : List.of(spec.split("(?<=\\.jar)#", -1));
    }
    return WORD.matcher(spec.substring(EXEC.length()))
        .results()
        .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
        .toList();
  }

  private static boolean isFile(String word) {
    try {
      return Files.isRegularFile(Path.of(word));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
