package doorprice.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Symbolic links out of a temporary folder. JUnit warns of each one that a test leaves there. */
public final class Links implements AutoCloseable {
  private final List<Path> made = new ArrayList<>();

  /** Makes the target appear in the folder, under its own name. */
  public void add(Path folder, Path target) throws IOException {
    made.add(
        Files.createSymbolicLink(folder.resolve(target.getFileName()), target.toAbsolutePath()));
  }

  @Override
  public void close() throws IOException {
    for (Path link : made) {
      Files.delete(link);
    }
  }
}
