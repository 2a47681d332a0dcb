package doorprice.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What made a run or a result. No event holds it, so that a log's bytes do not depend on it.
 *
 * @param commit as {@link Version#COMMIT}
 * @param policyFiles those of users' own policies; a built-in one has none
 */
public record MadeBy(
    String version, @Nullable String commit, List<File> policyFiles, List<File> strategyFiles) {
  /** Its name in a run's folder. */
  public static final String FILE = "made-by.json";

  /** This build, with no file of a user's. */
  public static final MadeBy BUILD = buildWith(List.of(), List.of());

  /** A file's name, without its folder, and the SHA-256 of its bytes. */
  public record File(String name, String sha256) {}

  /** This build, with these files. */
  public static MadeBy buildWith(List<File> policyFiles, List<File> strategyFiles) {
    return new MadeBy(Version.CURRENT, Version.COMMIT, policyFiles, strategyFiles);
  }
}
