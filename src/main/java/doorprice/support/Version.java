package doorprice.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Which release this is, and which commit it was built from. */
public final class Version {
  private static final Properties STAMP = Io.attempt("read the version", Version::stamp);

  public static final String CURRENT = STAMP.getProperty("version", "unpackaged");

  /** It ends in -dirty if the sources differed from it, and is null if git could not name it. */
  public static final @Nullable String COMMIT = STAMP.getProperty("commit");

  private Version() {}

  private static Properties stamp() throws IOException {
    var stamp = new Properties();
    try (InputStream file = Version.class.getResourceAsStream("version.properties")) {
      if (file != null) {
        stamp.load(file);
      }
    }
    return stamp;
  }
}
