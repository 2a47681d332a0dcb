package doorprice.study;

import doorprice.support.Cleanup;
import doorprice.support.Io;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder of runs, which goes when it is closed or the program is stopped. */
final class ScratchRuns implements AutoCloseable {
  private final Path root =
      Io.attempt("make a temporary folder", () -> Files.createTempDirectory("doorprice-"));
  private final Cleanup cleanup = new Cleanup(this::deleteAll);

  /** An empty folder for a game. */
  synchronized Path newRun(int game) {
    return Io.attempt("write in " + root, () -> Files.createDirectory(runOf(game)));
  }

  synchronized void delete(int game) {
    try {
      Folders.delete(runOf(game));
    } catch (IOException e) {
      throw Io.cannot("delete " + runOf(game), e);
    }
  }

  private Path runOf(int game) {
    return root.resolve("game-" + game);
  }

  private synchronized void deleteAll() {
    try {
      for (Path run : Folders.list(root)) {
        Folders.delete(run);
      }
      Files.delete(root);
    } catch (IOException | UncheckedIOException stillInUse) {
      // A leftover temporary file is no reason to fail an answer.
      root.toFile().deleteOnExit();
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
