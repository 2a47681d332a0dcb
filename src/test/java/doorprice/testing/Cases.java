package doorprice.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find scenarios. */
public final class Cases {
  private Cases() {}

  /** A small case that is kept with the tests. */
  public static Path own(String name) {
    return Path.of("src/test/resources/cases", name);
  }

  /** A path in the folder of large cases and others' data; skips the test if it is not there. */
  public static Path shared(String path) {
    Path file = Path.of("../shared", path);
    assumeTrue(Files.exists(file), file + " is not there");
    return file;
  }
}
