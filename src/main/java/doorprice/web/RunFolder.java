package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A recorded run on disk. Requests name it by its id and never by a path.
 *
 * @param path absolute, with links resolved
 * @param name as lists show it
 */
record RunFolder(Path path, String name) {
  static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(EventLog.FILE));
  }

  static RunFolder at(Path folder) {
    Path path = real(folder);
    return new RunFolder(path, String.valueOf(path.getFileName()));
  }

  /** The runs at most this deep in a folder. Links are not followed. */
  static List<RunFolder> under(Path folder, int depth) {
    var runs = new ArrayList<RunFolder>();
    if (!Files.isDirectory(folder)) {
      return runs;
    }
    Path root = real(folder);
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            if (path.equals(root) || !isRun(path)) {
              return FileVisitResult.CONTINUE;
            }
            runs.add(new RunFolder(path, root.relativize(path).toString()));
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(), depth + 1, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return runs;
  }

  /** The same in every server, so that an address outlives a restart. */
  String id() {
    return UUID.nameUUIDFromBytes(path.toString().getBytes(UTF_8)).toString().substring(24);
  }

  long logBytes() {
    return path.resolve(EventLog.FILE).toFile().length();
  }

  long modifiedMillis() {
    return path.resolve(EventLog.FILE).toFile().lastModified();
  }

  /** Tells a run from a later one that was recorded in the same place. */
  long setUpMillis() {
    return path.resolve("scenario.conf").toFile().lastModified();
  }

  EventReader events(EventReader.Position from) {
    requireOwnFiles();
    return EventReader.open(path, from);
  }

  Event.RunStarted start() {
    try (EventReader reader = events(EventReader.Position.START)) {
      EventReader.Entry first = reader.next();
      if (first != null && first.event() instanceof Event.RunStarted start) {
        return start;
      }
      throw new BadInputException(
          path.resolve(EventLog.FILE) + ":1: the log has no run-started, so nothing can be shown");
    }
  }

  Scenario scenario() {
    requireOwnFiles();
    return Scenarios.read(path, Map.of());
  }

  /** Empty if the run is not whole. The log alone is enough to show it. */
  Optional<Summary> summary() {
    requireOwnFiles();
    Path file = path.resolve(EventLog.SUMMARY_FILE);
    try {
      return Files.isRegularFile(file)
          ? Optional.ofNullable(Json.MAPPER.readValue(file.toFile(), Summary.class))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  // A folder from a stranger must not lead the server to other files.
  private void requireOwnFiles() {
    if (!Files.isDirectory(path)) {
      throw Refusal.notFound("run any more");
    }
    try (Stream<Path> entries = Files.list(path)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        if (Files.exists(link) && !link.toRealPath().startsWith(path)) {
          throw new BadInputException(
              link + ": a link that leads out of the run's folder; put a copy in its place");
        }
      }
    } catch (IOException e) {
      throw unreadable(path);
    }
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw unreadable(folder);
    }
  }

  private static BadInputException unreadable(Path folder) {
    return new BadInputException(folder + ": cannot be read; check its permissions");
  }
}
