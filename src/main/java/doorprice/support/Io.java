package doorprice.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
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
      throw cannot(action, e);
    }
  }

  /** The same exception, for work that gives no value. */
  public static UncheckedIOException cannot(String action, IOException cause) {
    return new UncheckedIOException("cannot " + action + ": " + reason(cause), cause);
  }

  /** The system's reason. For the commonest failures, Java's own message is only a path. */
  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    return failure instanceof NoSuchFileException missing
        ? missing.getFile() + ": no such file or folder"
        : String.valueOf(failure.getMessage());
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
