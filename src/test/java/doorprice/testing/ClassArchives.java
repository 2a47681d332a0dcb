package doorprice.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The class-data archives that the installed launcher makes in the background. */
public final class ClassArchives {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private ClassArchives() {}

  /** Waits until the folder has a finished archive and none in the making, and returns it. */
  public static Path await(Path folder) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      List<String> names;
      try (Stream<Path> entries = Files.list(folder)) {
        names = entries.map(Path::toString).sorted().toList();
      }
      if (names.stream().anyMatch(name -> name.endsWith(".own-time"))
          && names.stream().noneMatch(name -> name.endsWith(".making"))) {
        return Path.of(names.get(0));
      }
      Thread.sleep(50);
    }
    throw new AssertionError("no archive was made in " + folder);
  }
}
