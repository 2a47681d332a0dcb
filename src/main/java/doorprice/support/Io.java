package doorprice.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reading and writing whose failure the caller can only report. */
public final class Io {
  private Io() {}

  /** Work on files that gives a value. */
  public interface Task<T> {
    T call() throws IOException;
  }

  /** If the task fails, the exception says "cannot", the action, and the system's reason. */
  public static <T> T attempt(String action, Task<T> task) {
    try {
      return task.call();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot " + action + ": " + e.getMessage(), e);
    }
  }

  /** A file that is inside the program or a jar. */
  public static byte[] read(@Nullable URL resource) {
    return attempt(
        "read " + resource,
        () -> {
          URLConnection connection = Objects.requireNonNull(resource).openConnection();
          // A cached connection would hold a user's jar open for good.
          connection.setUseCaches(false);
          try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
          }
        });
  }
}
